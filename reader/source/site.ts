import type { Range } from "./range.js";
import type { SourceFile } from "./source-file.js";

/** A place in a file. */
export interface Site {
  readonly file: SourceFile;
  readonly range: Range;
  /** For a place in an imported file: the place in the linted file that leads to it. */
  readonly via: Site | undefined;
}

/** Where a report on a site goes: the site itself, or what leads to it from the linted file. */
export function reportedAt(site: Site): Site {
  return site.via ?? site;
}

export function textAt({ file, range }: Pick<Site, "file" | "range">): string {
  return file.text.slice(range[0], range[1]);
}

/** A type's text, short enough for a message. */
export function typeText(site: Site): string {
  const text = textAt(site)
    .slice(0, 2000)
    .replace(/\/\*[^]*?\*\//g, "")
    .replace(/\s+/g, " ");
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
