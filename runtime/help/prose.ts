import { argsWrap, type ArgsPen } from "./pen.js";

/** Wraps each line of a text, unless it starts with a tab. A list item hangs from its marker. */
export function argsProse(pen: ArgsPen, text: string, indent = ""): string {
  const wrapLine = (line: string) => {
    if (line.startsWith("\t")) return (indent + line.slice(1)).trimEnd();
    const [marker = ""] = /^ *(?:(?:[-*+\u2022]|\d+[.)]) )?/.exec(line) ?? [];
    return argsWrap(pen, [line.slice(marker.length).replaceAll("\t", "  ")], indent + marker);
  };
  return text.split("\n").map(wrapLine).join("\n");
}

/** Breaks a command between its words, with backslashes, so that it still runs if it is pasted. */
export function argsContinued(pen: ArgsPen, line: string, indent: string): string {
  const words: string[] = line.match(/#.*|(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/g) ?? [];
  const comment = words.at(-1)?.startsWith("#") ? words.pop()?.slice(1) : undefined;

  const [backslash, hang] = [" \\", "  "];
  const narrower = { ...pen, width: pen.width - backslash.length - hang.length };
  const command = argsWrap({ ...narrower, breaks: /$/ }, words, indent);
  return [
    comment && argsWrap(narrower, [comment], indent).replace(/\S.*/g, "# $&"),
    command.replaceAll("\n", `${backslash}\n${hang}`),
  ]
    .filter(Boolean)
    .join("\n");
}

/** An example as it was written, but for the lines that are too long. */
export function argsExampleText(pen: ArgsPen, example: string, indent: string): string {
  const fit = (line: string) =>
    pen.measure(indent + line) <= pen.width ? indent + line : argsContinued(pen, line, indent);
  return example.replaceAll("\t", "  ").replace(/.+/g, fit);
}
