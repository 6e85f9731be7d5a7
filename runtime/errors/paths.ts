/** What to add to "no such file" for a path that counts on a shell, if this one does. */
export function argsTildeHint(path: string): string {
  const cause = "only a shell expands '~', and not in quotes, in a file, or after '=' or '@'";
  return /^~(?:[/\\]|$)/.test(path) ? `; ${cause}` : "";
}
