import { argsTildeHint } from "../errors/paths.js";
import type { ArgsCheck } from "./checks.js";

/** A text that matches a pattern. */
export function argsPattern(pattern: string, flags = "u"): ArgsCheck<string> {
  return {
    notes: [`pattern: ${pattern}`],
    test: (text, refuse) =>
      new RegExp(pattern, flags).test(text) || refuse(`must match ${pattern}`),
  };
}

/** A UUID. */
export function argsUuid(): ArgsCheck<string> {
  const uuid = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
  return { name: "uuid", test: (text, refuse) => uuid.test(text) || refuse("expected a UUID") };
}

/** An email address. */
export function argsEmail(): ArgsCheck<string> {
  const address = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/;
  return {
    name: "email",
    test: (text, refuse) => address.test(text) || refuse("expected an email address"),
  };
}

/** One character, as a reader sees it. */
export function argsChar(): ArgsCheck<string> {
  return {
    name: "char",
    test(text, refuse) {
      if (text.length === 1) return;
      const [first] = new Intl.Segmenter("en").segment(text);
      if (first?.segment !== text) refuse("expected a single character");
    },
  };
}

/** A text that can be a path. */
export function argsPath(kind: "file" | "directory"): ArgsCheck<string> {
  return {
    name: kind,
    test(path, refuse) {
      if (path === "" || path.includes("\0")) refuse("expected a path");
    },
  };
}

/** A path that exists, and is of the right kind. */
export function argsExisting(kind: "file" | "directory"): ArgsCheck<string> {
  return {
    name: kind,
    notes: ["must exist"],
    test(path, refuse) {
      try {
        const isDirectory = process.getBuiltinModule("node:fs").statSync(path).isDirectory();
        if (isDirectory !== (kind === "directory")) refuse(`not a ${kind}`);
      } catch (error) {
        const isDenied = (error as { code?: string }).code === "EACCES";
        refuse(isDenied ? "permission denied" : `no such ${kind}${argsTildeHint(path)}`);
      }
    },
  };
}
