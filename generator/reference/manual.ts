import type { Spec } from "../../reader/model.js";
import { routesOf, type Route } from "../../reader/walk.js";
import { shownDefault } from "./notes.js";
import { pageOf, type Page, type Row } from "./page.js";

/** The program and its commands, without those that are hidden or under a hidden one. */
export function visibleRoutes(spec: Spec): Route[] {
  return routesOf(spec.root).filter(({ command, parents }) =>
    [...parents, command].slice(1).every(({ isHidden }) => !isHidden),
  );
}

/** Help shows a default function's value, which a manual cannot know. */
function withComputedDefault(row: Row): Row {
  const { argument } = row;
  if (!argument?.defaultFunction) return row;
  const fixed = shownDefault(argument);
  const otherwise = fixed === undefined ? [] : [`otherwise: ${JSON.stringify(fixed).slice(1, -1)}`];
  return { ...row, notes: [...row.notes, "default computed at run time", ...otherwise] };
}

/** A page for each visible command, the program first. Nothing is repeated from a parent's page. */
export function manualOf(spec: Spec): Page[] {
  return visibleRoutes(spec).map((route) => {
    const page = pageOf(spec, route);
    const isOwn = ({ term }: Row): boolean => route.parents.length === 0 || !/^(-h, )?--help$/.test(term);
    const sections = page.sections
      .filter(({ isInherited }) => !isInherited)
      .map((section) => ({ ...section, rows: section.rows.filter(isOwn).map(withComputedDefault) }))
      .filter(({ rows }) => rows.length > 0);
    return { ...page, sections };
  });
}
