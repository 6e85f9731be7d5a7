import type { Argument } from "../model.js";
import { typeText, type Site } from "../source/site.js";

function isSame(one: Site | undefined, other: Site | undefined): boolean {
  return one?.file === other?.file && one?.range[0] === other?.range[0];
}

/**
 * Where to report that `later` clashes with `earlier`. If they are one field, in a record that is
 * used twice, the fault is the second use.
 */
export function blame(earlier: Argument, later: Argument, site: Site): Site {
  if (!isSame(earlier.site, later.site)) return site;
  return later.trail.find((step, index) => !isSame(step, earlier.trail[index])) ?? site;
}

/** An argument's field as a message names it: `source.host`. */
export function fieldPath({ trail, key }: Argument): string {
  const records = trail.slice(0, -1).map((site) => typeText(site).replace(/^["']|["']$/g, ""));
  return [...records, key].join(".");
}
