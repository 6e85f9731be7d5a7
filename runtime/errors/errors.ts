/** One fault in the input. */
export type ArgsError = {
  code:
    | "unknown-option"
    | "unknown-command"
    | "missing-command"
    | "missing-value"
    | "missing-argument"
    | "invalid-value"
    | "duplicate"
    | "unexpected-positional"
    | "conflict"
    | "invalid-file";
  argument: string;
  message: string;
};

/** An error as it is found: after `at` words, and quoting the `typed` texts. */
export type ArgsFault = ArgsError & {
  at: number;
  typed?: string[];
  foreign?: string; // The part of the message that the program's own code wrote.
  rank?: number; // Its place among the errors about what is missing.
};
