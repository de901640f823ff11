import {
  ProblemError
} from "./src-core-problems.shared.js";

// src/deploy/timeouts.ts
function countdown(seconds, onEnd) {
  let left = seconds;
  const timer = setInterval(() => {
    if (--left > 0) return;
    clearInterval(timer);
    onEnd();
  }, 1e3);
  return {
    restart: () => {
      left = seconds;
    },
    stop: () => clearInterval(timer)
  };
}
async function within(seconds, work, timeoutError, signal) {
  let giveUp = () => {
  };
  const givenUp = new Promise((_resolve, reject) => {
    giveUp = () => reject(timeoutError());
  });
  const timer = countdown(seconds, giveUp);
  signal?.addEventListener("abort", giveUp);
  if (signal?.aborted) giveUp();
  try {
    return await Promise.race([work, givenUp]);
  } finally {
    timer.stop();
    signal?.removeEventListener("abort", giveUp);
  }
}

// src/deploy/host/link.ts
var ConnectionError = class extends ProblemError {
  constructor(message, hint) {
    super([{ severity: "error", message, hint }]);
  }
};
var UnknownNameError = class extends ConnectionError {
};
function connectionLost() {
  return new ConnectionError(
    "The connection to the host was lost.",
    "The host still serves a whole release. Run this again: what has arrived is not sent twice."
  );
}
function tailOf(stream) {
  let text = "";
  stream.setEncoding("utf8").on("data", (chunk) => {
    text = (text + chunk).slice(-2e3);
  });
  return () => text.trim();
}
function ignore() {
}

export {
  countdown,
  within,
  ConnectionError,
  UnknownNameError,
  connectionLost,
  tailOf,
  ignore
};
