import { allArguments, allCommands, childrenOf } from "../../reader/walk.js";
import { code, lines, verbatim, type Code, type Lines } from "../code/code.js";
import type { Emitter } from "../emitter.js";
import { hasShortHelp } from "../reference/built-ins.js";
import { buildResult } from "./build.js";
import { builtInCases, PRINT_HELP } from "./built-in-options.js";
import { argumentCases } from "./cases.js";
import { declareCommand } from "./commands.js";
import { Level } from "./level.js";
import { declarePage } from "./page.js";
import { settle } from "./settle.js";
import { switchSubject } from "./subject.js";
import { declareVariables } from "./variables.js";

/** The statements that take a started `scan` to a result, and the page that it starts on. */
export interface Parser {
  readonly page: Code;
  readonly body: Code;
}

const STOP_IF_FAILED = code`if (scan.errors.length) return argsFailure(scan);`;

/** Tells the stored fallbacks, if there are any, not to run after a bad command line. */
function markFailure({ spec }: Emitter): Code | false {
  const readsSources = allArguments(spec).some(
    ({ env, configFile, isSticky }) => env !== undefined || configFile !== undefined || isSticky,
  );
  return readsSources && code`scan.failed = scan.errors.length > 0;`;
}

/** A spec with no commands is parsed by one loop in one function. */
function flatParser(level: Level, type: Code): Parser {
  const { emitter, route } = level;
  const page = declarePage(emitter, route);
  const loop = code`
    ${declareVariables(level)}
    while (argsNext(scan)) {
      switch (${switchSubject(level, [])}) {
        ${argumentCases(level)}
        ${builtInCases(emitter, hasShortHelp(route))}
        default: argsUnknown(scan);
      }
    }
  `;
  const settling: Lines = [markFailure(emitter), settle(level), STOP_IF_FAILED];
  const result = buildResult(level, type);
  return {
    page,
    body: lines([loop, ...settling, result, level.canFailLate && STOP_IF_FAILED, code`return { kind: "ok", value };`]),
  };
}

/** With commands, each has a function of its own, which only runs if it is chosen. */
function commandParser(level: Level, type: Code): Parser {
  const { emitter, route } = level;
  const hasDefault = allCommands(emitter.spec).some(({ isDefault }) => isDefault);
  const otherwise = hasDefault ? code`if (!argsOfferDefault(scan)) argsUnknown(scan);` : code`argsUnknown(scan);`;
  const page = declarePage(emitter, route);
  const root = declareCommand(level, page);
  const body = code`
    const root = argsEnter(scan, ${root}(scan));
    while (argsNext(scan)) {
      if (argsOffer(scan)) continue;
      switch (scan.name) {
        ${builtInCases(emitter, true)}
        default: ${otherwise}
      }
    }
    if (scan.helping && !scan.lost) ${PRINT_HELP}
    ${hasDefault && code`while (argsEnterDefault(scan, false)) continue;`}
    ${markFailure(emitter)}
    argsSettle(scan);
    ${STOP_IF_FAILED}
    const value: ${type} = root.build();
    return scan.errors.length > 0 ? argsFailure(scan) : { kind: "ok", value };
  `;
  return { page, body };
}

export function writeParser(emitter: Emitter): Parser {
  const { root, typeName } = emitter.spec;
  const type = verbatim(typeName);
  const level = new Level(emitter, { command: root, parents: [] }, { type, isUnion: false, configPrefix: undefined });
  return childrenOf(root).length > 0 ? commandParser(level, type) : flatParser(level, type);
}
