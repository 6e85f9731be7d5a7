import type { Argument, Body, Command, Spec, Spelling } from "../model.js";
import type { Problems } from "../problem.js";
import { builtInOptions, childrenOf, matchKey } from "../walk.js";
import { blame, fieldPath } from "./blame.js";

/** The arguments that a spelling means, in whichever alternatives have it. */
type Owners = Map<string, Argument>;

/** What two alternatives must agree on to share an argument: all that happens before one is chosen. */
function signature(argument: Argument): string {
  const {
    form,
    parts,
    isTuple,
    collection,
    separator,
    wholeChecks,
    flagValues,
    lastWins,
    optionalValue,
    allowHyphenValues,
    env,
    isSticky,
    isSecret,
  } = argument;
  const names = argument.spellings.map(({ name }) => name);
  const facts = [
    names,
    form,
    parts,
    isTuple,
    collection,
    separator,
    wholeChecks,
    flagValues,
    lastWins,
    optionalValue,
    allowHyphenValues,
    env,
    isSticky,
    isSecret,
    argument.positional?.mode,
  ];
  return JSON.stringify(facts, (_, value: unknown) =>
    typeof value === "function" ? value.name : typeof value === "bigint" ? `${value}n` : value,
  );
}

/** Reports options and commands that share a spelling. */
export function checkNames(spec: Spec, problems: Problems): void {
  const builtIns = builtInOptions(spec);

  function report(earlier: Argument, later: Argument, spelling: Spelling): void {
    const site = blame(earlier, later, spelling.site);
    const isReuse = site !== spelling.site && earlier !== later;
    const advice = isReuse
      ? "Give one of the records a `@prefix`"
      : spelling.name[1] === "-"
        ? "Rename one, or give it another name with `@long`"
        : "Give one of them another letter";
    const owners =
      earlier === later
        ? `\`${fieldPath(later)}\` twice`
        : `both \`${fieldPath(earlier)}\` and \`${fieldPath(later)}\``;
    problems.add("no-name-collision", "option", site, { name: spelling.name, owners, advice });
  }

  /** Adds a body's spellings to `own`. `outer` holds those that are active around it. */
  function visitBody(body: Body, outer: readonly Owners[], own: Owners): void {
    for (const field of body.fields) {
      if (field.kind === "group") visitBody(field.body, outer, own);
      if (field.kind === "argument") visitArgument(field, outer, own);
      if (field.kind !== "alternatives") continue;
      const merged: Owners = new Map();
      for (const member of field.members) {
        const added: Owners = new Map();
        visitBody(member.body, [...outer, own], added);
        for (const [key, argument] of added) {
          const other = merged.get(key);
          if (!other) merged.set(key, argument);
          else if (signature(other) !== signature(argument)) {
            problems.add("no-name-collision", "shared", blame(other, argument, argument.site), {
              name: key,
            });
          }
        }
      }
      for (const [key, argument] of merged) own.set(key, argument);
    }
  }

  function visitArgument(argument: Argument, outer: readonly Owners[], own: Owners): void {
    let isReported = false;
    for (const spelling of argument.spellings) {
      const key = matchKey(spec, spelling.name);
      const earlier = own.get(key) ?? outer.find((owners) => owners.has(key))?.get(key);
      if (!earlier && !builtIns.includes(key)) own.set(key, argument);
      else if (isReported) continue;
      else if (earlier) report(earlier, argument, spelling);
      else problems.add("no-name-collision", "builtIn", spelling.site, { name: key });
      isReported ||= own.get(key) !== argument || earlier !== undefined;
    }
  }

  function visitCommand(command: Command, outer: readonly Owners[]): void {
    const own: Owners = new Map();
    visitBody(command.body, outer, own);
    const words = new Map<string, Command>();
    for (const child of childrenOf(command)) {
      for (const { name, site } of child.spellings) {
        const earlier = words.get(matchKey(spec, name));
        if (!earlier) words.set(matchKey(spec, name), child);
        else
          problems.add("no-name-collision", "command", site, {
            name,
            other: earlier.path.join(" "),
          });
      }
      visitCommand(child, [...outer, own]);
    }
  }

  visitCommand(spec.root, []);
}
