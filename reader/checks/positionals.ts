import type { Argument, Body, Command, Spec } from "../model.js";
import { removeTag, type Problems } from "../problem.js";
import type { Site } from "../source/site.js";
import { isCollector, isNeeded } from "../traits.js";
import { bodiesIn, childrenOf } from "../walk.js";
import { blame, fieldPath } from "./blame.js";

/** The positionals so far that later ones must respect. */
interface Earlier {
  readonly optional?: Argument | undefined;
  readonly collector?: Argument | undefined;
  /** A parent command's collector, which only takes what its commands leave. */
  readonly parentCollector?: Argument | undefined;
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
    const rival = earlier.collector ?? earlier.parentCollector;
    if (isCollector(argument) && rival) {
      const blamed = blame(rival, argument, site);
      const mends = blamed === site ? [removeTag({ site, name: "positional" })] : [];
      problems.add("single-positional-collector", "secondCollector", blamed, names(rival), mends);
      return earlier;
    }
    const isOptional = !isNeeded(argument) || argument.sources.env.length > 0 || argument.sources.isSticky;
    const obstacle = earlier.collector ?? (isOptional || isSkippable ? undefined : earlier.optional);
    if (obstacle && !misplaced.has(obstacle)) {
      misplaced.add(obstacle);
      const id = earlier.collector ? "afterCollector" : "requiredAfterOptional";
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
        };
      }
    }
    return earlier;
  }

  function visitCommand(command: Command, parentCollector: Argument | undefined): void {
    const { collector } = visitBody(command.body, { parentCollector }, [], false);
    for (const child of childrenOf(command)) visitCommand(child, collector ?? parentCollector);
  }

  visitCommand(spec.root, undefined);
}
