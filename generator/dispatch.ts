import type { Reference } from "../reader/call.js";
import type { Body, Command, Spec } from "../reader/model.js";
import { commandsField, wordsOf } from "../reader/walk.js";
import { Code, code, primitiveLiteral, verbatim } from "./code/code.js";
import { WIDTH } from "./code/print.js";
import { commas, property } from "./code/syntax.js";
import { localName, type Naming } from "./naming.js";

/** A top-level statement of a block. */
export interface Declaration {
  readonly name: Code;
  readonly summary: string;
  readonly declaration: Code;
}

interface Handler {
  readonly callee: Code;
  readonly value: Code;
}

/** The keys that lead from a command's object to the object of the command chosen inside it. */
function keysToCommands({ fields }: Body): string[] | undefined {
  for (const field of fields) {
    if (field.kind === "commands") return field.key === undefined ? [] : [field.key];
    const rest = field.kind === "group" ? keysToCommands(field.body) : undefined;
    if (rest && field.key !== undefined) return [field.key, ...rest];
  }
  return undefined;
}

/** A function of the user's, to be called by a helper. A method keeps its object. */
export function bound({ name }: Reference): Code {
  const owner = name.split(".").slice(0, -1).join(".");
  return verbatim(owner ? `${name}.bind(${owner})` : name);
}

/** The value is passed at once, because a closure would lose what the switch has narrowed. */
function handlerCall(command: Command, handler: Handler, middleware: readonly Reference[], contextAt: Code): Code {
  const operands = [
    ...(middleware.length > 0 ? [code`[${commas(middleware.map(bound))}]`] : []),
    handler.callee,
    handler.value,
    code`${contextAt}(${commas(wordsOf(command).map(primitiveLiteral))})`,
  ];
  const adds = middleware.some(({ addsNothing }) => !addsNothing);
  const handle = adds ? code`argsHandleProvided` : middleware.length > 0 ? code`argsHandleWithin` : code`argsHandle`;
  const oneLine = code`${handle}(${commas(operands)})`;
  // It stands after `return`, in a `switch` for each word of its path.
  if (oneLine.text.length + 4 * command.path.length + "  return args;".length <= WIDTH) return oneLine;
  return code`
    ${handle}(
      ${operands.map((operand) => code`${operand},`)}
    )
  `;
}

/** A handler as a value and as a type, whether it is in scope or in a module that is yet to be loaded. */
function handlerCode(reference: Reference, naming: Naming): { value: Code; type: Code } {
  if (!reference.source) return { value: bound(reference), type: code`typeof ${verbatim(reference.name)}` };
  const { value, type } = naming.load(reference.source);
  return { value: code`argsLazy(async () => ${verbatim(value)})`, type: verbatim(type) };
}

/** The statements that find the chosen command and return its handler's exit code. */
function findHandler(
  command: Command,
  value: Code,
  { contextAt, naming }: { contextAt: Code; naming: Naming },
  outer?: Handler,
  wrappers: readonly Reference[] = [],
): Code {
  const handler = command.handler ? { callee: handlerCode(command.handler, naming).value, value } : outer;
  const middleware = [...wrappers, ...command.middleware];
  const handled = handler && handlerCall(command, handler, middleware, contextAt);
  const field = commandsField(command);
  if (!field) return code`return ${handled};`;
  const chosen = (keysToCommands(command.body) ?? []).reduce(property, value);
  const clauses = field.commands.map(
    (child) => code`
      case ${child.path.at(-1) || code`undefined`}:
        ${findHandler(child, chosen, { contextAt, naming }, handler, middleware)}
    `,
  );
  const isOptional = field.absence !== undefined;
  return code`
    switch (${isOptional ? code`${chosen}?.command` : code`${chosen}.command`}) {
      ${clauses}
      default:
        return ${isOptional && handled ? handled : 1};
    }
  `;
}

/** What each function on and below a command asks for that the middleware above it does not add. */
function servicesWanted(command: Command, naming: Naming, outer?: Reference, above: readonly Reference[] = []): Code[] {
  const unmet = (wanted: Code, wrappers: readonly Reference[]): Code =>
    wrappers
      .filter(({ addsNothing }) => !addsNothing)
      .reduceRight((inner, { name }) => code`ArgsUnmet<${inner}, typeof ${verbatim(name)}>`, wanted);
  const [handler, middleware] = [command.handler ?? outer, [...above, ...command.middleware]];
  const field = commandsField(command);
  const mayRunHere = handler && (!field || field.absence !== undefined);
  return [
    ...(mayRunHere ? [unmet(code`ArgsServicesOf<${handlerCode(handler, naming).type}, 1>`, middleware)] : []),
    ...command.middleware.map(({ name }, index) =>
      unmet(code`ArgsServicesOf<typeof ${verbatim(name)}, 0>`, middleware.slice(0, above.length + index)),
    ),
    ...(field?.commands ?? []).flatMap((child) => servicesWanted(child, naming, handler, middleware)),
  ];
}

/** The type of `services`, which must suit every handler and all middleware. */
function servicesType(spec: Spec, name: Code, naming: Naming): Code {
  const wanted = new Set(servicesWanted(spec.root, naming).map(({ text }) => text));
  return code`type ${name} = ${new Code([...wanted].join(" &\n  "))};`;
}

/** What `runArgs` needs: the function that calls the chosen command's handler, and the type of its services. */
export function writeDispatch(spec: Spec, naming: Naming): { services: Declaration; dispatch: Declaration } {
  const [services, dispatch] = [naming.take("Args", ["services"]), naming.take("args", ["dispatch"])];
  const [root, contextAt] = [localName(spec, "root"), localName(spec, "contextAt")];
  const type = verbatim(spec.typeName);
  const declaration = code`
    async function ${dispatch}(${root}: ${type}, ${contextAt}: ArgsContextAt<${type}>): Promise<number> {
      ${findHandler(spec.root, root, { contextAt, naming })}
    }
  `;
  return {
    services: {
      name: services,
      summary: "The services that the handlers ask for.",
      declaration: servicesType(spec, services, naming),
    },
    dispatch: { name: dispatch, summary: "Calls the handler of the chosen command.", declaration },
  };
}
