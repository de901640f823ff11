import {
  failure
} from "./src-core-problems.shared.js";

// src/deploy/target.ts
import { isIPv6 } from "node:net";
import { userInfo } from "node:os";
import { posix, resolve } from "node:path";
var ADDRESS = /^(?:(?<user>[^/:[\]]*)@)?(?:\[(?<bracketed>[^\]]*)\]|(?<name>[^/:@[\]]*))(?::(?<rest>.*))?$/s;
var TARGET_FORMS = "Write it as user@host:/srv/site, user@[::1]:/srv/site, or /srv/site for this machine.";
var JUMP_FORMS = "Write it as user@host or user@host:2222, with commas between several.";
function parseTarget({ target, sshPort }) {
  const text = target.trim();
  if (!text) throw failure("`target` is empty.", `${TARGET_FORMS} If it comes from a secret, check that one is set.`);
  const invalid = (why) => failure(`\`target\` is ${JSON.stringify(text)}, ${why}.`, TARGET_FORMS);
  if (new RegExp("\\p{Cc}", "u").test(text)) throw invalid("which holds a control character");
  if (/^[^/:]+@[^/:]+(?:\/|$)/.test(text)) throw invalid("which has no colon before the path");
  if (text.startsWith("~")) throw invalid("but only a shell knows what ~ stands for");
  if (!/^[^/]*:/.test(text)) {
    if (resolve(text) === "/") throw invalid("which is the root folder");
    return { path: resolve(text) };
  }
  const address = parseAddress(text);
  if (address?.rest === void 0 || /^(?::|\/\/[^/]+\/)/.test(address.rest)) throw invalid("which is no SSH address");
  if (/^\d+:/.test(address.rest)) throw invalid("but a port belongs in `ssh-port`");
  const path = posix.normalize(address.rest.replace(/^~(?:\/+|$)/, "")).replace(/(?<=.)\/$/, "");
  if (path === "/") throw invalid("which is the root folder");
  if (/^(?:\.|\.\.(?:\/\.\.)*|~.*)$/.test(path)) throw invalid("which names no folder for the site");
  const port = checkPort(sshPort ?? 22, "ssh-port");
  return { path, remote: { user: address.user ?? userInfo().username, host: address.host, port } };
}
function parseJumps(text, defaultUser) {
  if (!text?.trim()) return [];
  return text.split(",").map((hop) => {
    const address = parseAddress(hop.trim().replace(/^ssh:\/\//, ""));
    if (!address) throw failure(`\`ssh-jump\` has ${JSON.stringify(hop)}, which is no SSH address.`, JUMP_FORMS);
    return { user: address.user ?? defaultUser, host: address.host, port: checkPort(address.rest ?? 22, "ssh-jump") };
  });
}
function hostLabel({ host, port }) {
  return port === 22 ? host : `[${host}]:${port}`;
}
function parseAddress(text) {
  const { user, bracketed, name, rest } = ADDRESS.exec(text)?.groups ?? {};
  const host = bracketed ?? name ?? "";
  const isHost = isIPv6(host) || /^[\p{L}\d_][\p{L}\d_.-]*$/u.test(host);
  const isUser = user === void 0 || /^[\p{L}\d_][\p{L}\d_.@+-]*$/u.test(user);
  return isHost && isUser ? { user, host, rest } : void 0;
}
function checkPort(value, input) {
  const port = Number(value);
  if (Number.isInteger(port) && port > 0 && port < 65536) return port;
  throw failure(`\`${input}\` has the port ${JSON.stringify(String(value))}.`, "A port is a number from 1 to 65535.");
}

export {
  parseTarget,
  parseJumps,
  hostLabel
};
