import type { Command, Settings, Spec } from "../model.js";
import type { Problems } from "../problem.js";
import type { Bindings, Declared } from "../source/bindings.js";
import { expressionNames } from "../source/expression.js";
import type { Site } from "../source/site.js";
import { hasTag } from "../tags/doc-comment.js";
import { TagLedger, type Doc, type Tags } from "../tags/tag-reader.js";
import { asRecord } from "../types/operators.js";
import { docsOf, placeOf } from "../types/place.js";
import { TypeResolver } from "../types/resolver.js";
import { fault, record, type RecordShape, type Shape } from "../types/shape.js";
import { childrenOf, commandsFrom } from "../walk.js";
import { capitalise, isIdentifier } from "../words.js";
import { readBody } from "./body.js";
import { commandNames, readCommandTags } from "./commands.js";
import { dropTakenNames } from "./implied-names.js";
import { labelPositionals } from "./labels.js";
import { LimitReached, reportFault, useName, type Reading } from "./reading.js";
import { readSettings } from "./settings.js";
import { OUTERMOST, readLocal } from "./surroundings.js";

/** A type tagged `@argParser`. */
export interface SpecSource {
  /** Its name where its block is. */
  readonly name: string;
  readonly declared: Declared;
  /** Its name in the linted file: at its declaration, or in the marker if it is imported. */
  readonly site: Site;
  readonly isExported: boolean;
}

interface ReadSpec {
  /** Undefined if there is nothing to check further. */
  readonly spec: Spec | undefined;
  readonly reading: Reading;
  readonly resolver: TypeResolver;
}

/** The spec as a record. A union, or a lone command, becomes a record with no fields of its own. */
function rootRecord(reading: Reading, shape: Shape, own: readonly Doc[]): RecordShape | undefined {
  const docs = (shape.docs ?? []).filter((doc) => !own.some(({ comment }) => comment === doc.comment));
  const whole = asRecord({ ...shape, docs });
  if (!whole) {
    const advice = "A spec is a record, or a union of records; put this type in a field of one";
    return reportFault(reading, shape.kind === "fault" ? shape : fault("unsupported", shape.site, advice));
  }
  if (commandNames(whole)?.length !== 1) return { ...whole, baseDocs: [...(whole.docs ?? []), ...whole.baseDocs] };
  const isOwn = ({ comment }: Doc): boolean => own.some((doc) => doc.comment === comment);
  const properties = whole.properties.map((each) => (each.ownerDocs?.some(isOwn) ? { ...each, ownerDocs: [] } : each));
  return {
    ...record([], shape.site),
    unions: [{ kind: "union", members: [{ ...whole, properties }], site: shape.site }],
  };
}

function readParserName(tags: Tags, typeName: string): string {
  const tag = tags.get("parserName");
  if (tag && !isIdentifier(tag.value)) tags.malformed(tag, "it needs an identifier, such as `Cli`");
  return capitalise(tag?.value ?? typeName);
}

function useVersionNames(reading: Reading, tags: Tags, version: Settings["version"]): void {
  const tag = tags.peek("versionFrom");
  if (!tag || !version || !("expression" in version)) return;
  for (const name of expressionNames(version.expression) ?? []) reading.uses.push({ name, tag });
}

function useLocalTags({ localTags, ledger }: Reading, root: Command): void {
  const parents = commandsFrom(root).filter((command) => childrenOf(command).length > 0);
  const paths = new Set(parents.map(({ path }) => JSON.stringify(path)));
  for (const { tag, commandPath } of localTags) if (paths.has(JSON.stringify(commandPath))) ledger.use(tag);
}

function readRoot(reading: Reading, shape: RecordShape, tags: Tags, site: Site): Command {
  const root: Command = {
    path: [],
    spellings: [],
    sharesRecord: false,
    ...readCommandTags(reading, tags),
    heading: undefined,
    isHidden: false,
    isDefault: false,
    deprecation: undefined,
    body: readBody(reading, shape, tags, { ...OUTERMOST, isLocal: readLocal(reading, tags, []) }),
    site,
  };
  labelPositionals(root);
  return root;
}

/** Reads a spec into the model, and reports the faults of its types and tags. */
export function readSpec(source: SpecSource, bindings: Bindings, problems: Problems): ReadSpec {
  const { declared, site, name: typeName, isExported } = source;
  const resolver = new TypeResolver(bindings, source.declared.file);
  const ledger = new TagLedger(problems);
  const place = placeOf(declared, site, resolver.home);
  const docs = declared.nodes.flatMap((node) => docsOf(node, place));
  const faultsBefore = problems.faultCount;
  const tags = ledger.open(docs);
  // Even misspelt, `@caseSensitive` counts, or names that differ in case would be reported too.
  const meansCaseSensitive = docs.some(({ comment }) => hasTag(comment, "caseSensitive"));
  const settings = readSettings(tags, meansCaseSensitive);
  const parserName = readParserName(tags, typeName.split(".").at(-1) ?? "");
  const hasSoundSettings = problems.faultCount === faultsBefore;
  const reading: Reading = {
    problems,
    ledger,
    settings,
    uses: [],
    choices: new Map(),
    localTags: [],
    argumentCount: 0,
    partCount: 0,
    isEndless: false,
  };
  let root: Command | undefined;
  try {
    const shape = rootRecord(reading, resolver.instantiate(declared, [], site), docs);
    root = shape && readRoot(reading, shape, tags, site);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    problems.add("supported-type", "limit", error.site, { reason: error.message });
  }
  // A record that was read twice on the way to itself would seem to clash with itself.
  if (!root || reading.isEndless) return { spec: undefined, reading, resolver };

  // Opening a comment that nothing has read gets its tags reported as unused.
  const isWhole = problems.faultCount === faultsBefore;
  const strays = isWhole ? declared.nodes.flatMap((node) => declared.file.strayDocsIn(node)) : [];
  ledger.open(strays.map((comment) => ({ comment, origin: place })));
  ledger.expectUse(tags.list);
  useLocalTags(reading, root);
  const errorTag = tags.get("errorFunction");
  const errorFunction = errorTag && useName(reading, tags, errorTag);
  // A field's tag may depend on one of the spec's that could not be read.
  if (hasSoundSettings) ledger.reportUnused();
  useVersionNames(reading, tags, settings.version);
  const programNames = new Set(reading.uses.map(({ name }) => name.split(".")[0] ?? name));
  const spec = { ...settings, typeName, parserName, isExported, root, errorFunction, programNames };
  dropTakenNames(spec, root);
  return { spec, reading, resolver };
}
