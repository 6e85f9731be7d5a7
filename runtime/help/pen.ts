import type { ArgsParse } from "../parse/table.js";

/** What help and errors are written with. */
export type ArgsPen = {
  width: number;
  /** Whether the width is a screen's, and not just the usual one. */
  isFitted: boolean;
  /** How many columns a text takes. */
  measure: (text: string) => number;
  /** Matches where a line may break. */
  breaks: RegExp;
  heading: (text: string) => string;
  name: (text: string) => string;
  alarm: (text: string) => string;
};

/** The pen for an output stream. */
export function argsPenFor({ options, program }: ArgsParse, stream: "stdout" | "stderr"): ArgsPen {
  const { columns, color } = options.terminal?.(stream) ?? options;
  const narrowest = 40;
  const usual = 80;
  const widest = 100;
  const ink = (code: string) => (text: string) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  return {
    width: Math.min(Math.max(columns || usual, narrowest), widest),
    isFitted: !!columns,
    // What may be wide counts twice. A program whose own text has any brings an exact measure.
    measure: (text) => text.replace(/[\u2300-\ud7ff\uf900-\uffef]/g, "..").length,
    breaks: /(?= )/,
    heading: ink("1"), // Bold.
    name: ink("36"), // Cyan.
    alarm: ink("1;31"), // Bold red.
    ...program.script,
  };
}

/**
 * Fills lines with phrases. The first starts with `lead`, and the others are indented as far. A
 * phrase is only broken if no line could hold it.
 */
export function argsWrap(pen: ArgsPen, phrases: string[], lead = ""): string {
  const indent = " ".repeat(pen.measure(lead));
  const fits = (text: string) => pen.measure(indent + text.trim()) <= pen.width;
  const lines: string[] = [];
  let line = "";
  for (const phrase of phrases) {
    for (const piece of fits(phrase) ? [` ${phrase}`] : ` ${phrase}`.split(pen.breaks)) {
      if (line.trim() && piece.trim() && !fits(line + piece)) {
        lines.push(line.trim());
        line = "";
      }
      line += piece;
    }
  }
  return (lead + [...lines, line.trim()].join(`\n${indent}`)).trimEnd();
}

/** An error or a warning after its label. Where no width is known, as in a log, it is one line. */
export function argsMessageText(pen: ArgsPen, label: string, message: string): string {
  return pen.isFitted ? argsWrap(pen, [message], label) : label + message;
}
