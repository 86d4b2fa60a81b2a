// A conclusion can have an implication of its own, even inside a function that it calls. An input that does not meet
// it passes vacuously, which says as little as a discarded one does.
import type { Coverage } from "@pun-lang/interpreter";
import { type Core, type Definition, type Property, reachableFrom } from "@pun-lang/types";
import { isLiteral } from "@pun-lang/types/internal";

/** A test gives the index of the conjunct that rejects an input. */
const isRejection = (core: Core): boolean => core.kind === "literal" && typeof core.value === "bigint";

/** A term that is false where this one rejects an input or passes it vacuously. `exits` gets the results that do the latter. */
function premiseOf(core: Core, exits: Core[], entered: Set<Definition>): Core {
  const inner = (part: Core): Core => premiseOf(part, exits, entered);
  const literal = (value: boolean): Core => ({ kind: "literal", value, span: core.span });
  const before = exits.length;
  let premise = core;
  if (core.kind === "let") premise = { ...core, body: inner(core.body) };
  else if (core.kind === "case")
    premise = { ...core, arms: core.arms.map((arm) => ({ ...arm, body: inner(arm.body) })) };
  else if (core.kind === "apply" && core.callee.kind === "global" && !entered.has(core.callee.definition)) {
    const { body } = core.callee.definition;
    entered.add(core.callee.definition);
    // In a recursion, the earlier rounds may have checked something.
    if (
      body.kind === "lambda" &&
      body.parameters.length === core.args.length &&
      !recurses(core.callee.definition)
    )
      premise = { ...core, callee: { ...body, body: inner(body.body) } };
  } else if (core.kind === "if") {
    const { branches, otherwise } = core;
    // So may one side of a conjunction.
    if ([otherwise, ...branches.map(({ result }) => result)].some((result) => isLiteral(result, false)))
      return literal(true);
    const implies = branches.length === 1 && isLiteral(otherwise, true) && !isRejection(branches[0].result);
    if (implies) exits.push(otherwise);
    premise = {
      ...core,
      branches: branches.map(({ condition, result }) => ({ condition, result: inner(result) })),
      otherwise: implies ? literal(false) : inner(otherwise),
    };
  }
  return exits.length > before ? premise : literal(!isRejection(core));
}

const recurses = (definition: Definition): boolean =>
  reachableFrom([definition.body]).some((core) => core.kind === "global" && core.definition === definition);

/** What an input has to meet to be worth testing. */
export class Premise {
  /** The precondition, and the inner implications too once some input has met them. They may be impossible. */
  core: Core;
  private readonly strict: Core;
  private readonly exits: readonly number[];

  constructor(
    { precondition, test }: Pick<Property, "precondition" | "test">,
    private readonly coverage: Coverage | undefined,
  ) {
    const exits: Core[] = [];
    const strict = premiseOf(test, exits, new Set());
    this.exits = exits.flatMap((exit) => coverage?.siteOf(exit) ?? []);
    this.core = precondition;
    this.strict = this.exits.length > 0 ? strict : precondition;
  }

  /** Of a test that has just passed: whether it did so vacuously, though others have not. */
  disowns(): boolean {
    const trace = this.coverage?.trace;
    for (const site of this.exits) if (trace?.took(site)) return this.core === this.strict;
    this.core = this.strict;
    return false;
  }
}
