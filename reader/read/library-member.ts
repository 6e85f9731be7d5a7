import { Problems, type Mend } from "../problem.js";
import { DependencyFile } from "../source/dependency-file.js";
import { omitEdit } from "../source/omit.js";
import { reportedAt } from "../source/site.js";
import { forward } from "../tags/library-tags.js";
import type { Property } from "../types/shape.js";
import type { Reading } from "./reading.js";
import type { Surroundings } from "./surroundings.js";

function reportMember({ problems }: Reading, { key, site }: Property, around: Surroundings): void {
  const use = reportedAt(site);
  // `Omit` would merge a union's members, and cannot reach into a field of another file.
  const isDirect = !around.isAlternative && around.trail.at(-1)?.via === undefined && !key.startsWith("[");
  const edit = isDirect ? omitEdit(use, key) : undefined;
  const mends: Mend[] = edit ? [{ id: "omit", data: { members: `\`${key}\`` }, ...edit }] : [];
  const reason = "It is a member of a library's type; leave it out with `Omit`, or `Pick` the members that you want";
  problems.add("supported-type", "unsupported", site, { type: key, reason }, mends);
}

/**
 * Reads a field. If it is a member of a library's type, all that is wrong inside it becomes one
 * report on the member, since the user can do nothing but leave it out.
 */
export function blamingLibraryMember<T>(
  reading: Reading,
  property: Property,
  around: Surroundings,
  read: (reading: Reading) => T | undefined,
): T | undefined {
  const isUnfit = ({ list }: Problems): boolean =>
    list.some(({ rule, site }) => rule === "supported-type" && site.file instanceof DependencyFile);
  // One fault settles it, and a library's types may lead on to thousands more.
  if (reading.isInLibraryMember) return isUnfit(reading.problems) ? undefined : read(reading);
  if (!(property.site.file instanceof DependencyFile)) return read(reading);

  const inner: Reading = { ...reading, problems: new Problems(), isInLibraryMember: true };
  const field = read(inner);
  if (!isUnfit(inner.problems)) {
    forward(inner.problems.list, reading.problems);
    Object.assign(reading, { ...inner, problems: reading.problems, isInLibraryMember: undefined });
    return field;
  }
  reportMember(reading, property, around);
  return undefined;
}
