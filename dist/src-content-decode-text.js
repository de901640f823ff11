import {
  decodeText,
  detectEncoding
} from "./src-content-decode-text.shared.js";
import "./src-content-outcome.shared.js";
export {
  decodeText,
  detectEncoding
};
