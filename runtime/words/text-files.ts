import { argsIsGranted } from "../errors/permissions.js";

/** Reads a text file of up to 16 MiB, saved as UTF-8 or UTF-16. Throws a reason fit to show. */
export function argsReadFile(path: string): string {
  const fs = process.getBuiltinModule("node:fs");
  const chunks: Uint8Array[] = [];
  const fd = fs.openSync(path, "r");
  try {
    // A pipe or a device has no size to check beforehand.
    for (let total = 0, length = 1; length > 0; total += length) {
      if (total > 16 * 1024 * 1024) throw new Error("it is larger than the limit of 16 MiB");
      const chunk = Buffer.allocUnsafe(65536);
      length = fs.readSync(fd, chunk);
      chunks.push(Buffer.from(chunk.subarray(0, length)));
    }
  } finally {
    fs.closeSync(fd);
  }
  return argsDecode(Buffer.concat(chunks));
}

/** Decodes a file's bytes, and refuses those that are not text. */
export function argsDecode(bytes: Buffer): string {
  const [first, second] = bytes;
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  if (isBigEndian && bytes.length % 2 === 0) bytes.swap16();
  const encoding = isBigEndian || isLittleEndian ? "utf-16le" : "utf-8";
  let text: string;
  let bad: number;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    bad = text.indexOf("\0");
  } catch {
    text = new TextDecoder(encoding).decode(bytes);
    bad = Math.max(text.indexOf("\ufffd"), 0);
  }
  if (bad < 0) return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  throw argsErrorAt(text, bad, "this is not UTF-8 or UTF-16 text; save the file as UTF-8");
}

/** How many line breaks a text has. */
export function argsCountLines(text: string): number {
  const lineBreak = /\r\n?|\n/g;
  let count = 0;
  while (lineBreak.test(text)) count++;
  return count;
}

/** An error that names the line of a place in a text. */
export function argsErrorAt(text: string, index: number, reason: string): Error {
  return new Error(`line ${argsCountLines(text.slice(0, index)) + 1}: ${reason}`);
}

/** Whether there is something at a path, as far as the program may look. */
export function argsExists(path: string): boolean {
  const mayLook = path !== "" && argsIsGranted({ name: "read", path });
  return mayLook && process.getBuiltinModule("node:fs").existsSync(path);
}

/** Why a file could not be used. */
export function argsFileFault(error: unknown): string {
  const { code, message } = Object(error) as { code?: string; message?: string };
  if (code === "ENOENT" || code === "ENOTDIR") return "no such file";
  if (code === "EISDIR") return "it is a directory";
  return code === "EACCES" ? "permission denied" : (message ?? String(error));
}
