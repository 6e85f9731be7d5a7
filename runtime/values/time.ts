import type { ArgsReader, ArgsRefuse } from "./reader.js";

/** Reads a duration as milliseconds. */
export function argsDuration(text: string, refuse: ArgsRefuse): number | undefined {
  let total = /^0+$/.test(text) ? 0 : NaN;
  const clock = /^(?:(\d+)\.(?=\d+:\d+:))?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/.exec(text);
  if (clock) {
    const [, days, hours, minutes, seconds = 0] = clock;
    const wholeHours = days && Number(hours) > 23 ? NaN : Number(days ?? 0) * 24 + Number(hours);
    total = ((wholeHours * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  } else if (text !== "" && total !== 0) {
    const sizes: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
    let length = 0;
    total = 0;
    for (const [part, amount, unit = ""] of text.matchAll(/(\d+(?:\.\d+)?|\.\d+)(ms|[smhdw])/giy)) {
      total += Number(amount) * (sizes[unit.toLowerCase()] ?? NaN);
      length += part.length;
    }
    if (length < text.length) total = NaN;
  }
  // Rounding hides binary fractions: 1.1s is 1100, not 1100.0000000000002.
  if (!Number.isInteger(total) && !/^[\d.]+ms$/i.test(text)) total = Number(total.toPrecision(15));
  if (total <= Number.MAX_SAFE_INTEGER) return total;
  return refuse("expected a duration with a unit, such as 250ms, 1h30m or 01:30:00");
}

/** Whether a year, month and day are on the calendar. */
export function argsIsDay(year: number, month: number, day: number): boolean {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** Reads an ISO 8601 date. One with a time and no zone is local; one with no time is UTC. */
export function argsDate(text: string, refuse: ArgsRefuse): Date | undefined {
  const iso =
    /^(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?)?)?(Z|[+-]\d\d:?\d\d)?$/;
  const [, year, month = "01", day = "01", time = "", zone = ""] =
    iso.exec(text.toUpperCase()) ?? [];
  if (year === undefined || (zone && !time)) {
    return refuse("expected a date, such as 2030-01-31 or 2030-01-31T09:30:00Z");
  }
  const date = new Date(`${year}-${month}-${day}${time}${zone.replace(/(\d\d)(\d\d)/, "$1:$2")}`);
  const exists = argsIsDay(Number(year), Number(month), Number(day)) && !isNaN(date.getTime());
  return exists ? date : refuse("there is no such date or time");
}

/** What stands under each field of a layout such as `yyyy-MM-dd`, if the text has that layout. */
export function argsMatchLayout(text: string, layout: string): Map<string, string> | undefined {
  const fields = new Map<string, string>();
  let rest = text;
  for (const [part, field] of layout.matchAll(/(yyyy|MM|dd|HH|hh|mm|ss|SSS|Z(?![a-z]))|[^]/g)) {
    const pattern = field === "Z" ? /^(?:Z|[+-]\d\d(?::?\d\d)?)/ : RegExp(`^\\d{${part.length}}`);
    const typed = field ? pattern.exec(rest)?.[0] : part;
    if (typed === undefined || !rest.startsWith(typed)) return undefined;
    if (field) fields.set(field === "hh" ? "HH" : field, typed);
    rest = rest.slice(typed.length);
  }
  return rest === "" ? fields : undefined;
}

/** Whether the dates in a layout are in local time: they have a time, and no zone. */
export function argsIsLocal(layout: string): boolean {
  return /HH|hh|mm|ss|SSS/.test(layout) && !/Z(?![a-z])|UTC|GMT/.test(layout);
}

/** Reads a date in one layout. */
export function argsExactDate(layout: string): ArgsReader<Date> {
  return (text, refuse) => {
    const fields = argsMatchLayout(text, layout);
    if (!fields) return refuse(`expected a date as ${layout}`);
    const get = (field: string, absent = "00"): string => fields.get(field) ?? absent;
    const day = `${get("yyyy", "1970")}-${get("MM", "01")}-${get("dd", "01")}`;
    const time = `T${get("HH")}:${get("mm")}:${get("ss")}.${get("SSS", "000")}`;
    const zone = get("Z", argsIsLocal(layout) ? "" : "Z").replace(/^.\d\d$/, "$&:00");
    return argsDate(day + time + zone, refuse);
  };
}

/** Reads a duration in one layout, as milliseconds. Only its largest unit may overflow. */
export function argsExactDuration(layout: string): ArgsReader<number> {
  return (text, refuse) => {
    const fields = argsMatchLayout(text, layout);
    let total = fields ? 0 : NaN;
    let hasLarger = false;
    for (const [field, size] of Object.entries({ dd: 1, HH: 24, mm: 60, ss: 60, SSS: 1000 })) {
      const amount = Number(fields?.get(field) ?? 0);
      total = hasLarger && amount >= size ? NaN : total * size + amount;
      hasLarger ||= fields?.has(field) === true;
    }
    return isNaN(total) ? refuse(`expected a duration as ${layout}`) : total;
  };
}
