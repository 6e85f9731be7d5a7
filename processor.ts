import type { Linter } from "eslint";
import argspec from "./index.js";

type Part = string | Linter.ProcessorFile;

function withoutFix({ ...message }: Linter.LintMessage): Linter.LintMessage {
  delete message.fix;
  return message;
}

/**
 * One processor that does the work of `argspec/blocks` and of another, such as Angular's, since
 * ESLint runs only one on a file.
 */
export function withBlocks(other: Linter.Processor): Linter.Processor {
  const { blocks } = argspec.processors;
  if (typeof (other as Linter.Processor | undefined)?.preprocess !== "function")
    throw new TypeError("withBlocks needs a processor object, such as `plugin.processors.name`, and not its name.");
  /** For each file being linted: which of the other's parts is the whole file, or -1 if none is. */
  const wholes = new Map<string, number>();
  return {
    meta: {
      name: `${blocks.meta?.name ?? ""}+${other.meta?.name ?? "other"}`,
      version: [blocks.meta?.version, other.meta?.version].filter(Boolean).join("+"),
    },
    supportsAutofix: true,
    preprocess(text, filename) {
      const parts: Part[] = other.preprocess?.(text, filename) ?? [];
      const whole = parts.indexOf(text);
      wholes.set(filename, whole);
      blocks.preprocess?.(text, filename);
      return whole < 0 ? [...parts, text] : parts;
    },
    postprocess(lists, filename) {
      const whole = wholes.get(filename) ?? -1;
      wholes.delete(filename);
      const screened = blocks.postprocess?.([lists.at(whole) ?? []], filename) ?? [];
      const theirs = (whole < 0 ? lists.slice(0, -1) : lists).map((messages, index) => {
        if (index === whole) return screened;
        return other.supportsAutofix ? messages : messages.map(withoutFix);
      });
      return [...(other.postprocess?.(theirs, filename) ?? theirs.flat()), ...(whole < 0 ? screened : [])];
    },
  };
}
