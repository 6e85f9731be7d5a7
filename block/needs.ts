import { Origins, type Origin } from "../reader/checks/origins.js";
import type { Spec } from "../reader/model.js";
import type { Scope } from "../reader/source/source-file.js";
import type { ServedSpec } from "./assignment.js";
import type { Need } from "./code.js";
import { HELPERS_MODULE, ownImportOf } from "./helpers/import.js";
import type { Outline } from "./outline.js";
import type { UserNames } from "./user-names.js";

/** Shares out the names that a file's blocks import, so that each is imported once and means one thing. */
export class Needs {
  readonly #outline: Outline;
  readonly #userNames: UserNames;
  readonly #taken = new Map<string, Need>();
  /** The name of each helpers file that a block imports. */
  readonly #modules = new Map<string, string>();

  constructor(outline: Outline, userNames: UserNames) {
    this.#outline = outline;
    this.#userNames = userNames;
  }

  /** The name of a spec's type at its block, and the import that gives it unless the file has one. */
  ofType({ declared, origin }: ServedSpec, { typeName, parserName }: Spec): { typeName: string; needs: Need[] } {
    const { file, bindings } = this.#outline;
    const scope = file.scopeOf(file.ast);
    if (!origin || !scope) return { typeName, needs: [] };
    const [root = "", ...members] = typeName.split(".");
    const isUsers = this.#userNames.declares(scope, root);
    const meant = isUsers ? bindings.find(file, scope, [root, ...members], "type") : undefined;
    if (meant?.kind === "declared" && meant.nodes[0] === declared.nodes[0]) return { typeName, needs: [] };

    const isTaken = isUsers || this.#taken.has(root) || root === "default";
    const need = { local: isTaken ? this.#userNames.take(scope, `${parserName}Spec`) : root, origin, isType: true };
    this.#taken.set(need.local, need);
    return { typeName: [need.local, ...members].join("."), needs: [need] };
  }

  /** The name of a helpers file's module, and the import that gives it unless the file or an earlier block has one. */
  ofHelpers(path: string, scope: Scope): { name: string; needs: Need[] } {
    const known = this.#modules.get(path) ?? ownImportOf(this.#outline, path);
    if (known !== undefined) return { name: known, needs: [] };
    const local = this.#userNames.take(scope, HELPERS_MODULE);
    this.#modules.set(path, local);
    const origin = { module: path, isPath: true, name: undefined, attributes: "", file: undefined };
    return { name: local, needs: [{ local, origin, isType: false, isHelpers: true }] };
  }

  /**
   * The imports for the values that some code mentions, less those that an earlier block has. One
   * whose name is taken by something else stays in, and is reported when the names are claimed.
   */
  ofValues(imports: ReadonlyMap<string, Origin>, code: string): Need[] {
    if (imports.size === 0) return [];
    const mentioned = new Set(code.match(/[\p{ID_Continue}$]+/gu));
    const origins = new Origins(this.#outline.bindings);
    return [...imports].flatMap(([local, origin]) => {
      const other = this.#taken.get(local);
      if (!mentioned.has(local) || (other && !other.isType && origins.areSame(origin, other.origin))) return [];
      const need = { local, origin, isType: false };
      this.#taken.set(local, need);
      return need;
    });
  }
}
