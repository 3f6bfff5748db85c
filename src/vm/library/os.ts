import { checkNumber, checkTable, optNumber, optString } from "../runtime/arguments.ts";
import { runtimeError } from "../runtime/errors.ts";
import { index } from "../runtime/operators.ts";
import { toNumber } from "../values/numbers.ts";
import { Table } from "../values/table.ts";
import { define } from "./define.ts";

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const COMPOSITES: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

/** The four functions that the game leaves in `os`. The time zone is always UTC, so that runs repeat. */
export function openOs(now: () => number, clock: () => number): Table {
  return define({
    clock: () => clock(),
    difftime: (later, earlier) => Math.trunc(checkNumber(later, 1)) - Math.trunc(optNumber(earlier, 2, 0)),
    time: (fields) => (fields === undefined ? Math.floor(now()) : timeOf(checkTable(fields, 1))),
    date(format, time) {
      const pattern = optString(format, 1, "%c").replace(/^!/, "");
      const date = new Date(Math.trunc(optNumber(time, 2, now())) * 1000);
      if (Number.isNaN(date.getTime())) return undefined;
      return pattern === "*t" ? Table.record({ ...fieldsOf(date), isdst: false }) : formatDate(pattern, date);
    },
  });
}

function timeOf(fields: Table): number | undefined {
  const read = (name: string, fallback?: number) => {
    const value = toNumber(index(fields, name)) ?? fallback;
    if (value === undefined) throw runtimeError(`field '${name}' missing in date table`);
    return Math.trunc(value);
  };
  const [sec, min, hour, day, month] = [read("sec", 0), read("min", 0), read("hour", 12), read("day"), read("month")];
  const date = new Date(0);
  date.setUTCFullYear(read("year"), month - 1, day);
  const time = date.setUTCHours(hour, min, sec) / 1000;
  return Number.isNaN(time) ? undefined : time;
}

function fieldsOf(date: Date) {
  const newYear = new Date(0).setUTCFullYear(date.getUTCFullYear());
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    min: date.getUTCMinutes(),
    sec: date.getUTCSeconds(),
    wday: date.getUTCDay() + 1,
    yday: Math.floor((date.getTime() - newYear) / 86_400_000) + 1,
  };
}

function formatDate(pattern: string, date: Date): string {
  const { year, month, day, hour, min, sec, wday, yday } = fieldsOf(date);
  const pad = (value: number, width = 2, filler = "0") => String(Math.floor(value)).padStart(width, filler);
  const parts: Record<string, string> = {
    ...{ a: DAYS[wday - 1].slice(0, 3), A: DAYS[wday - 1], b: MONTHS[month - 1].slice(0, 3), B: MONTHS[month - 1] },
    ...{ Y: String(year), y: pad(year % 100), C: pad(year / 100), m: pad(month), d: pad(day), e: pad(day, 2, " ") },
    ...{ H: pad(hour), I: pad(hour % 12 || 12), M: pad(min), S: pad(sec), p: hour < 12 ? "AM" : "PM" },
    ...{ j: pad(yday, 3), w: String(wday - 1), u: String(wday - 1 || 7), s: String(date.getTime() / 1000) },
    ...{ U: pad((yday + 7 - wday) / 7), W: pad((yday + 6 - ((wday + 5) % 7)) / 7) },
    ...{ z: "+0000", Z: "UTC", n: "\n", t: "\t", "%": "%" },
  };
  return pattern.replace(/%(.)/g, (whole, letter: string) =>
    letter in COMPOSITES ? formatDate(COMPOSITES[letter], date) : (parts[letter] ?? whole),
  );
}
