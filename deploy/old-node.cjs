// Loaded before the contact service on Node 18, which Debian 12 and Ubuntu 24.04 have. It adds what the service uses
// and that Node lacks, and reads the file SETTINGS_FILE as a later Node's --env-file does.
const { readFileSync } = require('node:fs');

const add = (target, name, value) => {
  if (!(name in target)) Object.defineProperty(target, name, { value, writable: true, configurable: true });
};

add(process, 'getBuiltinModule', require);
add(String.prototype, 'toWellFormed', function () {
  return this.replace(/\p{Surrogate}/gu, '\ufffd');
});
add(Array.prototype, 'toSorted', function (compare) {
  return [...this].sort(compare);
});

const SETTING = /^[ \t]*(?:export +)?(\w+)[ \t]*=[ \t]*(?:(['"`])([\s\S]*?)\2|([^#\r\n]*))/gm;
const settings = [...readFileSync(process.env.SETTINGS_FILE, 'utf8').matchAll(SETTING)];
// The last of a name counts, unless the environment has that name already.
for (const [, name, , quoted, bare] of settings.reverse()) process.env[name] ??= quoted ?? bare.trim();
