import {
  memoize
} from "./src-core-memoize.shared.js";

// src/content/dates.ts
var MINUTE = 6e4;
var DAY = 24 * 60 * MINUTE;
var offsetFormat = memoize(
  (timeZone) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" })
);
function offsetAt(time, timezone) {
  if (timezone === "UTC") return 0;
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(offsetFormat(timezone).format(time)) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}
function toEntryDate(time, timezone) {
  const offset = offsetAt(time, timezone);
  const clock = new Date(time + offset * MINUTE).toISOString().slice(0, 19);
  const distance = new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16);
  return { time, day: clock.slice(0, 10), iso: `${clock}${offset < 0 ? "-" : "+"}${distance}` };
}
function fromClock(clock, timezone) {
  const before = offsetAt(clock - DAY, timezone);
  const after = offsetAt(clock + DAY, timezone);
  if (before === after) return clock - before * MINUTE;
  const fitting = [before, after].find((offset) => offsetAt(clock - offset * MINUTE, timezone) === offset);
  return clock - (fitting ?? before) * MINUTE;
}

export {
  MINUTE,
  DAY,
  toEntryDate,
  fromClock
};
