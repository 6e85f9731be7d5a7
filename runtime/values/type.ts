/** Reports why a value is refused. `text` is the part at fault, if that is not all of it. */
export type ArgsRefuse = (
  reason: string,
  details?: { text?: string; foreign?: string },
) => undefined;

/** How a word becomes a value. */
export type ArgsType<T = unknown> = {
  /** What help calls the value. Without a name, it is called after its option. */
  name?: string | undefined;
  read: (text: string, refuse: ArgsRefuse) => T | undefined;
  /** Facts for help, such as `min: 1`. */
  notes?: () => string[];
  /** The only words that it takes, if they can be listed. */
  choices?: string[];
};

/** Takes a type for the enum, brand or JSON type that the spec declares. */
export function argsAs<T>(type: ArgsType): ArgsType<T> {
  return type as ArgsType<T>;
}
