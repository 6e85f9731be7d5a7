import type { ArgsScan } from "./scan.js";

/** Writes all of a text before returning, so that exiting cannot cut it short. */
// prettier-ignore
export function argsWrite(fd: number, text: string): void {
  for (let rest = Buffer.from(text); rest.length; ) {
    try { rest = rest.subarray(process.getBuiltinModule("fs").writeSync(fd, rest)); } catch (error) {
      if ((error as { code?: string }).code !== "EAGAIN") return; // The reader has gone.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Prints the warnings that a scan has gathered. */
export function argsWarn(scan: ArgsScan): void {
  for (const warning of scan.warnings ?? []) argsWrite(2, `warning: ${warning}\n`);
}

/** The running script's name. */
export function argsProgram(): string {
  return process.argv[1]?.split(/[\\/]/).pop() ?? "program";
}

/** A value as help and errors show it. */
export function argsDisplay(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map) return [...value].map((entry) => entry.map(argsDisplay).join("=")).join(", ");
  if (Array.isArray(value) || value instanceof Set) return [...value].map(argsDisplay).join(", ");
  const { toString } = value as { toString?: () => string };
  if (typeof toString === "function" && toString !== Object.prototype.toString) {
    return toString.call(value);
  }
  return argsDisplay(new Map(Object.entries(value)));
}

/** Adds a default function's value to a line of help that has `room` columns left. */
export function argsWithDefault(
  line: string,
  { room, column }: { room: number; column: number },
  compute: () => unknown,
): string {
  try {
    const value = compute();
    if (value === undefined) return line;
    const note = `[default: ${argsDisplay(value) || '""'}]`;
    if (note.length < room) return `${line} ${note}`;
    return `${line}\n${" ".repeat(column)}${note}`;
  } catch {
    return line;
  }
}

/** Lets the program's own function, which may declare fewer parameters, rewrite help. */
export function argsCustomHelp(
  rewrite: (text: string, commandPath: string[]) => string,
  commandPath: string[],
  text: string,
): string {
  return rewrite(text, commandPath);
}
