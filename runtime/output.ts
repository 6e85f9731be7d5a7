import type { ArgsScan } from "./scan.js";

/** Writes all of a text before returning, so that exiting cannot cut it short. */
// prettier-ignore
export function argsWrite(fd: number, text: string): void {
  for (let rest = Buffer.from(text); rest.length; ) {
    try { rest = rest.subarray(process.getBuiltinModule("fs").writeSync(fd, rest)); } catch (error) {
      if ((error as { code?: string }).code !== "EAGAIN") return; // The reader has gone.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Prints the warnings that a scan has gathered. */
export function argsWarn(scan: ArgsScan): void {
  for (const warning of scan.warnings ?? []) argsWrite(2, `warning: ${warning}\n`);
}
