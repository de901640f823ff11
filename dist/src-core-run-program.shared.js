// src/core/run-program.ts
import { spawn } from "node:child_process";
var MAX_ERROR_LENGTH = 2e3;
function runProgram(program, args, options = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"], killSignal: "SIGKILL" });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    child.on("error", (error) => {
      child.stdout.destroy();
      child.stderr.destroy();
      reject(error);
    });
    child.on("close", (status) => {
      if (status === 0) resolve(output.stdout);
      else
        reject(new Error(output.stderr.trim().slice(-MAX_ERROR_LENGTH) || `${program} ended with status ${status}.`));
    });
  });
}

export {
  runProgram
};
