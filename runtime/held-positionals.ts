import { argsFind } from "./entries.js";
import { argsAllows, argsIsMet, type ArgsMember } from "./relations.js";
import type { ArgsScan } from "./scan.js";

/** Sets a positional aside until the options have shown which alternative it belongs to. */
export function argsHold(scan: ArgsScan): string {
  if (scan.replayed) return "";
  scan.done = true; // #if posix
  if (scan.skip !== scan.at - 1) {
    (scan.held ??= []).push([scan.own ?? "", scan.trailing === true]);
  }
  return "(held)";
}

/** Moves to the next positional that was set aside. */
export function argsReplay(scan: ArgsScan): boolean {
  const next = scan.held?.[scan.replayed ?? 0];
  if (!next) {
    scan.at++;
    return false;
  }
  scan.replayed = (scan.replayed ?? 0) + 1;
  [scan.own, scan.trailing] = next;
  scan.name = "";
  scan.skip = -2;
  return true;
}

/** The place of a positional in the alternative that suits the command line best. */
export function argsPlace<Name>(scan: ArgsScan, members: ArgsMember<Name>[]): string {
  const count = scan.held?.length ?? 0;
  const misfit = ({ name, needs, places = [] }: ArgsMember<Name>): number => {
    const unmet = needs.filter((need) => !argsIsMet(scan, need));
    const unplaced = unmet.filter((need) => !places.slice(0, count).some((place) => place.startsWith(need)));
    const room = places.at(-1)?.endsWith("...") ? Infinity : places.length;
    const excess = Math.max(count - room, 0) / (count + 1);
    return (argsAllows(scan, members, name) ? 0 : 4) + (excess && 2 + excess) + Math.sign(unplaced.length);
  };
  scan.places ??= [...members].sort((a, b) => misfit(a) - misfit(b))[0]?.places ?? [];
  return scan.places.find((place) => !argsFind(scan, place)) ?? "";
}
