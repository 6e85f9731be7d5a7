import { median, probe } from "../harness.js";

const WIDE_EDITS = {
  envPrefix: "a changed @envPrefix",
  prefix: "a changed @prefix",
  lastWins: "a dropped @lastWins",
  loosened: "140 loosened limits",
  tightened: "140 tightened limits",
  hyphens: "560 new @allowHyphenValues",
  moved: "all moved into a default command",
  negatable: "a new @negatable under @abbreviations",
};

function wideEdits() {
  return Object.entries(WIDE_EDITS).map(([edit, name]) => {
    const times = Array.from({ length: 3 }, () => probe("lint-gate-wide", { count: 700, edit }));
    return [`no-breaking-change, 700 options, ${name}: ms`, median(times), "<=", 1000];
  });
}

function narrowEdits() {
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

export function measureGate() {
  return [...narrowEdits(), ...wideEdits()];
}
