import type { Datum } from "../../reader/call.js";
import type { Argument, Command, Commands, Field, Spec } from "../../reader/model.js";
import { argumentsOf } from "../../reader/walk.js";
import { capitalise, isIdentifier } from "../../reader/words.js";
import { argsLabel } from "../../runtime/parse/line.js";
import type { ArgsOptionalRecord, ArgsRow, ArgsUnion } from "../../runtime/parse/table.js";
import { verbatim } from "../code/code.js";
import { Snippet, type Statement } from "../code/expressions.js";
import type { RelationDescription } from "../description/form.js";
import { localName } from "../naming.js";
import type { Position } from "./position.js";
import { addNotes } from "./row.js";

/** What a table's function declares under a name, so that its other parts can refer to it. */
export type Entry = ArgsRow | ArgsUnion | ArgsOptionalRecord;
export type EntryKind = "rows" | "unions" | "optionalRecords";

/** What help will say of a row, once all the fields around it are known. */
interface Wording {
  readonly argument: Argument;
  readonly required: string;
  /** The text under its heading. */
  readonly intro: string | undefined;
}

const RELATION_NOTES = { requires: ["requires"], conflicts: ["not with", "not with"], cancels: ["cancels", "cancels"] };

/** An identifier that is made of some keys. */
function joinKeys(keys: readonly string[], fallback: string): string {
  const words = keys.flatMap((key) =>
    isIdentifier(key) && key !== "__proto__" ? key : key.split(/[^\p{L}\p{N}]+/u).filter(Boolean),
  );
  const name = words.map((word, index) => (index > 0 ? capitalise(word) : word)).join("");
  return isIdentifier(name) ? name : fallback + name.replace(/[^\w]/g, "");
}

function needsLine(field: Field): boolean {
  if (field.kind !== "group") return field.kind !== "constant";
  return field.absence !== undefined || field.body.validators.length > 0 || field.body.fields.some(needsLine);
}

/** Collects what the walk over a command's fields finds beside their parts. */
export class Draft {
  readonly spec: Spec;
  readonly command: Command;
  readonly hasSecrets: boolean;
  /** Whether a config file of this command, or of one above it, can give its arguments. */
  readonly hasConfigFile: boolean;
  /** The parameter of its `read`, and the statements that come first there. */
  readonly line: Snippet;
  readonly statements: Statement[] = [];
  readonly constantKeys: string[][] = [];
  /** Its field of commands, where that stands, and how many rows come before it. */
  commands: { field: Commands; position: Position; keys: readonly string[]; rowCount: number } | undefined;
  readonly #names = new Map<Entry, { name: string; reference: Snippet }>();
  readonly #taken = new Set<string>();
  readonly #wordings = new Map<ArgsRow, Wording | undefined>();
  readonly #relationNotes = new Map<ArgsRow, string[]>();

  constructor(spec: Spec, command: Command, around: { hasSecrets: boolean; hasConfigFile: boolean }) {
    this.spec = spec;
    this.command = command;
    this.hasSecrets = around.hasSecrets;
    this.hasConfigFile = around.hasConfigFile || argumentsOf(command.body).some(({ sources }) => sources.configFile);
    this.line = new Snippet(localName(spec, "line"));
  }

  /** Gives an entry a name that is made of some keys, and returns what refers to it. */
  declare(kind: EntryKind, entry: Entry, keys: readonly string[]): Snippet {
    const name = this.#free(kind, joinKeys(keys, kind === "rows" ? "row" : "main"));
    const reference = new Snippet(verbatim(`${localName(this.spec, kind).text}.${name}`));
    this.#names.set(entry, { name, reference });
    return reference;
  }

  /** Whether it has anything to read from a line. */
  get readsLine(): boolean {
    const { body } = this.command;
    return body.validators.length > 0 || body.fields.some(needsLine);
  }

  arguments(): [ArgsRow, Argument][] {
    return [...this.#wordings].flatMap(([row, wording]): [ArgsRow, Argument][] =>
      wording ? [[row, wording.argument]] : [],
    );
  }

  nameOf(entry: Entry): string {
    return this.#names.get(entry)?.name ?? "";
  }

  /** What refers to something, if that is an entry. */
  refer(entry: object): Snippet | undefined {
    return this.#names.get(entry as Entry)?.reference;
  }

  addRow(row: ArgsRow, wording?: Wording): void {
    this.declare("rows", row, row.keyPath ?? []);
    this.#wordings.set(row, wording);
  }

  addCommands(field: Commands, position: Position, keys: readonly string[]): Datum {
    this.commands = { field, position, keys, rowCount: this.#wordings.size };
    return new Snippet(localName(this.spec, "commands"));
  }

  /** A name for the function that reads a field. */
  localName(keys: readonly string[]): string {
    return localName(this.spec, this.#free("read", joinKeys(["read", ...keys], "read"))).text;
  }

  /** Has `read` evaluate something before it makes its result, and keep that if `name` is given. */
  readFirst(value: Datum, name?: string): void {
    this.statements.push([verbatim(name === undefined ? "" : `const ${name} = `), value]);
  }

  /** Notes in help how the arguments of a record depend on each other. */
  noteRelations(rows: readonly ArgsRow[], relations: readonly RelationDescription[]): void {
    const own = new Map(relations.length > 0 ? rows.map((row) => [argsLabel(row), row]) : []);
    const note = (labels: readonly string[], verb: string | undefined, others: readonly string[]): void => {
      const visible = others.filter((label) => !own.get(label)?.hidden);
      const row = labels.length === 1 && own.get(labels.join());
      if (row && verb && visible.length > 0)
        this.#relationNotes.set(row, [...(this.#relationNotes.get(row) ?? []), `${verb}: ${visible.join(", ")}`]);
    };
    for (const { kind, from, to } of relations) {
      note(from, RELATION_NOTES[kind][0], to);
      note(to, RELATION_NOTES[kind][1], from);
    }
  }

  /** Gives each row its notes, and the first under each heading the text that goes there. */
  finishRows(): void {
    const headings = new Set<string | undefined>();
    for (const [row, wording] of this.#wordings) {
      if (!wording) continue;
      addNotes(wording.argument, row, { required: wording.required, relations: this.#relationNotes.get(row) ?? [] });
      const heading = row.group ?? (row.positional ? "Arguments" : "Options");
      if (row.hidden || headings.has(heading)) continue;
      headings.add(heading);
      if (wording.intro) row.intro = wording.intro;
    }
  }

  #free(kind: string, base: string): string {
    let name = base;
    // The compiler gives a property such as `constructor` the type that every object has for it.
    for (let count = 2; this.#taken.has(`${kind} ${name}`) || Object.hasOwn(Object.prototype, name); count++)
      name = base + count;
    this.#taken.add(`${kind} ${name}`);
    return name;
  }
}
