import { createRequire } from "node:module";
import type { ESLint } from "eslint";

/** As much of an mdast node as is read here. */
export interface MarkdownNode {
  readonly type: string;
  readonly value?: string;
  readonly depth?: number;
  readonly children?: readonly MarkdownNode[];
  readonly position: Record<"start" | "end", { readonly offset: number }>;
}

interface Language {
  parse(
    file: { body: string },
    context: { languageOptions: unknown },
  ): { ok: true; ast: MarkdownNode } | { ok: false; errors: unknown[] };
}

export type Parse = (text: string) => MarkdownNode;

function gfm(): Language {
  const require = createRequire(import.meta.url);
  try {
    require.resolve("@eslint/markdown");
  } catch (cause) {
    throw new Error(
      "argspec's Markdown config needs @eslint/markdown. Run `npm install --save-dev @eslint/markdown`.",
      { cause },
    );
  }
  return (require("@eslint/markdown") as { default: { languages: { gfm: Language } } }).default.languages.gfm;
}

/**
 * Lends `@eslint/markdown`'s language, and loads it when the first Markdown file is linted. It has
 * a name of its own in a config, so that it cannot clash with the user's `markdown`; the namespace
 * lets that plugin's rules run on it.
 */
export const languagePlugin = {
  meta: { name: "@eslint/markdown", namespace: "markdown" },
  languages: Object.defineProperty({}, "gfm", { get: gfm }),
} satisfies ESLint.Plugin;

/** Always GitHub's dialect, even if the file is linted as CommonMark, because that has no tables. */
export function markdownParser(languageOptions: unknown): Parse {
  return (body) => {
    const result = gfm().parse({ body }, { languageOptions });
    if (!result.ok) throw result.errors[0];
    return result.ast;
  };
}
