/** Blocks the thread for some milliseconds. */
export function argsSleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
