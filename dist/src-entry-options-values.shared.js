// src/entry/options/values.ts
function wholeNumber(min, max = Number.MAX_SAFE_INTEGER) {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= min && value <= max) return value;
    throw new Error(
      `a whole number ${max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`}`
    );
  };
}
function oneOf(...choices) {
  return (text) => {
    const choice = choices.find((name) => name === text.toLowerCase());
    if (choice) return choice;
    throw new Error(`${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`);
  };
}
function nonEmpty(text) {
  if (text.trim()) return text;
  throw new Error("something other than empty");
}
function webAddress(text) {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new Error("an address such as https://example.com");
}
var ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i;
function isoTime(text) {
  const [, day, time = "00:00", offset = "Z"] = ISO_TIME.exec(text) ?? [];
  const date = /* @__PURE__ */ new Date(`${day}T${time}${offset}`);
  if (day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day)) return date;
  throw new Error("an ISO 8601 time such as 2026-04-03T12:00:00Z");
}
var sshPort = wholeNumber(1, 65535);
var releaseCount = wholeNumber(1);
var lostUrlPolicy = oneOf("warn", "fail");

export {
  wholeNumber,
  oneOf,
  nonEmpty,
  webAddress,
  isoTime,
  sshPort,
  releaseCount,
  lostUrlPolicy
};
