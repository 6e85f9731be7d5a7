import type { Argument, Body, Command, Spec } from "../model.js";
import { removeTag, type Problems } from "../problem.js";
import type { Site } from "../source/site.js";
import { isCollector, isNeeded } from "../traits.js";
import { bodiesIn, childrenOf, heldAlternatives } from "../walk.js";
import { blame, fieldPath } from "./blame.js";

/** The positionals so far that later ones must respect. */
interface Earlier {
  readonly optional?: Argument | undefined;
  readonly collector?: Argument | undefined;
  /** A parent command's collector, which only takes what its commands leave. */
  readonly parentCollector?: Argument | undefined;
  /** The collector of what follows `--`, here or in a parent. */
  readonly trailing?: Argument | undefined;
  /** Whether the command could fill a positional from the end of its words. */
  readonly fillsFromEnd: boolean;
}

/** Reports a second collector, and positionals in an order that no command line could fill. */
export function checkPositionals(spec: Spec, problems: Problems): void {
  // A positional that comes too early is one fault, however many follow it.
  const misplaced = new Set<Argument>();

  function visitArgument(argument: Argument, site: Site, earlier: Earlier, isSkippable: boolean): Earlier {
    const names = (other: Argument): Record<string, string> => ({
      field: fieldPath(argument),
      other: fieldPath(other),
    });
    const isTrailing = argument.positional?.mode === "trailing";
    const rival = isTrailing ? earlier.trailing : (earlier.collector ?? earlier.parentCollector);
    if (isCollector(argument) && rival) {
      const blamed = blame(rival, argument, site);
      const mends = blamed === site ? [removeTag({ site, name: "positional" })] : [];
      problems.add("single-positional-collector", "secondCollector", blamed, names(rival), mends);
      return earlier;
    }
    if (isTrailing) return { ...earlier, trailing: argument };
    const isOptional = !isNeeded(argument) || argument.sources.env.length > 0 || argument.sources.isSticky;
    const isOneWord = !argument.value.isTuple || argument.value.separator !== undefined;
    const canBeLast =
      earlier.fillsFromEnd &&
      earlier.collector?.positional?.mode === "plain" &&
      !earlier.collector.value.isTuple &&
      !isOptional &&
      !isSkippable &&
      isOneWord;
    const collector = canBeLast ? undefined : earlier.collector;
    const obstacle = collector ?? (isOptional || isSkippable ? undefined : earlier.optional);
    if (obstacle && !misplaced.has(obstacle)) {
      misplaced.add(obstacle);
      const id = collector ? "afterCollector" : "requiredAfterOptional";
      problems.add("positional-order", id, blame(obstacle, argument, site), names(obstacle));
    }
    if (isCollector(argument)) return { ...earlier, collector: argument };
    return isOptional ? { ...earlier, optional: earlier.optional ?? argument } : earlier;
  }

  function visitBody(body: Body, before: Earlier, seen: Argument[], isSkippable: boolean): Earlier {
    let earlier = before;
    for (const field of body.fields) {
      if (field.kind === "argument" && field.positional) {
        const canSkip = isSkippable && earlier.optional === before.optional;
        earlier = visitArgument(field, field.positional.site, earlier, canSkip);
        seen.push(field);
      } else if (field.kind === "group" || field.kind === "alternatives") {
        const count = seen.length;
        const canSkip = isSkippable || field.absence !== undefined;
        const outcomes = bodiesIn(field).map((each) => visitBody(each, earlier, seen, canSkip));
        earlier = {
          ...earlier,
          optional: outcomes.find(({ optional }) => optional)?.optional ?? (field.absence ? seen[count] : undefined),
          collector: outcomes.find(({ collector }) => collector)?.collector,
          trailing: outcomes.find(({ trailing }) => trailing)?.trailing,
        };
      }
    }
    return earlier;
  }

  function visitCommand(command: Command, parentCollector?: Argument, parentTrailing?: Argument): void {
    const children = childrenOf(command);
    const start = {
      parentCollector,
      trailing: parentTrailing,
      fillsFromEnd: children.length === 0 && !heldAlternatives(command),
    };
    const { collector, trailing } = visitBody(command.body, start, [], false);
    for (const child of children) visitCommand(child, collector ?? parentCollector, trailing);
  }

  visitCommand(spec.root);
}
