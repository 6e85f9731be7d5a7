import { call } from "../../reader/call.js";
import type { Alternatives, Body, Constant } from "../../reader/model.js";
import { wordReader } from "../../reader/value-calls.js";
import { argsOptional } from "../../runtime/fields/values.js";
import type { ArgsMember, ArgsRow } from "../../runtime/parse/table.js";
import type { Facts } from "../rows/facts.js";
import type { Selector } from "../rows/parts.js";
import type { Draft } from "./draft.js";

function constantsIn({ fields }: Body): Constant[] {
  return fields.filter((field) => field.kind === "constant");
}

/** The bodies of the unions that join an object. */
function joinedBodies({ fields }: Body): Body[] {
  return fields.flatMap((field) =>
    field.kind === "alternatives" && field.key === undefined ? field.members.map(({ body }) => body) : [],
  );
}

function constantAt(body: Body, key: string): Constant["value"] {
  const own = constantsIn(body).find((each) => each.key === key);
  return own
    ? own.value
    : joinedBodies(body)
        .map((each) => constantAt(each, key))
        .find((value) => value !== undefined);
}

/** The constant that each member of a union has under a key. */
export function constantsUnder({ members }: Alternatives, key: string): Constant["value"][] {
  return members.map(({ body }) => constantAt(body, key));
}

/** The arguments by which a config file chooses a member: one for each key of a constant. */
export function configSelectors(field: Alternatives, keys: readonly string[], draft: Draft): Selector[] {
  const fields = draft.hasConfigFile ? field.members.flatMap(({ body }) => body.fields) : [];
  const constants = fields
    .filter((each) => each.kind === "constant")
    .filter(({ value }) => value !== undefined && value !== null);
  const isArgument = (key: string): boolean =>
    key === field.selector?.key || fields.some((each) => each.key === key && each.kind !== "constant");
  const free = [...new Set(constants.map(({ key }) => key))].filter((key) => !isArgument(key));
  return free.reverse().map((key) => {
    const words = new Set(constants.filter((each) => each.key === key).map(({ value }) => String(value)));
    const row: ArgsRow = { names: [], value: key, label: key, hidden: true, keyPath: [...keys, key] };
    draft.addRow(row);
    draft.readFirst(call(argsOptional, draft.line, draft.refer(row), wordReader([...words])));
    return { row, constants: constantsUnder(field, key) };
  });
}

function keysIn(body: Body): string[] {
  return [...body.fields.flatMap(({ key }) => key ?? []), ...joinedBodies(body).flatMap(keysIn)];
}

/** What tells `formatArgs` that an object is of one member of a union. */
export function memberFacts({ members }: Alternatives, index: number): Facts<ArgsMember> {
  const body = members[index]?.body as Body;
  return {
    ownKeys: [...new Set(keysIn(body))],
    requiredKeys: body.fields.flatMap(({ key, kind, absence }) => (kind === "constant" || absence ? [] : (key ?? []))),
    constants: constantsIn(body).map(({ key, value }): [string, unknown] => [key, value]),
  };
}
