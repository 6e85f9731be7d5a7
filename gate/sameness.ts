/** The properties of a description that only people read, or that name the program's own code. */
const REMARKS: ReadonlySet<string> = new Set(["help", "examples", "deprecated", "validators", "function"]);
/** The properties whose keys are the user's words, and may be spelt like a remark. */
const USERS_KEYS: ReadonlySet<string> = new Set(["default", "schema", "constants", "switches"]);
const NOTHING: ReadonlySet<string> = new Set();

function areEqual(one: unknown, other: unknown, remarks: ReadonlySet<string>, except = NOTHING): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return one === other;
  const [first, second] = [one, other] as [Record<string, unknown>, Record<string, unknown>];
  for (const key in first) {
    if (first[key] === second[key] || remarks.has(key) || except.has(key)) continue;
    if (!areEqual(first[key], second[key], USERS_KEYS.has(key) ? NOTHING : remarks)) return false;
  }
  for (const key in second) {
    if (first[key] === undefined && second[key] !== undefined && !remarks.has(key) && !except.has(key)) return false;
  }
  return true;
}

/** Whether two parts of descriptions parse alike. `except` are further properties to pass over, at the top. */
export function isSame(one: unknown, other: unknown, except?: ReadonlySet<string>): boolean {
  return areEqual(one, other, REMARKS, except);
}
