import type { ArgsParse } from "../parse/table.js";

/** What help and errors are written with. */
export type ArgsPen = {
  width: number;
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
  const { columns = 80, color } = options.terminal?.(stream) ?? options;
  const [narrowest, widest] = [40, 100];
  const [bold, cyan, boldRed] = ["1", "36", "1;31"];
  const ink = (code: string) => (text: string) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  return {
    width: Math.min(Math.max(columns, narrowest), widest),
    measure: (text) => text.length,
    breaks: /(?= )/,
    heading: ink(bold),
    name: ink(cyan),
    alarm: ink(boldRed),
    ...program.script,
  };
}

/** Fills lines with phrases, after an indent. A phrase is only broken if no line could hold it. */
export function argsWrap(pen: ArgsPen, phrases: string[], indent = 0): string[] {
  const fits = (text: string) => indent + pen.measure(text.trim()) <= pen.width;
  const lines: string[] = [];
  let line = "";
  for (const phrase of phrases) {
    for (const piece of fits(phrase) ? [` ${phrase}`] : ` ${phrase}`.split(pen.breaks)) {
      if (line.trim() && !fits(line + piece)) {
        lines.push(line);
        line = "";
      }
      line += piece;
    }
  }
  return [...lines, line].map((each) => " ".repeat(indent) + each.trim());
}

/** Wraps a text whose own line breaks are meant. `notes` follow its last line. */
export function argsWrapText(
  pen: ArgsPen,
  text: string,
  indent = 0,
  notes: string[] = [],
): string[] {
  const lines = text.split("\n");
  return lines.flatMap((line, index) =>
    argsWrap(pen, index === lines.length - 1 ? [line, ...notes] : [line], indent),
  );
}
