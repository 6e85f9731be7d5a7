import { statSync } from "node:fs";
import { typescript } from "./libraries.js";

/** What a file brings into a program. */
export interface Links {
  readonly specifiers: readonly string[];
  /** The paths in its `/// <reference path="..." />` lines. */
  readonly references: readonly string[];
  /** Whether its text has a `declare module "..."` or a `declare global`. */
  readonly mayAugment: boolean;
}

const NO_LINKS: Links = { specifiers: [], references: [], mayAugment: false };
const AUGMENTATION = /\bdeclare\s+(?:module\s*["']|global\b)/;
const LINK = /(?:\b(?:from|import|require)\s*(?:\(\s*)?(?:\/\*[^]*?\*\/\s*)*["'`]|<reference\s).*/g;

export function mayAugment(text: string): boolean {
  return AUGMENTATION.test(text);
}

export function linksIn(text: string): Links {
  // The scanner tells imports from comments and strings, but is slow, so it stops after the last that may be one.
  const last = [...text.matchAll(LINK)].at(-1);
  const found = last && typescript().preProcessFile(text.slice(0, last.index + last[0].length));
  return {
    specifiers: found?.importedFiles.map(({ fileName }) => fileName) ?? [],
    references: found?.referencedFiles.map(({ fileName }) => fileName) ?? [],
    mayAugment: mayAugment(text),
  };
}

const known = new Map<string, { readonly stamp: string; readonly links: Links }>();

function stampOf(path: string): string | undefined {
  try {
    const { ctimeMs, mtimeMs, size } = statSync(path);
    return [ctimeMs, mtimeMs, size].join();
  } catch {
    return undefined;
  }
}

/** The links of a saved file, which is read again only once it has changed. */
export function linksAt(path: string): Links {
  const stamp = stampOf(path);
  if (stamp === undefined) return NO_LINKS;
  let entry = known.get(path);
  if (entry?.stamp !== stamp)
    known.set(path, (entry = { stamp, links: linksIn(typescript().sys.readFile(path) ?? "") }));
  return entry.links;
}
