import type { Mend, Problems } from "../problem.js";
import { textAt, type Site } from "../source/site.js";
import { capitalise } from "../words.js";
import type { DocComment, WrittenTag } from "./doc-comment.js";
import { isJoiningWord } from "./sentences.js";
import { TAGS, type TagName } from "./table.js";

type Origin = Omit<Site, "range">;

/** The suggestion that leaves a comment with one reading. */
export function readingOf({ range }: Site, reading: string, text: string): Mend {
  return { id: "reading", data: { reading }, range, text };
}

/** Moves a tag from its sentence to the end of its comment. */
function asTag({ nameRange, valueRange }: WrittenTag, origin: Origin): Mend {
  const { file } = origin;
  const close = file.text.indexOf("*/", valueRange[1]);
  const [, tag = "", stop = ""] =
    /^(.*?)((?<=\p{L})[.!?])?$/su.exec(file.text.slice(nameRange[0], valueRange[1])) ?? [];
  const [, rest = "", frame = ""] = /^(.*?)([\s*]*)$/s.exec(stop + file.text.slice(valueRange[1], close)) ?? [];
  const hasOwnLine = /[\r\n]/.test(frame);
  const gap = hasOwnLine ? `${file.lineEnding}${/[ \t]*$/.exec(frame)?.[0] ?? ""}* ` : " ";
  // The space before the tag serves the word after it, but not a full stop.
  const start =
    nameRange[0] - Number(!/^[ \t]/.test(rest) && /[^\s*] $/.test(file.text.slice(nameRange[0] - 2, nameRange[0])));
  return readingOf({ ...origin, range: [start, close] }, "the tag", rest.replace(/^[ \t]/, "") + gap + tag + frame);
}

function checkSentence(written: WrittenTag, isTag: boolean, origin: Origin, problems: Problems): void {
  const site = { ...origin, range: written.nameRange };
  const mends = [readingOf(site, "text", `\`@${written.name}\``), asTag(written, origin)];
  problems.add("no-ambiguous-comment", isTag ? "readAsTag" : "readAsText", site, { tag: written.name }, mends);
}

/** Words like `HOME` that end the line or come before a sentence, or one like `DB_URL` wherever it is. */
const MORE_VARIABLES =
  /(?:[ \t]+(?:or )?(?:[A-Za-z]\w*_\w+(?=\s|\*)|[A-Z][A-Z\d]+(?=[ \t]*(?:[\r\n@*]|\p{Lu}\p{Ll}+ |[A-Z]\w*_))))+/uy;

function checkVariables({ value = "", valueRange }: WrittenTag, origin: Origin, problems: Problems): void {
  MORE_VARIABLES.lastIndex = valueRange[1];
  const more = MORE_VARIABLES.exec(origin.file.text)?.[0];
  if (more === undefined) return;
  const site: Site = { ...origin, range: [valueRange[1], valueRange[1] + more.length] };
  const names = more.split(/\s+/).filter((word) => word !== "" && word !== "or");
  const mends = [
    readingOf(
      site,
      "one variable, and help",
      more.replace(/\w+/g, (word) => (word === "or" ? word : `\`${word}\``)),
    ),
    readingOf(site, "several variables", names.map((name) => ` @env ${name}`).join("")),
  ];
  const whole: Site = { ...origin, range: [valueRange[0], site.range[1]] };
  problems.add("no-ambiguous-comment", "variables", whole, { first: value, rest: more.trim() }, mends);
}

const NAMING_TAGS: readonly TagName[] = ["alias", "long", "hiddenAlias", "renamedFrom"];

function checkNames(tag: TagName, site: Site, hasHelp: boolean, problems: Problems): void {
  const written = textAt(site);
  const [first = "", ...rest] = written.split(/\s+/);
  if (/[,"]/.test(written) || rest.length === 0) return;
  const arePlainWords = rest.length > 1 && rest.every((word) => /^\p{Ll}{3,}$/u.test(word));
  const isPhrase = rest.length > 1 && rest.some((word) => word.length > 1 && isJoiningWord(word));
  if (!written.endsWith(".") && !isPhrase && (hasHelp || !arePlainWords)) return;
  const mends = [
    readingOf(site, "several names", [first, ...rest].join(", ").replace(/\.$/, "")),
    readingOf(site, "one name, and help", `${first} ${capitalise(rest.join(" ")).replace(/\.?$/, ".")}`),
  ];
  problems.add("no-ambiguous-comment", "names", site, { tag, count: String(rest.length + 1) }, mends);
}

/** A value of several words, of which all but the first read as a sentence. */
function checkLongValue(tag: TagName, site: Site, hasHelp: boolean, problems: Problems): void {
  const written = textAt(site);
  const [, first, rest = ""] = /^([^\s"'`[{]\S*)(?<![,:;])\s+(\p{L}\S*\s.*)$/u.exec(written) ?? [];
  const words = rest.split(/\s+/);
  const opensSentence = /^\p{Lu}\S*\s+\p{Ll}/u.test(rest);
  const readsAsHelp = opensSentence || (words.length > 2 && words.some(isJoiningWord));
  if (first === undefined || !(hasHelp ? opensSentence && rest.endsWith(".") : readsAsHelp)) return;
  const mends = [
    readingOf(site, "one long value", JSON.stringify(written)),
    readingOf(site, `\`${first}\`, and help`, `${JSON.stringify(first)} ${rest}`),
  ];
  problems.add("no-ambiguous-comment", "longValue", site, { tag, first }, mends);
}

/** Reports what a comment says that its writer may have meant in another way. */
export function checkAmbiguities(
  { tags, inSentences, description }: DocComment,
  origin: Origin,
  problems: Problems,
): void {
  for (const written of inSentences) checkSentence(written, tags.includes(written), origin, problems);
  for (const written of tags) {
    const { name, spelling, valueRange } = written;
    if (name !== spelling || inSentences.includes(written)) continue;
    const site = { ...origin, range: valueRange };
    if (name === "env") checkVariables(written, origin, problems);
    else if (NAMING_TAGS.includes(name)) checkNames(name, site, description !== "", problems);
    else if (TAGS[name].value === "literal") checkLongValue(name, site, description !== "", problems);
  }
}
