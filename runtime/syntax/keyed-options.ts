import { argsFold } from "../parse/levels.js";
import { argsNamesOf } from "../parse/slots.js";
import type { ArgsLine, ArgsSpelling, ArgsUse } from "../parse/table.js";
import { argsTake, argsTypedSlot, argsValueText } from "../parse/take.js";

/** Takes `--env.KEY=value` for a map. A dialect may add to the `leads` and the `joiners`. */
export function argsKeyedSpelling(leads = ["--"], joiners = ["="]): ArgsSpelling {
  return (level, word) => {
    const lead = leads.find((each) => word.startsWith(each));
    if (lead === undefined) return undefined;
    const typed = `--${word.slice(lead.length)}`;
    const row = level.options.find(
      ({ keyPrefix }) => keyPrefix && argsFold(level, typed).startsWith(argsFold(level, keyPrefix)),
    );
    if (!row?.keyPrefix) return undefined;
    const rest = typed.slice(row.keyPrefix.length);
    const end = joiners.map((joiner) => rest.indexOf(joiner)).find((at) => at >= 0);
    const [key, text] = [rest.slice(0, end), end === undefined ? end : rest.slice(end + 1)];
    const isPath = lead === "/" && key.includes("/");
    return key === "" || isPath ? undefined : [{ row, name: row.keyPrefix + key, text }];
  };
}

/** Takes an entry of a map whose key is part of the option's name. */
export function argsTakeKeyed(line: ArgsLine, use: ArgsUse): boolean {
  const { row, name } = use;
  if (!row.keyPrefix || argsNamesOf(row).includes(name)) return false;
  argsTypedSlot(line, row);
  const [key, value] = [name.slice(row.keyPrefix.length), argsValueText(line, use)];
  if (value !== undefined) argsTake(line, { row, name, text: `${key}=${value}` });
  return true;
}
