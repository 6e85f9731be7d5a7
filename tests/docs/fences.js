/** The fenced code blocks of a Markdown page. A fence inside a longer one is text. */
function fencesIn(page) {
  const fences = [];
  let open;
  for (const [index, line] of page.split(/\r?\n/).entries()) {
    const [, indent, ticks, info] = /^( *)(`{3,})([^`]*)$/.exec(line) ?? [];
    if (!open) {
      if (!ticks) continue;
      const [language, ...words] = info.trim().split(/\s+/);
      open = { indent, ticks, language, words, lineNumber: index + 1, lines: [] };
      fences.push(open);
    } else if (ticks?.length >= open.ticks.length && info.trim() === "") open = undefined;
    else open.lines.push(line.slice(open.indent.length));
  }
  return fences;
}

function commandsIn({ lines, lineNumber }, files) {
  const commands = [];
  for (const [index, line] of lines.entries()) {
    if (line.startsWith("$ ")) {
      commands.push({ line: line.slice(2), lineNumber: lineNumber + index + 1, expected: "", files });
    } else if (commands.length > 0) commands.at(-1).expected += `${line}\n`;
  }
  return commands
    .map((command) => ({
      ...command,
      line: command.line.replace(/(?<=^(?:\w+=\S* )*)npx tsx (?=main\.ts\b|--test )/, "node "),
    }))
    .filter(({ line }) => !/^np[mx] /.test(line));
}

/** A page's whole-file examples, each with the files supplied before it and the commands after it. */
export function examplesIn(page) {
  const examples = [];
  let files = {};
  for (const fence of fencesIn(page)) {
    const { language, words, lineNumber, lines } = fence;
    const source = `${lines.join("\n")}\n`;
    const name = words.find((word) => word.startsWith("file="))?.slice("file=".length);
    const last = examples.at(-1);
    if (language === "console") {
      const target = words.find((word) => word.startsWith("of="))?.slice("of=".length);
      const example = target ? examples.findLast((each) => each.name === target) : last;
      example?.commands.push(...commandsIn(fence, files));
    }
    if (words.includes("reports")) examples.at(-1).reports = lines;
    if (language === "ts" && source.includes("@argParser")) {
      // A named spec with a parser file starts a new project.
      if (name && source.includes("@parserFile")) files = {};
      const isWrong = words.includes("wrong");
      examples.push({ name: name ?? "cli.ts", source, lineNumber, isWrong, files, commands: [] });
    } else if (name && last && (last.name !== "cli.ts" || last.source.includes("@parserFile"))) {
      last.files = { ...last.files, [name]: source };
    }
    if (name) files = { ...files, [name]: source };
  }
  return examples;
}
