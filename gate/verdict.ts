import { allNames, type ArgumentDescription, type CommandDescription } from "../generator/description/form.js";
import { inBackticks } from "../reader/words.js";
import type { ArgsError } from "../runtime/errors/errors.js";
import { faultOfTaker } from "./blame.js";
import { groupsIn } from "./structure.js";
import { survivorOf, type Fault } from "./fault.js";
import { lossIn, lostName } from "./losses.js";
import { isArgument, type Pairing, type Part } from "./pairing.js";
import type { Bench, Probe } from "./probes/probe.js";
import type { Line, Observation, Reading } from "./parser/observe.js";
import { isSame } from "./sameness.js";
import { failure, literalTexts } from "./wording.js";
import { isSameValue, valueTexts } from "./values.js";

const PRINTOUTS = { help: "help", version: "the version", completions: "a completion script", man: "the man page" };

const NAMING: ReadonlySet<string> = new Set(["label", "field", "names", "hiddenNames", "renamedFrom"]);

function commandText(commands: readonly CommandDescription[]): string {
  const words = commands.flatMap(({ names }) => names.slice(0, 1));
  return words.length > 0 ? `the command ${inBackticks(words.join(" "))}` : "no command";
}

/** The arguments that bear on a line, those of its last command first. */
function innermostFirst({ commands, readings }: Observation, pairing: Pairing): ArgumentDescription[] {
  const all = readings.map(({ argument }) => argument);
  return commands.toReversed().flatMap((command) => all.filter((each) => pairing.homeOf(each) === command));
}

/** Compares what two parsers made of a line that the saved one accepts. */
export class Verdict {
  readonly #bench: Bench;
  readonly #probe: Probe;
  readonly #line: Line;
  readonly #before: Observation;
  readonly #after: Observation;

  constructor(bench: Bench, probe: Probe, line: Line, [before, after]: readonly [Observation, Observation]) {
    this.#bench = bench;
    this.#probe = probe;
    this.#line = line;
    this.#before = before;
    this.#after = after;
  }

  /** The edits that the line shows, with at most one fault for each argument. */
  faults(): Fault[] {
    const { culprit } = this.#probe;
    const whole = this.#printing() ?? this.#otherCommand();
    const parts =
      whole || this.#before.printed ? [] : [...this.#errors(), ...this.#otherMember(), ...this.#otherValues()];
    const all = [whole ?? [], parts]
      .flat()
      .map((fault) =>
        culprit ? { owner: culprit, aspect: "", place: this.#placeOf(culprit), effect: fault.effect } : fault,
      );
    return all.filter((fault) => all.find(({ owner }) => owner === fault.owner) === fault);
  }

  get #command(): CommandDescription {
    return survivorOf(this.#before.commands, (each) => this.#bench.pairing.partner(each));
  }

  /** What to underline for a part of either description. */
  #placeOf(part: Part): Part {
    const { pairing, current } = this.#bench;
    const isCurrent = !isArgument(part) && current.has(part);
    return isCurrent ? part : (pairing.successor(part) ?? this.#command);
  }

  #savedNamed(name: string): ArgumentDescription | undefined {
    return innermostFirst(this.#before, this.#bench.pairing).find((each) => allNames(each).includes(name));
  }

  /** A fault of a saved argument. */
  #ofArgument(saved: ArgumentDescription, effect: string): Fault {
    const { pairing } = this.#bench;

    const owner = pairing.first(saved);
    const kept = pairing.counterpart(saved, this.#after.commands);
    const successor = kept ?? pairing.successor(saved);
    if (!successor)
      return { owner, aspect: "", place: pairing.partner(pairing.homeOf(saved)) ?? this.#command, effect };

    const aspect = (kept && lossIn(saved, kept, this.#line)) ?? "";
    const name = lostName(saved, successor, this.#line);
    const isNegation = name !== undefined && saved.negations?.includes(name) === true;
    const isPlain = !isNegation && name !== saved.keyPrefix && !saved.switches && !successor.switches;
    const formerName = name?.startsWith("--") && isPlain ? name : undefined;
    return { owner, aspect, place: successor, property: name === undefined ? undefined : "names", formerName, effect };
  }

  /** A fault that no argument is known to cause. */
  #ofLine(effect: string, aspect: string): Fault {
    const { subject } = this.#probe;
    return subject ? this.#ofArgument(subject, effect) : { owner: this.#command, aspect, place: this.#command, effect };
  }

  /** A fault of the argument whose new name has taken a word of the line. */
  #ofTaker(effect: string): Fault | undefined {
    const { pairing } = this.#bench;
    const typed = this.#line.words.map((word) => word.replace(/=.*/s, "").replace(/^[-/]+/, ""));
    for (const { argument } of this.#probe.setting ? [] : this.#after.readings) {
      const origin = pairing.origin(argument);
      const name = allNames(argument).find(
        (each) => typed.includes(each.replace(/^-+/, "")) && !(origin && allNames(origin).includes(each)),
      );
      if (name !== undefined) return faultOfTaker({ name, part: argument }, pairing, effect);
    }
    return undefined;
  }

  #printing(): Fault | undefined {
    const [before, after] = [this.#before.printed, this.#after.printed];
    const [error] = this.#after.errors;
    // Help for an empty line may be an error.
    if (before === after && !(after && error)) return undefined;
    const runs = `run the program, and not print ${PRINTOUTS[before ?? "help"]}`;
    const effect = error ? failure(error) : after ? `print ${PRINTOUTS[after]}` : runs;
    const isEmptied = (["helpWhenEmpty", "failsWhenEmpty"] as const).some(
      (key) => this.#before.commands.at(-1)?.[key] !== this.#command[key],
    );
    const ofEmpty = {
      owner: this.#command,
      aspect: "empty",
      place: this.#command,
      property: "helpWhenEmpty" as const,
      effect,
    };
    return this.#otherCommand() ?? this.#ofTaker(effect) ?? (isEmptied ? ofEmpty : this.#ofLine(effect, "print"));
  }

  #otherCommand(): Fault | undefined {
    const { pairing } = this.#bench;
    const [before, after] = [this.#before.commands, this.#after.commands];
    const isKept = (at: number): boolean => {
      const [saved, current] = [before[at], after[at]];
      // No word tells a command with no name from its parent.
      if (!(saved && current) && (saved ?? current)?.names.length === 0) return true;
      if (saved) return current !== undefined && pairing.partner(saved) === current;
      // A program may move its arguments into a default command.
      if (current?.isDefault !== true) return false;
      return before.at(-1)?.commands.length === 0 || (this.#before.printed ?? false) === this.#after.printed;
    };
    const depth = Array.from({ length: Math.max(before.length, after.length) }, (_, at) => at).find(
      (at) => !isKept(at),
    );
    if (depth === undefined) return undefined;

    const [saved, current, parent] = [before[depth], after[depth], after[depth - 1] ?? this.#command];
    const { errors, printed } = this.#after;
    const error = errors.find(({ code }) => code.endsWith("-command")) ?? errors[0];
    const effect = printed
      ? `print ${PRINTOUTS[printed]}`
      : error
        ? failure(error)
        : `run ${commandText(after)}, where it ran ${commandText(before)}`;
    const isTyped = (name: string): boolean => this.#line.words.includes(name);
    const origin = current && pairing.origin(current);
    const isTaken =
      current && allNames(current).some((name) => isTyped(name) && !(origin && allNames(origin).includes(name)));
    const successor = saved && pairing.successor(saved);
    const formerName =
      saved && allNames(saved).find((name) => isTyped(name) && !(successor && allNames(successor).includes(name)));

    if (saved && formerName !== undefined) {
      const aspect = pairing.partner(saved) ? formerName : "";
      return { owner: saved, aspect, place: successor ?? parent, formerName: successor && formerName, effect };
    }
    if (saved && !successor) return { owner: saved, aspect: "", place: parent, effect };
    if (current && isTaken) return { owner: origin ?? current, aspect: "", place: current, effect };
    if (saved?.isDefault !== successor?.isDefault || (current?.isDefault && !origin?.isDefault)) {
      const place = parent.commands.find(({ isDefault }) => isDefault) ?? successor ?? parent;
      return { owner: parent, aspect: "default", place, property: "isDefault", effect };
    }
    if (this.#probe.word !== undefined && saved)
      return { owner: saved, aspect: pairing.partner(saved) ? "prefix" : "", place: successor ?? parent, effect };
    // An argument has taken the command's word, or given up its own.
    return this.#errors()[0] ?? this.#otherValues()[0] ?? this.#ofLine(effect, "command");
  }

  /** The saved positional whose word has nowhere to go. */
  #displaced(): ArgumentDescription | undefined {
    const { pairing, writer } = this.#bench;
    const given = this.#before.readings
      .filter(({ isGiven }) => isGiven)
      .map(({ argument }) => argument)
      .filter((each) => writer.isPositional(each));
    const positionals = this.#after.commands.flatMap((each) => each.positionals);
    const isGone = (each: ArgumentDescription): boolean =>
      !positionals.some((other) => pairing.partner(each) === other);
    const changed = this.#before.readings.find(
      ({ argument, isGiven }) => isGiven && !isSame(argument, pairing.partner(argument), NAMING),
    );
    return given.find(isGone) ?? this.#probe.subject ?? changed?.argument ?? given.at(-1);
  }

  #ofError(error: ArgsError): Fault {
    const { code, argument: name } = error;
    const effect = failure(error);
    if (code === "unknown-option" || code === "unexpected-positional" || code === "unknown-command") {
      const saved = code === "unknown-option" ? this.#savedNamed(name) : this.#displaced();
      return saved ? this.#ofArgument(saved, effect) : this.#ofLine(effect, code);
    }
    const all = innermostFirst(this.#after, this.#bench.pairing);
    const isUnmet = (each: ArgumentDescription): boolean =>
      !this.#bench.pairing.origin(each)?.required && name.split(" ").includes(each.label);
    const current = all.find((each) => each.label === name || allNames(each).includes(name)) ?? all.find(isUnmet);
    if (!current) return { owner: this.#command, aspect: code, place: this.#command, effect };

    const { pairing } = this.#bench;
    const hasMoved = (each: ArgumentDescription): boolean =>
      pairing.counterpart(each, this.#after.commands) === current;
    const origin = pairing.origin(current) ?? this.#before.readings.map(({ argument }) => argument).find(hasMoved);
    if (code === "conflict" && !current.switches) return this.#ofRelation("conflicts", current, effect);
    if (code === "missing-argument" && !current.required && !origin?.required)
      return this.#ofRelation("requires", current, effect);
    return origin ? this.#ofArgument(origin, effect) : { owner: current, aspect: "", place: current, effect };
  }

  /** A fault of the argument whose tag ties it to one that an error names. */
  #ofRelation(kind: "requires" | "conflicts", named: ArgumentDescription, effect: string): Fault {
    const { commands, readings } = this.#after;
    const relations = commands.flatMap((each) => [each, ...groupsIn(each)]).flatMap((each) => each.relations ?? []);
    const causes = relations
      .filter((each) => each.kind === kind && each.to.includes(named.label))
      .flatMap(({ from }) => from);
    const place =
      readings.find(({ argument, isGiven }) => isGiven && causes.includes(argument.label))?.argument ?? named;
    const aspect = kind === "requires" ? `requires ${named.label}` : kind;
    const accomplices = kind === "conflicts" ? (this.#probe.pair ?? []) : [];
    return {
      owner: this.#bench.pairing.origin(place) ?? place,
      aspect,
      place,
      property: "relations",
      accomplices,
      effect,
    };
  }

  #errors(): Fault[] {
    const { errors } = this.#after;
    const [first, ...rest] = errors;
    // A word that was not understood leaves the next ones stray, and its own argument missing.
    const isNewlyNeeded = (label: string): boolean => {
      const current = this.#after.readings.find(({ argument }) => argument.label === label)?.argument;
      return current !== undefined && !this.#bench.pairing.origin(current)?.required;
    };
    const isConsequence = ({ code, argument }: ArgsError): boolean =>
      code === "missing-argument"
        ? !isNewlyNeeded(argument)
        : code !== "unknown-option" && (code !== "invalid-value" || first?.code !== code);
    return first ? [first, ...rest.filter((error) => !isConsequence(error))].map((error) => this.#ofError(error)) : [];
  }

  #otherMember(): Fault[] {
    if (this.#after.errors.length > 0) return [];
    const constants = this.#after.commands.flatMap(groupsIn).flatMap((group) => Object.entries(group.constants ?? {}));
    const has = (list: Observation["constants"], [key, value]: readonly [string, unknown]): boolean =>
      list.some((each) => each[0] === key && each[1] === value);
    const lost = this.#before.constants.find((each) => has(constants, each) && !has(this.#after.constants, each));
    if (!lost) return this.#otherLiteral();
    const selector = this.#after.readings
      .map(({ argument }) => argument)
      .find((each) => each.field === lost[0] && this.#bench.current.isSelector(each));
    const effect = `choose another alternative than ${inBackticks(`${lost[0]}: ${JSON.stringify(lost[1])}`)}`;
    return [{ owner: this.#command, aspect: "member", place: selector ?? this.#command, effect }];
  }

  /** A property that is filled in for the same alternative, but with another value. */
  #otherLiteral(): Fault[] {
    const { current, declarations } = this.#bench;
    const { constants, commands, readings } = this.#after;
    const isNew = ([key, value]: readonly [string, unknown]): boolean =>
      !this.#before.constants.some((each) => each[0] === key && each[1] === value);
    for (const [key, old] of this.#before.constants) {
      // The values of an option that chooses are its choices, and are compared as such.
      const isTyped = readings.some(({ argument }) => argument.field === key && current.isSelector(argument));
      const isKept = constants.some((each) => each[0] === key && each[1] === old);
      const now = constants.find((each) => each[0] === key && isNew(each));
      const field = now && declarations.constant(commands, ...now);
      if (isTyped || isKept || !now || (field?.isEnum && typeof old === "number")) continue;
      const [one, other] = literalTexts(now[1], old);
      const effect = `give ${inBackticks(key)} ${one}, where it had ${other}`;
      const declaration = field && { site: field.site, tags: [] };
      return [{ owner: this.#command, aspect: `${key} ${other}`, place: this.#command, declaration, effect }];
    }
    return [];
  }

  /** The reading of each argument. Of the alternatives that share one, the chosen one has it. */
  #readings({ readings }: Observation): Map<ArgumentDescription, Reading> {
    const byArgument = new Map<ArgumentDescription, Reading>();
    for (const reading of readings) {
      const first = this.#bench.pairing.first(reading.argument);
      if (!byArgument.get(first)?.isInResult) byArgument.set(first, reading);
    }
    return byArgument;
  }

  #otherValues(): Fault[] {
    const { pairing, saved, current } = this.#bench;
    const after = this.#readings(this.#after);
    const hasFailed = this.#after.errors.length > 0;
    const [moved, defaults]: [Fault[], Fault[]] = [[], []];
    for (const [argument, old] of this.#readings(this.#before)) {
      const counterpart = pairing.counterpart(argument, this.#after.commands);
      const now = counterpart && after.get(pairing.first(counterpart));
      const isGiven = old.isGiven || now?.isGiven === true;
      const isSelector = saved.isSelector(argument) || (counterpart && current.isSelector(counterpart));
      if (!isGiven && (!now || isSelector)) continue;
      if (hasFailed && (isGiven || !now?.isInResult || now.argument.required)) continue;
      if (isSameValue(old, now)) continue;

      const [has, had] = valueTexts(now, old);
      const effect = `give ${inBackticks(counterpart?.label ?? argument.label)} ${has}, where it had ${had}`;
      const fault = this.#ofArgument(old.argument, effect);
      const fallbacks = [old, now].map((each) => [
        each?.argument.default,
        each?.argument.defaultFunction !== undefined,
      ]);
      if (isGiven || isSame(fallbacks[0], fallbacks[1])) moved.push(fault);
      else
        defaults.push({
          ...fault,
          aspect: "default",
          property: now?.argument.defaultFunction ? "defaultFunction" : "default",
        });
    }
    // When words go astray several arguments change, and that is one edit.
    const [first] = moved.toSorted(
      (one, other) => Number(other.owner === this.#probe.subject) - Number(one.owner === this.#probe.subject),
    );
    const cause = first && first.property !== "names" ? this.#ofTaker(first.effect) : undefined;
    const accomplices = [...moved.map(({ owner }) => owner), ...(this.#probe.pair ?? [])];
    return [...(first ? [{ ...(cause ?? first), accomplices }] : []), ...defaults];
  }
}
