import { fenceEnd } from "./help-text.js";

const CAPTION = /^<caption>(.*)<\/caption>/;

/** Whether the first line of what follows `@example` is a title, so that the example is below it. */
export function hasTitle(text: string): boolean {
  const [first = "", ...below] = text.split("\n");
  const lines = below.map((line) => line.trim()).filter(Boolean);
  return CAPTION.test(first) || (first.trim() !== "" && fenceEnd(lines, 0) > 0);
}

/** The lines below a title, with whatever is outside their fences as comments. */
function commented(lines: readonly string[]): string[] {
  const trimmed = lines.map((line) => line.trim());
  if (fenceEnd(trimmed, 0) < 0) return [...lines];
  let end = -1;
  return lines.map((line, index) => {
    if (index > end) end = Math.max(end, fenceEnd(trimmed, index));
    return index <= end ? line : line.replace(/\S/, "# $&");
  });
}

/** An example without its fences and its margin. Its title is a shell comment, so that all of it can be pasted. */
export function exampleText(value: string): string {
  const all = value.split("\n").filter((line) => line.trim());
  const [first = "", ...below] = all;
  const isTitled = hasTitle(value);
  const lines = (isTitled ? commented(below) : all).filter((line) => !/^\s*(?:```|~~~)/.test(line));
  const indent = lines.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const code = lines.map((line) => line.slice(indent).trimEnd()).join("\n");
  const [, title = first, beside = ""] = /^<caption>(.*)<\/caption>(.*)/.exec(first) ?? [];
  const heading = isTitled ? [title.trim() && `# ${title.trim()}`, beside.trim()] : [];
  return [...heading, code.replace(/^`([^`]+)`$/, "$1")].filter(Boolean).join("\n");
}
