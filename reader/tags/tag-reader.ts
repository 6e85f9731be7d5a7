import { removeTag, replaceWith, type Mend, type Problems } from "../problem.js";
import type { Site } from "../source/site.js";
import { checkAmbiguities } from "./ambiguities.js";
import { hasTag, type DocComment, type WrittenTag } from "./doc-comment.js";
import { needsValue, TAGS, tagSyntax, type TagName } from "./table.js";

/** A doc comment, and how the linted file reaches it. */
export interface Doc {
  readonly comment: DocComment;
  readonly origin: Omit<Site, "range">;
}

export interface Tag {
  readonly name: TagName;
  /** Empty if it has none. */
  readonly value: string;
  readonly site: Site;
  readonly valueSite: Site;
}

/** Tags that other tools also use, so that having no effect here is no fault. */
const SHARED_TAGS: readonly TagName[] = ["example", "deprecated", "override"];

/**
 * Knows which tags of a spec were used. A reader asks only for the tags that apply to what it is
 * reading, so any tag that is left over has no effect.
 */
export class TagLedger {
  readonly problems: Problems;
  readonly #opened = new Map<DocComment, { tags: Tag[]; isSound: boolean }>();
  readonly #expected: Tag[] = [];
  /** By their sites, which a tag keeps when its value is rewritten. */
  readonly #used = new Set<Site>();
  /** The tags whose values were refused. */
  readonly malformed = new Set<Tag>();

  constructor(problems: Problems) {
    this.problems = problems;
  }

  /** Opens doc comments for reading. The nearest comes first, and its tags win. */
  open(docs: readonly Doc[]): Tags {
    const opened = docs.map((doc) => {
      let entry = this.#opened.get(doc.comment);
      if (!entry) this.#opened.set(doc.comment, (entry = this.#check(doc)));
      else if (!entry.isSound) this.problems.faultCount++;
      return entry.tags;
    });
    const description = docs.find(({ comment }) => comment.description)?.comment.description ?? "";
    return new Tags(this, [...new Set(opened.flat())], description);
  }

  use(tag: Tag): void {
    this.#used.add(tag.site);
  }

  /** Opens comments whose other tags may serve another use of their type, so none is held to have an effect. */
  borrow(docs: readonly Doc[]): Tags {
    const mark = this.mark();
    const tags = this.open(docs);
    this.excuseOpenedSince(mark);
    return tags;
  }

  mark(): number {
    return this.#expected.length;
  }

  /** After a fault, what its neighbours would have done is unknown, so they are not reported. */
  excuseOpenedSince(mark: number): void {
    this.#expected.length = mark;
  }

  reportUnused(): void {
    for (const tag of this.#expected) {
      if (this.#used.has(tag.site) || SHARED_TAGS.includes(tag.name)) continue;
      const data = { tag: tag.name, place: TAGS[tag.name].on };
      this.problems.add("valid-tag", "noEffect", tag.site, data, [removeTag(tag)]);
    }
  }

  #check(doc: Doc): { tags: Tag[]; isSound: boolean } {
    const faultsBefore = this.problems.faultCount;
    checkAmbiguities(doc.comment, doc.origin, this.problems);
    const tags: Tag[] = [];
    const names = new Set<TagName>();
    // Another spec, used as a part of this one, keeps its own tags.
    const isSpec = hasTag(doc.comment, "argParser");
    for (const written of doc.comment.tags) {
      const tag = this.#checkTag(doc, written, names);
      if (!tag) continue;
      names.add(tag.name);
      tags.push(tag);
      if (!isSpec) this.#expected.push(tag);
    }
    return { tags, isSound: this.problems.faultCount === faultsBefore };
  }

  /** Holds the tags of the spec's own comment to account, as other comments' always are. */
  expectUse(tags: readonly Tag[]): void {
    for (const tag of tags) this.#expected.push(tag);
  }

  #checkTag({ origin: { file, via } }: Doc, written: WrittenTag, earlier: ReadonlySet<TagName>): Tag | undefined {
    const { name, nameRange, valueRange } = written;
    const origin = { file, via };
    const site = { ...origin, range: [nameRange[0], valueRange[1]] as const };
    const tag = { name, value: written.value ?? "", site, valueSite: { ...origin, range: valueRange } };

    if (written.spelling !== name) {
      const nameSite = { ...origin, range: nameRange };
      const touchesValue = written.value !== undefined && valueRange[0] === nameRange[1];
      const mend = replaceWith(nameSite, `@${name}${touchesValue ? " " : ""}`);
      this.problems.add("valid-tag", "misspelt", nameSite, { written: written.spelling, tag: name }, [mend]);
    } else if (!TAGS[name].repeats && earlier.has(name)) {
      this.problems.add("valid-tag", "repeated", site, { tag: name }, [removeTag(tag)]);
    } else if (written.value === undefined && needsValue(name)) {
      const reason = `it needs a value, as in \`${tagSyntax(name)}\``;
      this.problems.add("valid-tag", "malformed", site, { tag: name, reason });
    } else return tag;
    return undefined;
  }
}

/** The tags that apply to one thing. Asking for a tag counts as using it. */
export class Tags {
  readonly list: readonly Tag[];
  readonly description: string;
  readonly #ledger: TagLedger;

  constructor(ledger: TagLedger, list: readonly Tag[], description: string) {
    this.#ledger = ledger;
    this.list = list;
    this.description = description;
  }

  /** These tags, then those of further comments. */
  and(docs: readonly Doc[]): Tags {
    if (docs.length === 0) return this;
    const more = this.#ledger.open(docs);
    return new Tags(this.#ledger, [...new Set([...this.list, ...more.list])], this.description || more.description);
  }

  /** These tags, with other values for some of them. */
  rewritten(valueOf: (tag: Tag) => string): Tags {
    const list = this.list.map((tag) => {
      const value = valueOf(tag);
      return value === tag.value ? tag : { ...tag, value };
    });
    return new Tags(this.#ledger, list, this.description);
  }

  /** Looks at a tag without using it. */
  peek(name: TagName): Tag | undefined {
    return this.list.find((tag) => tag.name === name);
  }

  all(name: TagName): Tag[] {
    const tags = this.list.filter((tag) => tag.name === name);
    for (const tag of tags) this.#ledger.use(tag);
    return tags;
  }

  get(name: TagName): Tag | undefined {
    return this.peek(name) && this.all(name)[0];
  }

  has(name: TagName): boolean {
    return this.get(name) !== undefined;
  }

  isMalformed(name: TagName): boolean {
    const tag = this.peek(name);
    return tag !== undefined && this.#ledger.malformed.has(tag);
  }

  malformed(tag: Tag, reason: string, mends: readonly Mend[] = []): undefined {
    this.#ledger.use(tag);
    this.#ledger.malformed.add(tag);
    this.#ledger.problems.add("valid-tag", "malformed", tag.site, { tag: tag.name, reason }, mends);
  }

  contradiction(tag: Tag, other: string, reason: string): undefined {
    this.#ledger.use(tag);
    const data = { tag: tag.name, other, reason };
    this.#ledger.problems.add("valid-tag", "contradictory", tag.site, data, [removeTag(tag)]);
  }

  /** Reports the later of two tags that exclude each other, if both are here. */
  exclude(one: TagName, other: TagName, reason: string): void {
    const first = this.list.find(({ name }) => name === one || name === other);
    const second = first && this.peek(first.name === one ? other : one);
    if (first && second) this.contradiction(second, `\`@${first.name}\``, reason);
  }
}

/** One word of a tag's value. */
export interface Word {
  readonly name: string;
  readonly site: Site;
}

/** The words of a tag that takes several. */
export function namesIn(tag: Tag): Word[] {
  const { file, range } = tag.valueSite;
  const quote = file.text[range[0]] === '"' && !tag.value.startsWith('"') ? 1 : 0;
  return [...tag.value.matchAll(/[^\s,]+/g)].map(({ 0: name, index }) => {
    const start = range[0] + quote + index;
    return { name, site: { ...tag.valueSite, range: [start, start + name.length] } };
  });
}
