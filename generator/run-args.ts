import type { Body, Command, Reference, Spec } from "../spec/model.js";
import { commandsField, routesOf } from "../spec/walk.js";
import { call, chain, code, lines, literal, property, verbatim, type Code } from "./code/code.js";
import { publicNames, type Emitter } from "./emitter.js";
import { caseClause } from "./parser/cases.js";

export function hasHandlers(spec: Spec): boolean {
  return routesOf(spec.root).some(({ command }) => command.handler);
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

interface Handler {
  readonly reference: Reference;
  readonly value: Code;
}

/** The statements that find the chosen command and return its handler's exit code. */
function dispatch(
  emitter: Emitter,
  command: Command,
  value: Code,
  outer: Handler | undefined,
  wrappers: readonly Reference[],
): Code {
  const handler = command.handler ? { reference: command.handler, value } : outer;
  const middleware = [...wrappers, ...command.middleware];
  const context = code`{ ...context, commandPath: ${literal(command.path)} }`;
  const wrapping = literal(middleware.map((reference) => emitter.pass(reference)));
  // The value is passed at once, because a closure would lose what the switch has narrowed.
  const operands = handler && [emitter.pass(handler.reference), handler.value, context];
  const handled =
    operands &&
    (middleware.length > 0 ? call("argsHandleWithin", wrapping, ...operands) : call("argsHandle", ...operands));
  const field = commandsField(command);
  if (!field) return code`return ${handled};`;
  const chosen = (keysToCommands(command.body) ?? []).reduce(property, value);
  const clauses = field.commands.map((child) =>
    caseClause(child.path.slice(-1), [dispatch(emitter, child, chosen, handler, middleware)]),
  );
  const isOptional = field.absence !== undefined;
  return code`
    switch (${chosen}${isOptional ? code`?.` : code`.`}command) {
      ${clauses}
      default:
        ${isOptional && handled ? code`return ${handled};` : code`return 1;`}
    }
  `;
}

/** `runArgs`. Its `services` must suit every handler and all middleware. */
export function writeRunner(emitter: Emitter, parse: Code, argvType: Code): Code {
  const { spec } = emitter;
  const commands = routesOf(spec.root).map(({ command }) => command);
  const wanted = new Map<string, Code>();
  for (const { handler, middleware } of commands) {
    const users = [
      ...(handler ? [{ name: handler.name, index: 1 }] : []),
      ...middleware.map(({ name }) => ({ name, index: 0 })),
    ];
    for (const { name, index } of users) wanted.set(name, code`ArgsServicesOf<typeof ${verbatim(name)}, ${index}>`);
  }
  const services = emitter.declareType(
    ["services"],
    "The services that the handlers ask for.",
    chain("&", [...wanted.values()]),
  );
  const run = emitter.declare(
    ["dispatch"],
    "Calls the handler of the chosen command.",
    (name) => code`
    async function ${name}(context: {
      root: ${verbatim(spec.typeName)};
      signal: AbortSignal;
      services: never; // Checked against every handler's where the program passes them.
    }): Promise<number> {
      ${lines([code`const { root } = context;`, dispatch(emitter, spec.root, code`root`, undefined, [])])}
    }
  `,
  );
  return code`
    async function ${verbatim(publicNames(spec).run)}(
      ...[options]: ArgsRunParameters<${argvType}, ${services}>
    ): Promise<number> {
      const result = ${parse}(options?.argv ?? process.argv.slice(2));
      if (result.kind !== "ok") {
        argsWrite(result.kind === "print" ? 1 : 2, result.text);
        return (process.exitCode = result.kind === "print" ? 0 : 2);
      }
      const services = options?.services as never;
      return argsRun((signal) => ${run}({ root: result.value, signal, services }));
    }
  `;
}
