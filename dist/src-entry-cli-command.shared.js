// src/entry/cli/command.ts
function defineCommand(command) {
  return command;
}
var UsageError = class extends Error {
  name = "UsageError";
};

export {
  defineCommand,
  UsageError
};
