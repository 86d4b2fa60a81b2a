// A conclusion can have an implication of its own, even inside a function that it calls. An input that does not meet
// it passes vacuously, which says as little as a discarded one does.
import { type Core, type Definition, reachableFrom } from "@pun-lang/types";
import { isLiteral } from "@pun-lang/types/internal";

const recurses = (definition: Definition): boolean =>
  reachableFrom([definition.body]).some((core) => core.kind === "global" && core.definition === definition);

/** Finds the results by which a test passes without having checked anything. */
export function vacuousExits(core: Core, entered = new Set<Definition>()): Core[] {
  const inside = (part: Core): Core[] => vacuousExits(part, entered);
  if (core.kind === "let") return inside(core.body);
  if (core.kind === "case") return core.arms.flatMap(({ body }) => inside(body));
  if (core.kind === "apply" && core.callee.kind === "global" && !entered.has(core.callee.definition)) {
    const { definition } = core.callee;
    entered.add(definition);
    // In a recursion, the earlier rounds may have checked something.
    return definition.body.kind === "lambda" && !recurses(definition) ? inside(definition.body.body) : [];
  }
  if (core.kind !== "if") return [];
  const results = [...core.branches.map(({ result }) => result), core.otherwise];
  // One side of a conjunction may have checked something too.
  if (results.some((result) => isLiteral(result, false))) return [];
  // An integer is the index of the conjunct that rejects an input.
  const rejects = results[0].kind === "literal" && typeof results[0].value === "bigint";
  const implies = results.length === 2 && isLiteral(core.otherwise, true) && !rejects;
  return [...results.flatMap(inside), ...(implies ? [core.otherwise] : [])];
}
