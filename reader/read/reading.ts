import { referenceFor, type Reference } from "../call.js";
import type { Argument, Settings } from "../model.js";
import type { Problems } from "../problem.js";
import { typeText, type Site } from "../source/site.js";
import type { Tag, TagLedger, Tags } from "../tags/tag-reader.js";
import { primitive, union, type FaultShape, type Shape } from "../types/shape.js";
import { isIdentifier } from "../words.js";

export const MAX_DEPTH = 32;
export const MAX_ARGUMENTS = 10_000;

/** A name in a tag, to be looked up once it is known where the block is. */
export interface NameUse {
  readonly name: string;
  readonly tag: Tag;
  readonly reference?: Reference;
  /** The type that a function must return, where that is known. */
  readonly returns?: Shape;
  /** How a suggestion writes that type. */
  readonly returnText?: string;
}

/** What `choice-default-type` needs to know about an argument. */
export interface ChoiceFacts {
  /** The `Choice<T>` itself, or the type that a suggestion would wrap. */
  readonly site: Site;
  readonly inner: Site;
  readonly fallbacks: readonly Tag[];
}

/** The state of reading one spec. */
export interface Reading {
  readonly problems: Problems;
  readonly ledger: TagLedger;
  readonly settings: Settings;
  readonly uses: NameUse[];
  readonly choices: Map<Argument, ChoiceFacts>;
  /** Each `@local`, which only has an effect if its command turns out to have commands. */
  readonly localTags: { readonly tag: Tag; readonly commandPath: readonly string[] }[];
  argumentCount: number;
  /** Records and their fields, after expansion. */
  partCount: number;
  /** Set if a record contains itself. */
  isEndless: boolean;
  /** Set while a member of a library's type is read. */
  readonly isInLibraryMember?: true;
}

/** Ends the reading of a spec that has passed a limit. */
export class LimitReached extends Error {
  readonly site: Site;

  constructor(site: Site, reason: string) {
    super(reason);
    this.site = site;
  }
}

export function reportFault({ problems }: Reading, { id, site, reason }: Omit<FaultShape, "kind">): undefined {
  if (id === "limit") throw new LimitReached(site, reason);
  problems.add("supported-type", id, site, { type: typeText(site), reason });
}

/** The function or value that a tag names. */
export function useName(
  reading: Reading,
  tags: Tags,
  tag: Tag,
  details: Partial<Omit<NameUse, "tag">> = {},
): Reference | undefined {
  const name = details.name ?? tag.value.replace(/\(\)$/, "");
  const namesModule = /^\.{0,2}\/|.#/.test(name);
  if (namesModule && tag.name !== "handler") {
    return tags.malformed(tag, "only `@handler` may name a module; import the function, and give its name");
  }
  if (namesModule && !isIdentifier(/.#([^#]*)$/.exec(name)?.[1] ?? "")) {
    return tags.malformed(
      tag,
      "a path must end in `#` and the name of an export, as in `./build.ts#build` or `./build.ts#default`",
    );
  }
  if (!namesModule && !name.split(".").every(isIdentifier)) {
    return tags.malformed(tag, `\`${name}\` is not a name; give it the name of something in scope`);
  }
  const reference = referenceFor(name, tag.name);
  reading.uses.push({ ...details, name, tag, reference });
  return reference;
}

/** What a validator returns. `null` and `false` are harmless, but `true` suggests a predicate. */
function messageOrNothing({ site }: Tag): Pick<NameUse, "returns" | "returnText"> {
  const harmless = (["string", "undefined", "null"] as const).map((name) => primitive(name, site));
  const returns = union([...harmless, { kind: "literal", value: false, site }], site);
  return { returns, returnText: "string | undefined" };
}

/** The functions that every occurrence of a tag names. */
export function useNames(reading: Reading, tags: Tags, name: "validate" | "middleware"): Reference[] {
  return tags
    .all(name)
    .flatMap((tag) => useName(reading, tags, tag, name === "validate" ? messageOrNothing(tag) : {}) ?? []);
}
