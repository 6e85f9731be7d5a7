import type { ArgsScan } from "./scan.js";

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

/** Reads a word in another dialect's spelling, if it names an option. */
export function argsRespell(scan: ArgsScan, word: string): boolean {
  const [head, lead, name = ""] = /^(--|-|\/)([^:=]+)/.exec(word) ?? [];
  if (head === undefined) return false;
  const known = argsKnownOptions(scan);
  let option: string | undefined;
  // #if windows|powershell
  const squeeze = (text: string): string => text.replaceAll("-", "").toLowerCase();
  const long = known.find((other) => other[1] === "-" && squeeze(other) === squeeze(name));
  // #end
  // #if windows
  if (lead === "/") option = [`-${name}`, `--${name}`].find((same) => known.includes(same)) ?? long;
  if (word === "/?") option = "--help";
  // #end
  if (lead === "-" && name.length > 1 && !/^[\d.]/.test(name)) option = long; // #if powershell
  // #if dotnet
  if (lead === "--" && word[head.length] === ":") {
    const spellings = [head];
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
