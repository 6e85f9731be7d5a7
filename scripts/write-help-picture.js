// Draws docs/help.svg from what the tasks example really prints.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export const PICTURE = fileURLToPath(new URL("../docs/help.svg", import.meta.url));
const PROGRAM = fileURLToPath(new URL("../examples/tasks/main.ts", import.meta.url));
const LINES = ["--help", "done 1 --dryrun"];

const COLUMNS = 80;
const CELL = { width: 8.4, height: 19 };
const MARGIN = 20;
const FONT = "ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace";

/** How each of the terminal's codes is drawn. */
const STYLES = {
  0: "",
  1: ' fill="#ffffff" font-weight="bold"',
  2: ' fill="#8b949e"',
  36: ' fill="#56d4dd"',
  "1;31": ' fill="#ff7b72" font-weight="bold"',
};

/** The lines on the screen after each command has been run. */
function screen() {
  const options = { entryPoints: [PROGRAM], bundle: true, write: false, format: "esm", platform: "node" };
  const input = buildSync(options).outputFiles[0].text;
  // The help shows a default in the home folder, which must not be that of whoever runs this.
  const env = { FORCE_COLOR: "1", HOME: "~", USERPROFILE: "~" };
  const run = (line) => {
    const words = ["--input-type=module", "-", ...line.split(" ")];
    const { stdout, stderr } = spawnSync(process.execPath, words, { input, env, encoding: "utf8" });
    return `\x1b[2m$\x1b[0m tasks ${line}\n${stdout}${stderr}`;
  };
  return LINES.map(run).join("\n").trimEnd().split("\n");
}

function escapeXml(text) {
  return text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** Each run of words is placed by its column, so the picture lines up in any font. */
function drawLine(line, row) {
  const spans = [];
  let column = 0;
  for (const part of `0m${line}`.split("\x1b[")) {
    const [, code, text] = /^([\d;]+)m(.*)$/.exec(part);
    if (!(code in STYLES)) throw new Error(`The picture has no style for the code ${code}`);
    for (const { 0: words, index } of text.matchAll(/\S+(?: \S+)*/g)) {
      const x = (MARGIN + (column + index) * CELL.width).toFixed(1);
      spans.push(`<text x="${x}" y="${MARGIN + (row + 0.75) * CELL.height}"${STYLES[code]}>${escapeXml(words)}</text>`);
    }
    column += text.length;
  }
  return spans.join("");
}

export function helpPicture() {
  const lines = screen();
  const [width, height] = [COLUMNS * CELL.width, lines.length * CELL.height].map((size) => size + 2 * MARGIN);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    "<title>The help of the tasks example, and an error, in a terminal</title>",
    `<rect width="${width}" height="${height}" rx="8" fill="#161b22"/>`,
    `<g font-family="${FONT}" font-size="14" fill="#c9d1d9">`,
    ...lines.map(drawLine).filter(Boolean),
    "</g>",
    "</svg>\n",
  ].join("\n");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PICTURE, helpPicture());
