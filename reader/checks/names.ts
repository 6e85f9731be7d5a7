import type { Alternatives, Argument, Body, Command, Spec, Spelling } from "../model.js";
import type { Mend, Problems } from "../problem.js";
import { builtInOptions, matchKey } from "../traits.js";
import { childrenOf, isNameless } from "../walk.js";
import { addTag } from "./add-tag.js";
import { blame, fieldPath } from "./blame.js";

/** The arguments that a spelling means, in whichever alternatives have it. */
type Owners = Map<string, Argument>;

/** What two alternatives must agree on to share an argument: all that happens before one is chosen. */
function signature({ spellings, positional, value, handling, sources, help }: Argument): string {
  const facts = [
    spellings.map(({ name }) => name),
    positional?.mode,
    value,
    { ...handling, complete: undefined },
    [sources.env, sources.isSticky, help.isSecret],
  ];
  return JSON.stringify(facts, (_, value: unknown) => (typeof value === "bigint" ? `${value}n` : value));
}

function adviceFor({ name, negates, switchText }: Spelling, isReuse: boolean): string {
  if (!name.startsWith("--"))
    return isReuse
      ? "A `@prefix` does not change short names, so remove the `@short`"
      : "Give one of them another letter";
  if (isReuse) return "Give one of the records a `@prefix`";
  if (switchText !== undefined) return "Rename the value, or remove `@switches`";
  return negates
    ? "Remove the field that repeats the `--no-` form, or rename it"
    : "Rename one, or give it another name with `@long`";
}

function describeOwners(earlier: Argument, later: Argument): string {
  const [one, other] = [fieldPath(earlier), fieldPath(later)];
  if (earlier === later) return `\`${other}\` twice`;
  return one === other ? `two fields named \`${other}\`` : `both \`${one}\` and \`${other}\``;
}

/** The tags that would let two arguments keep a spelling, and the advice that offers them. */
function waysToShare(
  earlier: Argument,
  later: Argument,
  spelling: Spelling,
  isInherited: boolean,
): { advice: string; mends: Mend[] } {
  const positional = [later, earlier].find((each) => each.positional && spelling.name === `--${each.name}`);
  const tagged = (argument: Argument, tag: string): Mend[] => addTag(argument.site, tag, fieldPath(argument));
  if (positional)
    return { advice: ", or free the positional's name with `@noLong`", mends: tagged(positional, "noLong") };
  if (!isInherited) return { advice: "", mends: [] };
  return {
    advice:
      ", or keep both: `@local` keeps the parent's before the command word, and `@override` lets the command's take over",
    mends: [...tagged(earlier, "local"), ...tagged(later, "override")],
  };
}

function reportClash(
  earlier: Argument,
  later: Argument,
  spelling: Spelling,
  isInherited: boolean,
  problems: Problems,
): void {
  const site = blame(earlier, later, spelling.site);
  const owners = describeOwners(earlier, later);
  const advice = earlier === later ? "Remove or change one of its names" : adviceFor(spelling, site !== spelling.site);
  const more =
    earlier === later || site !== spelling.site
      ? { advice: "", mends: [] }
      : waysToShare(earlier, later, spelling, isInherited);
  problems.add(
    "no-name-collision",
    "option",
    site,
    { name: spelling.name, owners, advice: advice + more.advice },
    more.mends,
  );
}

/** Adds a command's names to those of its siblings, and reports any that is taken. */
function claimWords(spec: Spec, command: Command, words: Map<string, Command>, problems: Problems): void {
  for (const { name, site } of command.spellings) {
    const key = matchKey(spec, name);
    const earlier = words.get(key);
    if (earlier) problems.add("no-name-collision", "command", site, { name, other: earlier.path.join(" ") });
    else words.set(key, command);
  }
}

/**
 * Reports options and commands that share a spelling. `ambiguous` alternatives have been reported,
 * and telling their members apart may well end what they share.
 */
export function checkNames(spec: Spec, ambiguous: ReadonlySet<Alternatives>, problems: Problems): void {
  const builtIns = builtInOptions(spec).map((name) => matchKey(spec, name));
  /** What the command being visited has from its parents. */
  let inherited: Owners = new Map();

  /** Adds a body's spellings to `own`. `outer` holds those that are active around it. */
  function visitBody(body: Body, outer: readonly Owners[], own: Owners): void {
    for (const field of body.fields) {
      if (field.kind === "group") visitBody(field.body, outer, own);
      else if (field.kind === "argument") visitArgument(field, outer, own);
      else if (field.kind === "alternatives") visitAlternatives(field, outer, own);
    }
  }

  function visitAlternatives(field: Alternatives, outer: readonly Owners[], own: Owners): void {
    if (field.selector) visitArgument(field.selector, outer, own);
    const merged: Owners = new Map();
    const compared = new Set<Argument>();
    for (const member of field.members) {
      const added: Owners = new Map();
      visitBody(member.body, [...outer, own], added);
      for (const [name, argument] of added) {
        const other = merged.get(name);
        if (!other) merged.set(name, argument);
        if (!other || ambiguous.has(field) || compared.has(argument)) continue;
        compared.add(argument);
        if (signature(other) === signature(argument)) continue;
        problems.add("no-name-collision", "shared", blame(other, argument, argument.site), { name });
      }
    }
    for (const [key, argument] of merged) own.set(key, argument);
  }

  /** An argument gets one report, however many of its spellings are taken. */
  function visitArgument(argument: Argument, outer: readonly Owners[], own: Owners): void {
    let clash: { spelling: Spelling; earlier: Argument | undefined; isInherited: boolean } | undefined;
    for (const spelling of argument.spellings.filter(({ isImplied }) => !isImplied)) {
      const key = matchKey(spec, spelling.name);
      const beside = own.get(key) ?? outer.find((owners) => owners.has(key))?.get(key);
      const isTakenAbove = !argument.handling.overrides && (inherited.has(key) || builtIns.includes(key));
      if (beside || isTakenAbove) clash ??= { spelling, earlier: beside ?? inherited.get(key), isInherited: !beside };
      else own.set(key, argument);
    }
    // Alternatives share a positional by its label too, even if it has no name.
    if (argument.spellings.length === 0) own.set(argument.label, argument);
    if (clash?.earlier) reportClash(clash.earlier, argument, clash.spelling, clash.isInherited, problems);
    else if (clash) {
      const { site, name } = clash.spelling;
      const mends = addTag(argument.site, argument.positional ? "noLong" : "override", fieldPath(argument));
      problems.add("no-name-collision", "builtIn", site, { name: matchKey(spec, name) }, mends);
    }
  }

  function visitCommand(command: Command, above: Owners, beside: readonly Owners[] = []): void {
    const own: Owners = new Map();
    inherited = above;
    visitBody(command.body, beside, own);
    const children = childrenOf(command);
    if (children.length === 0) return;
    const below = new Map([...above, ...[...own].filter(([, { handling }]) => !handling.isLocal)]);
    const words = new Map<string, Command>();
    for (const child of children) {
      claimWords(spec, child, words, problems);
      // No word parts the options of a command with no name from those of its parents.
      visitCommand(child, below, isNameless(child) ? [above, own] : []);
    }
  }

  visitCommand(spec.root, new Map());
}
