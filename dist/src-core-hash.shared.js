// src/core/hash.ts
import { createHash, hash } from "node:crypto";
import { createReadStream } from "node:fs";
function sha256(data) {
  return hash("sha256", data, "hex");
}
async function sha256OfLargeFile(path) {
  const digest = createHash("sha256");
  for await (const chunk of createReadStream(path, { highWaterMark: 1024 * 1024 })) digest.update(chunk);
  return digest.digest("hex");
}
function fingerprint(...parts) {
  return hash("sha256", JSON.stringify(parts), "base64url").slice(0, 27);
}

export {
  sha256,
  sha256OfLargeFile,
  fingerprint
};
