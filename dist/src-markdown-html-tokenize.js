import {
  tokenize
} from "./src-markdown-html-tokenize.shared.js";
import "./src-markdown-html-elements.shared.js";
export {
  tokenize
};
