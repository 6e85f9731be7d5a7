import { argsFail } from "./errors.js";
import { argsIsOption, type ArgsScan } from "./scan.js";
import { argsSuggest } from "./suggest.js";

/** Every option that the current command takes, as the parser spells it. */
export function argsKnownOptions(scan: ArgsScan): string[] {
  const { options, hiddenOptions = [] } = scan.page();
  const names = [...options, ...hiddenOptions];
  // #if anyCase
  for (const [index, name] of names.entries()) if (name[1] === "-") names[index] = name.toLowerCase();
  // #end
  return names;
}

/** Whether the current word is an unknown option, or a bundle with an unknown letter. */
export function argsIsUnknown(scan: ArgsScan): boolean {
  const known = argsKnownOptions(scan);
  const { shortsWithValues = [] } = scan.page();
  const letters = scan.rest.split("=")[0] ?? "";
  for (const name of [scan.name, ...Array.from(letters, (letter) => `-${letter}`)]) {
    if (!known.includes(name)) return true;
    if (shortsWithValues.includes(name)) break;
  }
  return false;
}

/** The names that start with a prefix, one for each option or command. */
export function argsCandidates(scan: ArgsScan, names: readonly string[], prefix: string): string[] {
  const { aliases = [] } = scan.page();
  const matches = names.filter((name) => {
    if (name.toLowerCase().startsWith(prefix.toLowerCase())) return true; // #if anyCase
    return name.startsWith(prefix);
  });
  const firstAlias = (name: string): string =>
    aliases.find((group) => group.includes(name))?.find((alias) => matches.includes(alias)) ?? name;
  return prefix === "" ? [] : [...new Set(matches.map(firstAlias))];
}

/** The long option that a name abbreviates, or else the name. */
export function argsAbbreviated(scan: ArgsScan, name: string): string {
  const known = argsKnownOptions(scan);
  if (name === "--" || known.includes(name)) return name;
  const [only, rival] = argsCandidates(scan, scan.page().options, name);
  if (!only || rival) return name;
  return known.includes(only) ? only : only.toLowerCase();
}

/** The long option that a name without dashes stands for, as `out-dir` or as `OutDir`. */
export function argsLongOption(known: readonly string[], name: string): string | undefined {
  const forms = [name, name.replace(/(?<=[^-])\p{Lu}/gu, "-$&").toLowerCase()].map((form) => `--${form}`);
  forms.unshift(`--${name.toLowerCase()}`); // #if anyCase
  const exact = forms.find((form) => known.includes(form));
  // #if anyCase
  if (!exact) return known.find((other) => other[1] === "-" && other.replaceAll("-", "") === name.toLowerCase());
  // #end
  return exact;
}

/** Reads a word in another dialect's spelling, if it names an option. */
export function argsRespell(scan: ArgsScan, word: string): boolean {
  const [head, lead, name = ""] = /^(--|-|\/)([^-:=][^:=]*)/.exec(word) ?? [];
  if (head === undefined) return false;
  const known = argsKnownOptions(scan);
  let option: string | undefined;
  // #if windows
  if (lead === "/") option = known.includes(`-${name}`) ? `-${name}` : argsLongOption(known, name);
  if (word === "/?") option = "--help";
  // #end
  // #if powershell
  if (lead === "-" && name.length > 1 && !/^[\d.]/.test(name)) option = argsLongOption(known, name);
  // #end
  if (lead === "-") option ??= argsShortenedName(scan, name); // #if shortenedNames
  // #if dotnet
  if (lead === "--" && word[head.length] === ":" && !known.includes(word.split("=")[0]?.toLowerCase() ?? "")) {
    const spellings = [`--${name}`];
    spellings.push(head.toLowerCase()); // #if anyCase
    spellings.push(argsAbbreviated(scan, spellings.at(-1) ?? "")); // #if abbreviations
    option = spellings.find((spelling) => known.includes(spelling));
  }
  // #end
  if (option === undefined) return false;
  scan.name = option;
  scan.own = word.length > head.length ? word.slice(head.length + 1) : undefined;
  return true;
}

/** The long option that `-OutD` abbreviates. A word that starts with a short option stays a bundle. */
export function argsShortenedName(scan: ArgsScan, name: string): string | undefined {
  const known = argsKnownOptions(scan);
  if (!/^\p{L}./u.test(name) || known.includes(`-${name.charAt(0)}`)) return undefined;
  const option = argsAbbreviated(scan, `--${name.replace(/(?<=\p{Ll})\p{Lu}/gu, "-$&").toLowerCase()}`);
  return known.includes(option) ? option : undefined;
}

/** Reports an unknown option in a dialect's spelling, by its whole name and without its value. */
export function argsRefuseSpelling(scan: ArgsScan, word: string): boolean {
  const [name = ""] = word.split(/[:=]/, 1);
  const signs: boolean[] = [];
  signs.push(name[1] === "-" && word[name.length] === ":"); // #if dotnet
  signs.push(/^-\p{L}./u.test(name) && name.startsWith(scan.name)); // #if powershell
  if (!scan.name || !signs.includes(true)) return false;
  if (name === word && !argsIsOption(scan.argv[scan.at] ?? "")) scan.skip = scan.at;
  const messages = [`unknown option '${name}'${argsSuggest(name, scan.page().options)}`];
  // #if abbreviations
  const candidates = argsCandidates(scan, scan.page().options, name.replace(/^-+/, "--"));
  if (candidates.length > 1) messages.push(`ambiguous option '${name}'; it could be ${candidates.join(", ")}`);
  // #end
  argsFail(scan, "unknown-option", messages.at(-1) ?? "", name);
  return true;
}
