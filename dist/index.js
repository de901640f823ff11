import {
  interruptSignal,
  keepCompiledCode
} from "./src-interface-compile-cache.shared.js";
import {
  toolCacheFolder
} from "./src-native-cache-folder.shared.js";

// src/action/index.ts
var signal = interruptSignal();
keepCompiledCode(toolCacheFolder(process.env));
var { run } = await import("./src-action-main.js");
var status = await run(signal);
process.stdout.write("", () => process.exit(status));
