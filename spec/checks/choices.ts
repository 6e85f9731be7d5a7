import type { Spec } from "../model.js";
import { textAt, type Mend } from "../problem.js";
import type { Reading } from "../read/reading.js";
import { argumentsOf, routesOf } from "../walk.js";
import { fieldPath } from "./blame.js";

/** Reports fallbacks whose source the program cannot see, and a `Choice` with only one source. */
export function checkChoices(spec: Spec, { problems, choices }: Reading, isWhole: boolean): void {
  for (const { command, parents } of routesOf(spec.root)) {
    const hasConfig = [...parents, command].some(({ body }) =>
      argumentsOf(body).some(({ configFile }) => configFile),
    );
    for (const argument of argumentsOf(command.body)) {
      const facts = choices.get(argument);
      if (!facts) continue;
      const { site, inner, fallbacks } = facts;
      const edit = (id: Mend["id"], text: string): Mend[] => [
        { id, data: { text }, range: site.range, text },
      ];
      if (!argument.choice) {
        const tag = fallbacks.find(({ name }) => name !== "default") ?? fallbacks[0];
        if (!tag) continue;
        const type = `Choice<${textAt(site)}>`;
        const data = { field: fieldPath(argument), tag: tag.name, type };
        problems.add(
          "choice-default-type",
          tag.name === "default" ? "defaultNeedsChoice" : "needsChoice",
          site,
          data,
          edit("wrap", type),
        );
        continue;
      }
      const tellsTrailing = argument.choice === "items" && argument.positional !== undefined;
      const hasFallback =
        fallbacks.length > 0 || argument.env !== undefined || (hasConfig && !argument.configFile);
      // A fault elsewhere may have hidden `@configFile` or `@envPrefix`.
      if (hasFallback || tellsTrailing || !isWhole) continue;
      const type = textAt(inner);
      const plain = argument.choice === "items" && /[|&]/.test(type) ? `(${type})` : type;
      problems.add(
        "choice-default-type",
        "noFallback",
        site,
        { field: fieldPath(argument), type },
        edit("unwrap", plain),
      );
    }
  }
}
