import { argsTildeHint } from "../errors/paths.js";
import type { ArgsCheck } from "./checks.js";
import type { ArgsRefuse } from "./reader.js";

/** A text that matches a pattern. */
export function argsPattern(pattern: string, flags = "u"): ArgsCheck<string> {
  return (text, refuse) => new RegExp(pattern, flags).test(text) || refuse(`must match ${pattern}`);
}

/** Checks for a UUID. */
export function argsIsUuid(text: string, refuse: ArgsRefuse): boolean | undefined {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) || refuse("expected a UUID");
}

/** Checks for an email address. */
export function argsIsEmail(text: string, refuse: ArgsRefuse): boolean | undefined {
  return /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(text) || refuse("expected an email address");
}

/** Checks for one character, as a reader sees it. */
export function argsIsChar(text: string, refuse: ArgsRefuse): boolean | undefined {
  if (text.length === 1) return true;
  const [first] = new Intl.Segmenter("en").segment(text);
  return first?.segment === text || refuse("expected a single character");
}

/** Checks that a text can be a path. */
export function argsIsPath(path: string, refuse: ArgsRefuse): boolean | undefined {
  return (path !== "" && !path.includes("\0")) || refuse("expected a path");
}

/** A path that exists, and is of the right kind. */
export function argsExisting(kind: "file" | "directory"): ArgsCheck<string> {
  return (path, refuse) => {
    try {
      const isDirectory = process.getBuiltinModule("node:fs").statSync(path).isDirectory();
      return isDirectory === (kind === "directory") || refuse(`not a ${kind}`);
    } catch (error) {
      const { code, name } = error as { code?: string; name?: string };
      const isDenied = code === "EACCES" || name === "NotCapable"; // The second is Deno's.
      return refuse(isDenied ? "permission denied" : `no such ${kind}${argsTildeHint(path)}`);
    }
  };
}
