/** The running script's name. */
export function argsScriptName(): string {
  return process.argv[1]?.split(/[\\/]/).pop() ?? "program";
}
