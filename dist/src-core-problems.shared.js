// src/core/problems.ts
var ProblemError = class extends Error {
  problems;
  constructor(problems) {
    super(problems.find(isError)?.message ?? problems[0]?.message);
    this.name = "ProblemError";
    this.problems = problems;
  }
};
function failure(message, hint, place = {}) {
  return new ProblemError([{ severity: "error", ...place, message, hint }]);
}
function isError(problem) {
  return problem.severity === "error";
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
  return error instanceof Error && "code" in error ? String(error.code) : void 0;
}

export {
  ProblemError,
  failure,
  isError,
  messageOf,
  codeOf
};
