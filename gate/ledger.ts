import type { ArgumentDescription } from "../generator/description/form.js";
import { differences } from "./differences.js";
import type { Break, Fault } from "./fault.js";
import { isArgument, type Pairing, type Part } from "./pairing.js";
import type { SharedEdit } from "./shared-edits.js";
import { indexBy } from "./structure.js";

/** The search ends when it has this many. */
const MOST_BREAKS = 100;

/** Keeps one break for each edit. */
export class Ledger {
  readonly breaks: Break[] = [];
  readonly #pairing: Pairing;
  readonly #shared: ReadonlyMap<ArgumentDescription, SharedEdit[]>;
  readonly #aspects = new Map<Part | SharedEdit, Set<string>>();
  /** The argument by which each shared edit was first shown. */
  readonly #witnesses = new Map<SharedEdit, Part>();

  constructor(pairing: Pairing, edits: readonly SharedEdit[]) {
    this.#pairing = pairing;
    this.#shared = indexBy(edits, (edit) => edit.arguments.map((each) => pairing.first(each)));
  }

  get isFull(): boolean {
    return this.breaks.length >= MOST_BREAKS;
  }

  has({ owner, aspect }: Pick<Fault, "owner" | "aspect">): boolean {
    return this.#aspects.get(owner)?.has(aspect) ?? false;
  }

  /** Whether all that has changed in an argument has been shown by another. */
  isExplained(argument: ArgumentDescription): boolean {
    const first = this.#pairing.first(argument);
    const edits = this.#editsBehind(first);
    return edits.length > 0 && edits.every((edit) => (this.#witnesses.get(edit) ?? first) !== first);
  }

  /** Whether an argument has been reported, and has lost nothing more that would get a report of its own. */
  isSettled(argument: ArgumentDescription): boolean {
    const [owner, partner] = [this.#pairing.first(argument), this.#pairing.partner(argument)];
    if (!partner) return this.#aspects.has(owner);
    const losses = ["names", "negations", "switches", "variables"];
    const hasChoices = [argument.type, argument.keyType, ...(argument.type.types ?? [])].some((type) => type?.choices);
    return (
      this.has({ owner, aspect: "" }) &&
      !hasChoices &&
      !differences(argument, partner).some((key) => losses.includes(key))
    );
  }

  /** Keeps a break, unless its edit is known. Returns whether it did. */
  note(found: Break): boolean {
    const { owner, aspect, accomplices = [] } = found;
    const edit = this.#editBehind(found);
    // A type can lose several choices, and each is an edit.
    const shared = edit && ([edit, edit.properties.includes("type") ? aspect : ""] as const);
    const keys = [shared ?? ([owner, aspect] as const), ...accomplices.map((each) => [each, aspect] as const)];
    const isNew = !keys.some(([key, each]) => this.#aspects.get(key)?.has(each)) && !this.isFull;
    for (const [key, each] of keys) this.#aspects.set(key, (this.#aspects.get(key) ?? new Set<string>()).add(each));
    if (edit && !this.#witnesses.has(edit)) this.#witnesses.set(edit, owner);
    if (!isNew) return false;
    this.breaks.push(edit ? { ...found, declaration: edit.declaration, tag: edit.tag, formerName: undefined } : found);
    return true;
  }

  #editBehind({ owner, aspect, property }: Fault): SharedEdit | undefined {
    if (!isArgument(owner) || property === "relations") return undefined;
    const isOfVariables = ({ tag }: SharedEdit): boolean => tag === "envPrefix";
    const ofVariable = owner.variables?.includes(aspect) ? this.#shared.get(owner)?.find(isOfVariables) : undefined;
    const edits = this.#editsBehind(owner);
    return ofVariable ?? edits.find((edit) => !isOfVariables(edit)) ?? edits[0];
  }

  /** The shared edits that have changed an argument, if nothing else has. */
  #editsBehind(argument: ArgumentDescription): SharedEdit[] {
    const [edits = [], partner] = [this.#shared.get(argument), this.#pairing.partner(argument)];
    const own = edits.length > 0 && partner ? differences(argument, partner) : [];
    return own.every((key) => edits.some(({ properties }) => properties.includes(key))) ? edits : [];
  }
}
