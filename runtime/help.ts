import { argsDisplay } from "./display.js";

/** The running script's name. */
export function argsProgram(): string {
  return process.argv[1]?.split(/[\\/]/).pop() ?? "program";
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
