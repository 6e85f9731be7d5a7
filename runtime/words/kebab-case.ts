/** `outDir` as `out-dir`, `baseURL` as `base-url`, `userIDs` as `user-ids`, `DRY_RUN` as `dry-run`. */
export function argsKebabCase(name: string): string {
  return name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, "$1-$2")
    .replace(/(\p{Lu})(\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/gu, "$1-$2")
    .replace(/(?<=[^_])_(?=[^_])|[\s=\p{Cc}]+/gu, "-")
    .replace(/^-+|-+$/g, "")
    .toLowerCase();
}
