import { fieldValues, type Value } from "@pun-lang/interpreter";
import { errorAt, type Span } from "@pun-lang/syntax";
import { Arbitrary, type Value as Drawn, type Random } from "fast-check";
import { errorFrom } from "./results.js";

/** fast-check's own filter would go on for ever. */
const MOST_DRAWS = 200;

function fitsNumbers(root: Value): boolean {
  const parts = [root];
  for (const part of parts) if (typeof part === "object") parts.push(...fieldValues(part));
  return parts.every((part) => typeof part !== "bigint");
}

/** The values of `inner` in which a JavaScript number can hold every integer. */
export class WithinNumbers extends Arbitrary<Value> {
  private readonly filtered: Arbitrary<Value>;

  constructor(
    private readonly inner: Arbitrary<Value>,
    private readonly span: Span,
  ) {
    super();
    this.filtered = inner.filter(fitsNumbers);
  }

  generate(source: Random, biasFactor: number | undefined): Drawn<Value> {
    for (let count = 0; count < MOST_DRAWS; count++) {
      const drawn = this.inner.generate(source, biasFactor);
      if (fitsNumbers(drawn.value)) return drawn;
    }
    const title = "Found no value whose integers all fit a JavaScript number";
    throw errorFrom([errorAt(this.span, title, "", "The tagged mapping has bigints.")]);
  }

  canShrinkWithoutContext(value: unknown): value is Value {
    return this.filtered.canShrinkWithoutContext(value);
  }

  shrink(value: Value, context: unknown): ReturnType<Arbitrary<Value>["shrink"]> {
    return this.filtered.shrink(value, context);
  }
}
