/** Whether a permission is given. Only Deno has them, and would ask or throw. */
export function argsIsGranted(permission: object): boolean {
  type Host = { Deno?: { permissions: { querySync: (wanted: object) => { state: string } } } };
  const status = (globalThis as Host).Deno?.permissions.querySync(permission);
  return !status || status.state === "granted";
}

/** A variable that the spec does not name. One that may not be read counts as unset. */
export function argsHostVariable(variable: string): string | undefined {
  return argsIsGranted({ name: "env", variable }) ? process.env[variable] : undefined;
}
