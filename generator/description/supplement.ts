import { argsSupplementKeys } from "../../runtime/description/describe.js";
import type { Datum } from "../../reader/call.js";
import type { Spec } from "../../reader/model.js";
import { describeCommand, describeSettings } from "./describe.js";
import { argumentsAt, type ArgumentDescription, type CommandDescription, type TypeKind } from "./form.js";
import { withoutHidden } from "./visible.js";

type Facts = Readonly<Record<string, Datum>>;

/** The properties that runtime/description/ reads from a block's own rows and tables. */
const IN_ROWS: readonly (keyof ArgumentDescription)[] = [
  ...(["label", "field", "names", "help", "form", "collection", "separator", "required", "optional"] as const),
  ...(["default", "variables", "negations", "variadic", "lastWins", "local", "secret"] as const),
];
const IN_TABLES: readonly (keyof CommandDescription)[] = [
  ...(["names", "help", "examples", "deprecated", "isDefault", "options", "positionals", "commands"] as const),
];
const KINDS_IN_ROWS: readonly TypeKind[] = [
  ...(["string", "number", "integer", "duration", "boolean", "date", "url", "regex", "choice"] as const),
];

/** The facts that are set, apart from some. Undefined if there are none. */
function except(facts: Facts, keys: readonly string[]): Facts | undefined {
  const entries = Object.entries(facts).filter(([key, value]) => value !== undefined && !keys.includes(key));
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function argumentFacts(argument: ArgumentDescription): Facts | undefined {
  const { type, keyType, whenPresent } = argument;
  const isPlain = KINDS_IN_ROWS.includes(type.kind) && !except(type, ["kind", "choices"]);
  return except(argument, isPlain && !keyType && whenPresent === undefined ? [...IN_ROWS, "type"] : IN_ROWS);
}

/** The facts of a command and of those below it. A hidden one can still be asked for its own. */
function commandFacts(whole: CommandDescription, path: readonly string[]): [string, Facts | undefined][] {
  const command = withoutHidden(whole);
  const all = argumentsAt(command);
  const keys = argsSupplementKeys(all.map(({ label }) => label));
  const own = except(Object.fromEntries(all.map((each, index) => [keys[index] ?? "", argumentFacts(each)])), []);
  return [
    [path.join(" "), except({ ...command, arguments: own }, IN_TABLES)],
    ...command.commands.flatMap((child) => commandFacts(child, [...path, child.names[0] ?? ""])),
  ];
}

/** What `--help=json` needs and cannot read from a block's rows, which keep it inside their functions. */
export function supplementOf(spec: Spec): Datum {
  return {
    settings: describeSettings(spec),
    commands: Object.fromEntries(commandFacts(describeCommand(spec.root), [])),
  };
}
