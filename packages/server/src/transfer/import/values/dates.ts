import { Rejection } from "../errors.ts";
import { type Field, textOf } from "../fields.ts";
import type { ImportOptions } from "../options.ts";

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;
const TIME =
  /(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?/;
/** Nearly every time has this form, which needs none of the work below. */
const ISO = /^((?:19|20)\d\d-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(?:Z|\+00(?::00)?)?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)z?)?$/;
/** With an exponent only if no digit of the seconds was rounded away. */
const NUMBER = /^\d+([.,]\d+)?$|^\d[.,]\d{9,}e\+?\d\d?$/;
const GROUPED = /^\d{1,3}([,. ']\d{3}){3,}$/;
const DAY_MS = 86_400_000;
/** 1 January 1970, as spreadsheets count days. */
const EPOCH_SERIAL = 25_569;

type Day = [year: number, month: number, day: number];

/** Undefined if it is no time. Without a zone it is UTC. One that could be either of two days rejects its row. */
export function parseTime(field: Field, order: ImportOptions["dates"]): Date | undefined {
  const iso = ISO.exec(textOf(field.value));
  const exact = iso && new Date(`${iso[1]}T${iso[2]}Z`);
  // `Date` moves a day that does not exist into the next month.
  if (exact && exact.getUTCDate() === Number(iso[1]?.slice(-2))) return exact;
  const given = textOf(field.value)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(GROUPED, (number) => number.replace(/\D/g, ""));
  const text = given.replace(COMPACT, (_, y, m, d, h = "0", min = "00", s = "00") => `${y}-${m}-${d} ${h}:${min}:${s}`);
  const date = new Date(NUMBER.test(text) ? fromNumber(Number(text.replace(",", "."))) : fromText());
  return date.getUTCFullYear() >= 1900 && date.getUTCFullYear() <= 9999 ? date : undefined;

  function fromText(): number {
    const time = TIME.exec(text);
    const rest = text
      .replace(TIME, "")
      .replace(WEEKDAY, "")
      .replace(/ ?(\(.*\)|utc)$/, "");
    const day = parseDay(rest.trim(), order);
    if (day === "ambiguous") {
      throw new Rejection(`${field.name} can be read in two ways. Give --dates dmy or --dates mdy`);
    }
    return day ? startOf(day) + (time ? sinceMidnight(time) : 0) : Number.NaN;
  }
}

/** Each unit is told by its size, since no account is from before 1973. */
function fromNumber(number: number): number {
  if (number > EPOCH_SERIAL && number < 80_000) return Math.round((number - EPOCH_SERIAL) * 86_400) * 1000;
  if (number < 1e8) return Number.NaN;
  if (number < 1e11) return number * 1000;
  return number < 1e14 ? number : number / 1000;
}

function parseDay(text: string, order: ImportOptions["dates"]): Day | "ambiguous" | undefined {
  const parts = text
    .replace(/(?<=\d)(?:st|nd|rd|th)\b/, "")
    .split(/[-/., 年月日]+/)
    .filter(Boolean);
  if (parts.length !== 3) return undefined;
  const named = parts.findIndex((part) => MONTHS.includes(part.slice(0, 3)));
  const [a = 0, b = 0, c = 0] = parts.map((part, at) =>
    at === named ? MONTHS.indexOf(part.slice(0, 3)) + 1 : Number(part),
  );
  if (Number.isNaN(a + b + c)) return undefined;
  if (a > 31) return [a, b, c];
  const year = c > 99 ? c : c + (c < 70 ? 2000 : 1900);
  if (named >= 0) return named === 0 ? [year, a, b] : [year, b, a];
  // Nobody writes the month first with dots.
  const known = order ?? (text.includes(".") ? "dmy" : c > 99 ? evidentOrder(a, b) : undefined);
  if (!known) return "ambiguous";
  return known === "dmy" ? [year, b, a] : [year, a, b];
}

function evidentOrder(first: number, second: number): ImportOptions["dates"] {
  if (first > 12 || first === second) return "dmy";
  return second > 12 ? "mdy" : undefined;
}

/** Not a number for a day that does not exist, which `Date` would move into the next month. */
function startOf([year, month, day]: Day): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : Number.NaN;
}

function sinceMidnight(time: RegExpExecArray): number {
  const [, hour, minute, second = 0, fraction = "", half, sign, zoneHours = 0, zoneMinutes = 0] = time;
  const hours = half ? (Number(hour) % 12) + (half === "pm" ? 12 : 0) : Number(hour);
  const localMs = ((hours * 60 + Number(minute)) * 60 + Number(second)) * 1000;
  if (localMs > DAY_MS || Number(minute) > 59 || Number(second) > 60) return Number.NaN;
  const offsetMs = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000;
  return localMs + Number(fraction.padEnd(3, "0").slice(0, 3)) - offsetMs;
}
