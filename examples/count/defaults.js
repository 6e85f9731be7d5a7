/** As many words as fit on the screen, or ten if there is none. */
export function defaultTop() {
  return process.stdout.isTTY ? Math.max(1, process.stdout.rows - 2) : 10;
}
