import { hasTag } from "../tags/doc-comment.js";
import type { Doc } from "../tags/tag-reader.js";
import { identityOf, type Shape } from "../types/shape.js";
import type { Reading } from "./reading.js";

/** A `@parser`'s type may be of any size, and is otherwise never looked into. */
const MAX_PARTS = 1000;

function partsOf(shape: Shape): { shape: Shape; docs?: readonly Doc[] }[] {
  switch (shape.kind) {
    case "record":
      return [
        ...shape.properties.map(({ type, docs }) => ({ shape: type(), docs })),
        ...shape.unions.map((union) => ({ shape: union })),
      ];
    case "union":
    case "tuple":
      return ("members" in shape ? shape.members : shape.elements).map((part) => ({ shape: part }));
    case "array":
    case "set":
      return [{ shape: shape.element }];
    case "map":
    case "dictionary":
      return [{ shape: shape.key }, { shape: shape.value }];
    default:
      return [];
  }
}

/** Whether a part of an argument's value is `@secret`. It is typed as a whole, so all of it must be hidden. */
export function holdsSecret({ ledger }: Reading, whole: Shape): boolean {
  const queue = partsOf(whole);
  const opened = new Set<unknown>();
  let isSecret = false;
  for (const { shape, docs = [] } of queue) {
    const tagged = [...docs, ...(shape.docs ?? [])].filter(({ comment }) => hasTag(comment, "secret"));
    if (ledger.borrow(tagged).has("secret")) isSecret = true;
    if (queue.length < MAX_PARTS && !opened.has(identityOf(shape))) queue.push(...partsOf(shape));
    opened.add(identityOf(shape));
  }
  return isSecret;
}
