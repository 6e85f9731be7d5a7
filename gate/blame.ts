// A line shows which argument suffers. The report belongs on the edit, which may be elsewhere.
import type { ArgumentDescription } from "../generator/description/form.js";
import type { NewName } from "./changes.js";
import { differences, includesAll } from "./differences.js";
import type { Fault } from "./fault.js";
import { isArgument, type Pairing, type Part } from "./pairing.js";
import type { Probe } from "./probes/probe.js";
import { isSame } from "./sameness.js";

export function faultOfTaker({ name, part }: NewName, pairing: Pairing, effect: string): Fault {
  const fault = { owner: pairing.origin(part) ?? part, aspect: "", place: part, effect };
  const isVariable = isArgument(part) && part.variables?.includes(name);
  return isVariable ? { ...fault, property: "variables" } : { ...fault, property: "names", newName: name };
}

/** Whether a saved part is still there, and no edit of its own can have broken it. */
function isIntact(part: Part, pairing: Pairing): boolean {
  if (!isArgument(part)) return includesAll(pairing.partner(part)?.names ?? [], part.names);
  const partner = pairing.partner(part);
  return partner !== undefined && differences(part, partner).length === 0;
}

/** The new or changed positional beside one whose word has gone astray. */
function editedPositional(victim: ArgumentDescription, pairing: Pairing): ArgumentDescription | undefined {
  const home = pairing.homeOf(victim);
  if (!home.positionals.includes(victim)) return undefined;
  return pairing.partner(home)?.positionals.find((each) => {
    const origin = pairing.origin(each);
    return !origin || !home.positionals.includes(origin) || !isIntact(origin, pairing);
  });
}

/** A fault of something that was not edited, as one of the edit that its line was written to try. */
export function traced(fault: Fault, { taker, pair, subject }: Probe, pairing: Pairing): Fault {
  const { owner, property, effect } = fault;
  const isSettled = property === "isDefault" || (fault.newName ?? fault.declaration);
  // A fault with no argument to its name is laid at the door of the current command.
  const isOfLine = !isArgument(owner) && pairing.origin(owner) !== undefined;
  if (isSettled || !(isOfLine || isIntact(owner, pairing))) return fault;
  if (taker) return faultOfTaker(taker, pairing, effect);
  const successor = subject && !isIntact(subject, pairing) && pairing.successor(subject);
  const ofSubject = successor ? { owner: pairing.first(subject), aspect: "", place: successor, effect } : fault;
  if (!isArgument(owner)) return ofSubject;
  if (!isSame(owner, pairing.partner(owner))) return fault;

  const [holder] = pair ?? [];
  const place = holder && pairing.partner(holder);
  if (holder && place && property === "relations") return fault;
  if (holder && place)
    return { owner: pairing.first(holder), aspect: "relations", place, property: "relations", effect };
  const positional = editedPositional(owner, pairing);
  if (positional) {
    const accomplices = fault.accomplices ?? [];
    return { owner: pairing.origin(positional) ?? positional, aspect: "", place: positional, accomplices, effect };
  }
  return property === "relations" ? fault : ofSubject;
}
