import { argsStart, type ArgsScan } from "../../runtime/scan.js";
import type { Settings, Step } from "../model.js";

/** The result of running a value through its steps while linting. */
interface Trial<T> {
  readonly value: T | undefined;
  /** Why the value was refused, if it was. */
  readonly refusal: string | undefined;
}

/** Runs runtime helpers on a scan of their own. */
export function attempt<T>(run: (scan: ArgsScan) => T | undefined): Trial<T> {
  const scan = argsStart([], () => ({ usage: "", options: [], help: () => "" }));
  scan.arg = "it";
  const value = run(scan);
  const refusal = scan.errors[0]?.message.replace(/^invalid value '[^]*?' for it: /, "");
  return { value, refusal };
}

/** Runs steps in order, up to the first that only the running program can take. */
export function runSteps(scan: ArgsScan, steps: readonly Step[], input: unknown): unknown {
  let value = input;
  for (const { helper, args, runTimeOnly } of steps) {
    if (runTimeOnly) break;
    value = helper(scan, value as never, ...(args as never[]));
  }
  return value;
}

/** The helpers here ignore letter case, as a block does unless its spec is `@caseSensitive`. */
export function differsInCase(
  { caseSensitive }: Settings,
  values: readonly { text: string }[] | undefined,
  text: string | undefined,
): boolean {
  return caseSensitive && values !== undefined && !values.some((value) => value.text === text);
}
