// src/entry/process/compile-cache.ts
import module from "node:module";
import { join } from "node:path";
function keepCompiledCode(cacheFolder) {
  const { enableCompileCache } = module;
  enableCompileCache?.(join(cacheFolder, "compiled"));
}

// src/entry/process/interrupt.ts
var GRACE_MILLISECONDS = 9e3;
function interruptSignal() {
  const controller = new AbortController();
  const interrupt = () => {
    process.exitCode ??= 1;
    controller.abort();
    setTimeout(() => process.exit(1), GRACE_MILLISECONDS).unref();
  };
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, interrupt);
  return controller.signal;
}

export {
  keepCompiledCode,
  interruptSignal
};
