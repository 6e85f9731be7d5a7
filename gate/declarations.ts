import type { TSESTree } from "@typescript-eslint/utils";
import { labelOf } from "../generator/description/argument.js";
import type { Sites } from "../generator/description/describe.js";
import { argumentsAt, type ArgumentDescription, type CommandDescription } from "../generator/description/form.js";
import type { LocalSpec } from "../reader/find-specs.js";
import type { Command, Constant, Field } from "../reader/model.js";
import type { Site } from "../reader/source/site.js";
import { isDocComment } from "../reader/source/source-file.js";
import type { WrittenTag } from "../reader/tags/doc-comment.js";
import { argumentsIn, childrenOf, fieldsOf } from "../reader/walk.js";
import { isArgument, type Part } from "./pairing.js";
import { commandsOf, indexBy } from "./structure.js";

/** A name in the source, with the tags in its comment. */
export interface Declaration {
  readonly site: Site;
  readonly tags: readonly WrittenTag[];
}

/** A declaration that bears on several arguments, and of which a description keeps only the effects. */
export interface Enclosure extends Declaration {
  readonly arguments: readonly ArgumentDescription[];
}

export interface RecordEnclosure extends Enclosure {
  readonly field: Field;
  readonly command: CommandDescription;
}

/** Where a part's comment ends. A command is known by its word, and has its comment before `command:`. */
export function startOf(part: Part, site: Site): Site | undefined {
  if (isArgument(part)) return site;
  const [property] = /["']?command["']?\s*:\s*$/.exec(site.file.lineBefore(site.range[0])) ?? [];
  return property === undefined ? undefined : { ...site, range: [site.range[0] - property.length, site.range[1]] };
}

/** The tags in the comment just before a name. */
function tagsBefore({ file, range }: Site): readonly WrittenTag[] {
  const comment = file.commentBefore(range[0]);
  const leadIn = /^[\s|{]*(?:(?:readonly|export|type|const|enum)\s+)*$/;
  const isOwn = comment && isDocComment(comment) && leadIn.test(file.text.slice(comment.range[1], range[0]));
  return isOwn ? file.doc(comment).tags : [];
}

/** Where the name of the field starts, in whose type a node stands. */
function fieldAround(node: TSESTree.Node | undefined): number | undefined {
  if (!node || node.type === "Program") return undefined;
  return node.type === "TSPropertySignature" ? node.key.range[0] : fieldAround(node.parent);
}

/** Where the parts of the current description stand in the source. */
export class Declarations {
  readonly #source: LocalSpec;
  readonly #program: CommandDescription;
  readonly #sites: Sites;
  readonly #models = new Map<CommandDescription, Command>();

  constructor(source: LocalSpec, root: Command, program: CommandDescription, sites: Sites) {
    this.#source = source;
    this.#program = program;
    this.#sites = sites;
    const visit = (command: CommandDescription, model: Command): void => {
      this.#models.set(command, model);
      for (const [at, child] of childrenOf(model).entries()) visit(command.commands[at] as CommandDescription, child);
    };
    visit(program, root);
  }

  of(part: Part): Declaration {
    const site = this.#sites.get(part) ?? this.#source.site;
    if (part !== this.#program) return { site, tags: tagsBefore(startOf(part, site) ?? site) };
    const { file, nodes } = this.#source.declared;
    return { site, tags: nodes.flatMap((node) => file.docsBefore(node)).flatMap(({ tags }) => tags) };
  }

  /** The fields that are records or alternatives, each before those inside it. */
  records(): RecordEnclosure[] {
    return [...this.#models].flatMap(([command, { body }]) => {
      const fields = fieldsOf(body).filter(({ kind, key }) => key && (kind === "group" || kind === "alternatives"));
      const byLabel = indexBy(fields.length > 0 ? argumentsAt(command) : [], ({ label }) => [label]);
      return fields.map((field) => ({
        field,
        command,
        site: field.site,
        tags: tagsBefore(field.site),
        arguments: [...new Set(argumentsIn(field).map(labelOf))].flatMap((label) => byLabel.get(label) ?? []),
      }));
    });
  }

  /** The types that the linted file declares or imports, each with the arguments whose fields name it. */
  namedTypes(): Enclosure[] {
    const { file } = this.#source.declared;
    const byStart = indexBy(commandsOf(this.#program).flatMap(argumentsAt), (each) => {
      const site = this.#sites.get(each);
      return site?.file === file ? [site.range[0]] : [];
    });
    return this.#source.container.scope.variables.flatMap(({ identifiers: [name], references }) => {
      const users = references.flatMap(({ identifier }) => byStart.get(fieldAround(identifier) ?? -1) ?? []);
      if (!name || users.length === 0) return [];
      const site = { file, range: name.range, via: undefined };
      return { site, tags: tagsBefore(site), arguments: [...new Set(users)] };
    });
  }

  /** The property of one literal type that has some value, in some commands. */
  constant(commands: readonly CommandDescription[], key: string, value: unknown): Constant | undefined {
    return commands
      .flatMap((command) => this.#models.get(command) ?? [])
      .flatMap(({ body }) => fieldsOf(body))
      .filter((field) => field.kind === "constant")
      .find((field) => field.key === key && String(field.value) === String(value));
  }
}
