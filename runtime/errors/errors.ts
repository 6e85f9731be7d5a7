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

/** An error as it is found, before the errors are put in order and made fit to show. */
export type ArgsFault = ArgsError & {
  /** How many words had been read, which gives the order. */
  at: number;
  /** The user's own texts that the message shows, each in single quotes. */
  typed?: string[];
  /** The part of the message that the program's own code wrote. */
  foreign?: string;
};

/** Whether there are so many errors that parsing stops. */
export function argsHasTooManyErrors(errors: ArgsError[]): boolean {
  const limit = 100;
  return errors.length >= limit;
}

/** Whether an error is about something that was not given at all. */
export function argsIsMissing({ code }: ArgsError): boolean {
  return code === "missing-argument" || code === "missing-command";
}
