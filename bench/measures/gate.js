import { probe } from "../harness.js";

export function measureGate() {
  return [0, 35].flatMap((commands) => {
    const { unchanged, added, broken } = probe("lint-gate", { count: 700, commands });
    const shape = commands > 0 ? ` in ${commands} commands` : "";
    return [
      [`no-breaking-change, 700 options${shape}: % added to lint time`, unchanged * 100, "<=", 20],
      ["The same, with a new option", added * 100, "<=", 20],
      ["The same, with a breaking edit", broken * 100, "<=", 20],
    ];
  });
}
