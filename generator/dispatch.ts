import type { Reference } from "../reader/call.js";
import type { Body, Command, Spec } from "../reader/model.js";
import { allCommands, commandsField } from "../reader/walk.js";
import { Code, code, primitiveLiteral, verbatim } from "./code/code.js";
import { commas, property } from "./code/syntax.js";
import { localName, type Naming } from "./naming.js";

/** A top-level statement of a block. */
export interface Declaration {
  readonly name: Code;
  readonly summary: string;
  readonly declaration: Code;
}

interface Handler {
  readonly reference: Reference;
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
function handlerCall({ path }: Command, handler: Handler, middleware: readonly Reference[], contextAt: Code): Code {
  const operands = commas([
    bound(handler.reference),
    handler.value,
    code`${contextAt}(${commas(path.map(primitiveLiteral))})`,
  ]);
  if (middleware.length === 0) return code`argsHandle(${operands})`;
  return code`argsHandleWithin([${commas(middleware.map(bound))}], ${operands})`;
}

/** The statements that find the chosen command and return its handler's exit code. */
function findHandler(
  command: Command,
  value: Code,
  contextAt: Code,
  outer?: Handler,
  wrappers: readonly Reference[] = [],
): Code {
  const handler = command.handler ? { reference: command.handler, value } : outer;
  const middleware = [...wrappers, ...command.middleware];
  const handled = handler && handlerCall(command, handler, middleware, contextAt);
  const field = commandsField(command);
  if (!field) return code`return ${handled};`;
  const chosen = (keysToCommands(command.body) ?? []).reduce(property, value);
  const clauses = field.commands.map(
    (child) => code`
      case ${child.path.at(-1)}:
        ${findHandler(child, chosen, contextAt, handler, middleware)}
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

/** The type of `services`, which must suit every handler and all middleware. */
function servicesType(spec: Spec, name: Code): Code {
  const wanted = new Map<string, Code>();
  const want = (reference: Reference, contextIndex: number): void => {
    wanted.set(reference.name, code`ArgsServicesOf<typeof ${verbatim(reference.name)}, ${contextIndex}>`);
  };
  for (const { handler, middleware } of allCommands(spec)) {
    if (handler) want(handler, 1);
    for (const wrapper of middleware) want(wrapper, 0);
  }
  return code`type ${name} = ${new Code([...wanted.values()].map(({ text }) => text).join(" &\n  "))};`;
}

/** What `runArgs` needs: the function that calls the chosen command's handler, and the type of its services. */
export function writeDispatch(spec: Spec, naming: Naming): { services: Declaration; dispatch: Declaration } {
  const [services, dispatch] = [naming.take("Args", ["services"]), naming.take("args", ["dispatch"])];
  const [root, contextAt] = [localName(spec, "root"), localName(spec, "contextAt")];
  const type = verbatim(spec.typeName);
  const declaration = code`
    async function ${dispatch}(${root}: ${type}, ${contextAt}: ArgsContextAt<${type}>): Promise<number> {
      ${findHandler(spec.root, root, contextAt)}
    }
  `;
  return {
    services: {
      name: services,
      summary: "The services that the handlers ask for.",
      declaration: servicesType(spec, services),
    },
    dispatch: { name: dispatch, summary: "Calls the handler of the chosen command.", declaration },
  };
}
