import { argsSource } from "./choices.js";
import { argsEntries, argsFind } from "./entries.js";
import { argsFail } from "./errors.js";
import type { ArgsScan } from "./scan.js";

/** The first of these arguments that has a value other than its default. */
export function argsFirstGiven(scan: ArgsScan, labels: readonly string[]): string | undefined {
  return labels.find((label) => argsSource(scan, label) !== "default");
}

/** The first of these arguments that the user chose for this run. */
export function argsFirstChosen(scan: ArgsScan, labels: readonly string[]): string | undefined {
  return labels.find((label) => !["default", "sticky"].includes(argsSource(scan, label)));
}

/** A flag's label, if the user turned it on for this run. */
export function argsIfOn(scan: ArgsScan, label: string): string | undefined {
  const isOff = /^(false|no|off|0)$/i.test(argsFind(scan, label)?.text ?? "");
  return isOff ? undefined : argsFirstChosen(scan, [label]);
}

/** Reports two arguments that exclude each other, in the place of the later one. */
export function argsConflict(scan: ArgsScan, one: string | undefined, other: string | undefined): void {
  if (one === undefined || other === undefined) return;
  const position = (label: string): number => argsFind(scan, label)?.position ?? scan.at;
  const describe = (label: string): string => {
    const origin = argsFind(scan, label)?.origin;
    return origin ? `${label} (from ${origin.name})` : label;
  };
  const [first, second] = position(one) <= position(other) ? [one, other] : [other, one];
  argsFail(scan, "conflict", `${describe(second)} cannot be used with ${describe(first)}`, second);
}

/** Reports an argument that another one, if given, needs. */
export function argsRequires(
  scan: ArgsScan,
  given: string | undefined,
  partner: string | undefined,
  label: string,
): void {
  if (given === undefined || partner !== undefined) return;
  if (scan.incomplete) return; // #if argsLoadConfig|responseFiles|argsCompletionScript
  if (scan.errors.some((error) => error.argument === label)) return;
  argsFail(scan, "missing-argument", `${label} is required with ${given}`, label);
}

/** One of a set of alternatives. An entry of `needs` may offer a choice: "--a or --b". */
export type ArgsMember<Name> = {
  name: Name;
  takes: string[];
  needs: string[];
  places?: string[]; // #if argsHold
};

/** Whether the command line has nothing from another alternative than the named one. */
export function argsAllows<Name>(scan: ArgsScan, members: ArgsMember<Name>[], name: Name): boolean {
  const own = members.find((member) => member.name === name)?.takes ?? [];
  const fits = (label: string): boolean => own.includes(label) || argsSource(scan, label) !== "argv";
  return members.every((member) => member.takes.every(fits));
}

/** Whether something that an alternative needs was given. */
export function argsIsMet(scan: ArgsScan, need: string): boolean {
  return argsFirstGiven(scan, need.split(" or ")) !== undefined;
}

/** Chooses the alternative that the given arguments belong to. An earlier source outranks a later. */
export function argsChoose<Name>(scan: ArgsScan, members: ArgsMember<Name>[]): Name | undefined {
  const labels = new Set(members.flatMap((member) => member.takes));
  const entries = argsEntries(scan);
  entries.sort((a, b) => (b.origin?.recency ?? 0) - (a.origin?.recency ?? 0)); // #if sticky
  let open = members;
  for (const source of ["argv", "env", "config", "sticky"]) {
    const rivals = open;
    const taken: string[] = [];
    for (const { arg: label } of entries) {
      if (!labels.has(label) || argsSource(scan, label) !== source) continue;
      const owners = rivals.filter((member) => member.takes.includes(label));
      const fitting = open.filter((member) => owners.includes(member));
      // #if sticky
      // What was remembered must not choose an alternative that then lacks something.
      if (source === "sticky" && !fitting.some(({ needs }) => needs.every((need) => argsIsMet(scan, need)))) continue;
      // #end
      if (fitting.length > 0) {
        open = fitting;
        taken.push(label);
      } else if (owners.length > 0 && source !== "sticky") {
        const clash = taken.find((other) => !owners.some(({ takes }) => takes.includes(other)));
        argsConflict(scan, clash ?? taken[0], label);
        return undefined;
      }
    }
  }
  const complete = open.find((member) => member.needs.every((need) => argsIsMet(scan, need)));
  if (complete || open.length === 1) return (complete ?? open[0])?.name;
  if (scan.incomplete) return undefined; // #if argsLoadConfig|responseFiles|argsCompletionScript
  const ways = open.map(({ needs }) => needs.filter((need) => !argsIsMet(scan, need)).join(" and "));
  const message = `one of these is required: ${ways.join("; ")}`;
  return argsFail(scan, "missing-argument", message, ways.join(" or "));
}
