import {
  valuesOf
} from "./src-entry-options-option.shared.js";
import {
  OPTIONS
} from "./src-entry-options-table.shared.js";
import {
  codeOf,
  failure
} from "./src-core-problems.shared.js";

// src/entry/cli/host-options.ts
import { readFileSync } from "node:fs";
import { homedir, hostname } from "node:os";
function readFlagFile(flag, path) {
  if (path === void 0) return void 0;
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    const named = path.length < 200 && !/\n|PRIVATE KEY/.test(path) ? ` "${path}"` : "";
    throw failure(
      `Cannot read the file${named} that --${flag} names (${codeOf(error)}).`,
      "Give the path of a file, not its text."
    );
  }
}
function hostOptions(flags, { env, signal, output }) {
  return {
    ...valuesOf(OPTIONS.host, flags),
    target: flags.target,
    sshKey: readFlagFile("ssh-key", flags.sshKey),
    sshPassphrase: flags.sshPassphrase ?? (env.SITE_ACTION_SSH_PASSPHRASE || void 0),
    sshKnownHosts: readFlagFile("ssh-known-hosts", flags.sshKnownHosts),
    userSsh: { home: env.HOME ?? homedir(), agentSocket: env.SSH_AUTH_SOCK },
    owner: `${env.USER ?? env.USERNAME ?? "someone"}@${hostname()}`,
    signal,
    onProgress: output.progress
  };
}
function releaseOptions(flags) {
  return valuesOf(OPTIONS.release, flags);
}
function deployData({ problems: _problems, baseUrl, ...facts }) {
  return { url: baseUrl, ...facts };
}

export {
  hostOptions,
  releaseOptions,
  deployData
};
