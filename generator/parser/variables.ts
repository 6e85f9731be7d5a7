import { code, type Code } from "../code/code.js";
import { memberNameType } from "./alternatives.js";
import type { Level } from "./level.js";

/** Declares the variables of a command's arguments and alternatives. */
export function declareVariables({ slots, selectors }: Level): Code[] {
  return [
    ...[...slots.values()].flatMap(({ variable, type, trailingFrom }) => [
      code`let ${variable}: ${type} | undefined;`,
      ...(trailingFrom ? [code`let ${trailingFrom} = 0;`] : []),
    ]),
    ...[...selectors].flatMap(([field, selector]) =>
      field.kind === "alternatives" ? code`let ${selector}: ${memberNameType(field)} | undefined;` : [],
    ),
  ];
}
