import {
  refused
} from "./src-content-outcome.shared.js";

// src/content/decode-text.ts
import { isUtf8 } from "node:buffer";
var END_OF_FILE_MARK = "";
function decodeText(bytes, file) {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = detectEncoding(buffer);
  if (encoding === "utf-8") {
    return isUtf8(buffer) ? { text: tidy(buffer.toString()), problems: [] } : legacyEncoding(buffer, file);
  }
  try {
    return { text: tidy(decodeWide(buffer, encoding)), problems: [] };
  } catch {
    const message = `This file begins like ${encoding.toUpperCase()} text, but is damaged or not text at all.`;
    return refused({ file, line: 1 }, message, "Save it again with the encoding UTF-8.");
  }
}
function detectEncoding(buffer) {
  const start = buffer.toString("hex", 0, 4);
  if (start === "fffe0000" || /^..000000$/.test(start)) return "utf-32le";
  if (start.startsWith("0000")) return "utf-32be";
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  if (/^..00..00$/.test(start)) return "utf-16le";
  if (/^00..00..$/.test(start)) return "utf-16be";
  return "utf-8";
}
function decodeWide(buffer, encoding) {
  if (encoding.startsWith("utf-16")) return new TextDecoder(encoding, { fatal: true }).decode(buffer);
  let text = "";
  for (let at = 0; at < buffer.length; at += 4) {
    text += String.fromCodePoint(encoding === "utf-32le" ? buffer.readUInt32LE(at) : buffer.readUInt32BE(at));
  }
  return text;
}
function tidy(text) {
  const whole = text.endsWith(END_OF_FILE_MARK) ? text.slice(0, -1) : text;
  const unmarked = whole.replace(/^\uFEFF+/, "");
  return unmarked.includes("\r") ? unmarked.replace(/\r\r?\n|\r/g, "\n") : unmarked;
}
function legacyEncoding(buffer, file) {
  const lines = buffer.toString("latin1").split(/\r\n|\r|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  return refused(
    { file, line },
    "This file is not UTF-8: it seems to be in a legacy code page, such as Windows-1250 or Windows-1252.",
    "Save it again with the encoding UTF-8."
  );
}

export {
  decodeText,
  detectEncoding
};
