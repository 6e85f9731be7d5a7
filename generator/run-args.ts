import type { Body, Command, Reference } from "../reader/model.js";
import { publicNames } from "../reader/public-names.js";
import { allCommands, commandsField } from "../reader/walk.js";
import { code, verbatim, type Code } from "./code/code.js";
import { call, literal, property } from "./code/expressions.js";
import { chain } from "./code/lists.js";
import { caseClause } from "./code/statements.js";
import type { Emitter } from "./emitter.js";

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

/** The value is passed at once, because a closure would lose what the switch has narrowed. */
function handlerCall(emitter: Emitter, { path }: Command, handler: Handler, middleware: readonly Code[]): Code {
  const operands = [
    emitter.pass(handler.reference),
    handler.value,
    code`{ ...context, commandPath: ${literal(path)} }`,
  ];
  if (middleware.length === 0) return call("argsHandle", ...operands);
  return call("argsHandleWithin", literal(middleware), ...operands);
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
  const wrapping = middleware.map((reference) => emitter.pass(reference));
  const handled = handler && handlerCall(emitter, command, handler, wrapping);
  const field = commandsField(command);
  if (!field) return code`return ${handled};`;
  const chosen = (keysToCommands(command.body) ?? []).reduce(property, value);
  const clauses = field.commands.map((child) =>
    caseClause(child.path.slice(-1), [dispatch(emitter, child, chosen, handler, middleware)]),
  );
  const isOptional = field.absence !== undefined;
  const word = isOptional ? code`${chosen}?.command` : code`${chosen}.command`;
  const withoutCommand = isOptional && handled ? handled : 1;
  return code`
    switch (${word}) {
      ${clauses}
      default:
        return ${withoutCommand};
    }
  `;
}

/** The type of `services`, which must suit every handler and all middleware. */
function declareServices(emitter: Emitter): Code {
  const wanted = new Map<string, Code>();
  const want = ({ name }: Reference, contextIndex: number): void => {
    wanted.set(name, code`ArgsServicesOf<typeof ${verbatim(name)}, ${contextIndex}>`);
  };
  for (const { handler, middleware } of allCommands(emitter.spec)) {
    if (handler) want(handler, 1);
    for (const wrapper of middleware) want(wrapper, 0);
  }
  return emitter.declareType(["services"], "The services that the handlers ask for.", chain("&", [...wanted.values()]));
}

function declareDispatch(emitter: Emitter): Code {
  const { root, typeName } = emitter.spec;
  const write = (name: Code): Code => code`
    async function ${name}(context: {
      root: ${verbatim(typeName)};
      signal: AbortSignal;
      services: never; // Checked against every handler's where the program passes them.
    }): Promise<number> {
      const { root } = context;
      ${dispatch(emitter, root, code`root`, undefined, [])}
    }
  `;
  return emitter.declare(["dispatch"], "Calls the handler of the chosen command.", write);
}

/** `runArgs`. */
export function writeRunner(emitter: Emitter, parse: Code, argvType: Code): Code {
  const { spec } = emitter;
  const services = declareServices(emitter);
  const run = declareDispatch(emitter);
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
