import type { Argument, Body, Field, Spec } from "../model.js";
import type { Problems } from "../problem.js";
import type { NameUse } from "../read/reading.js";
import { allCommands, argumentsIn, bodiesIn, fieldsOf } from "../walk.js";

function inputsOf(field: Field | undefined): readonly string[] {
  return (field?.kind === "argument" && field.sources.defaultFunction?.siblings) || [];
}

/** The keys that lead from a field back to itself, if its default depends on its own value. */
function cycleFrom(start: Argument, fields: ReadonlyMap<string | undefined, Field>): string[] | undefined {
  const trails = new Map<string, string[]>(inputsOf(start).map((key) => [key, [start.key, key]]));
  for (const [key, trail] of trails) {
    if (key === start.key) return trail;
    for (const next of inputsOf(fields.get(key))) if (!trails.has(next)) trails.set(next, [...trail, next]);
  }
  return undefined;
}

/** Why a field's value cannot be had while defaults are being worked out. */
function obstacleTo(key: string, field: Field | undefined, argument: Argument): string | undefined {
  if (!field) return `\`${key}\` is not a field of the same record`;
  if (field.kind === "commands") return `\`${key}\` holds commands, which are settled later`;
  const isConfigured = argument.sources.configFile && argumentsIn(field).length > 0;
  return isConfigured ? `\`${key}\` may come from the config file that this field names` : undefined;
}

function checkBody({ fields: list }: Body, uses: readonly NameUse[], problems: Problems): void {
  const fields = new Map(list.map((field) => [field.key, field]));
  const reported = new Set<string>();
  for (const field of list) {
    if (field.kind !== "argument" || inputsOf(field).length === 0 || reported.has(field.key)) continue;
    const use = uses.find(({ reference }) => reference === field.sources.defaultFunction);
    if (!use) continue;
    const { name, tag } = use;
    const [reason] = inputsOf(field).flatMap((key) => obstacleTo(key, fields.get(key), field) ?? []);
    const cycle = cycleFrom(field, fields);
    for (const key of cycle ?? []) reported.add(key);
    if (cycle) problems.add("default-function-exists", "cycle", tag.site, { name, cycle: cycle.join(" > ") });
    else if (reason) problems.add("default-function-exists", "unknownInput", tag.site, { name, reason });
  }
}

/** Reports a default function that asks for a value which cannot be known before its own. */
export function checkDefaultOrder(spec: Spec, uses: readonly NameUse[], problems: Problems): void {
  if (!uses.some(({ reference }) => reference?.siblings)) return;
  for (const { body } of allCommands(spec)) {
    for (const each of [body, ...fieldsOf(body).flatMap(bodiesIn)]) checkBody(each, uses, problems);
  }
}
