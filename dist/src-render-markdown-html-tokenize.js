import {
  tokenize
} from "./src-render-markdown-html-tokenize.shared.js";
import "./src-render-markdown-html-elements.shared.js";
export {
  tokenize
};
