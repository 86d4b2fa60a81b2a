// The methods that do not read the precondition.
import type { Value } from "@pun-lang/interpreter";
import { realise } from "../terms/realise.js";
import { generateTerm } from "../terms/rules.js";
import { SmallValues } from "../values/small.js";
import type { Method, Workshop } from "./method.js";

const MAX_SMALL_INPUTS = 1000;
const MAX_TERM_SIZE = 40;

/** The simplest inputs, in order. */
export function smallMethod({ subject }: Workshop): Method {
  const inputs = new SmallValues(subject).inputs(subject.shapes);
  let count = 0;
  const method = {
    finished: false,
    propose() {
      const next = inputs.next();
      method.finished = next.done === true || ++count === MAX_SMALL_INPUTS;
      return next.done ? undefined : next.value;
    },
  };
  return method;
}

export function randomMethod({ subject, drawer, sizes }: Workshop): Method {
  return {
    propose() {
      const size = sizes.next();
      drawer.begin(size);
      const budgets = sizes.budgets(size);
      const input: Value[] = [];
      for (const [at, shape] of subject.shapes.entries()) {
        const twin = subject.shapes.indexOf(shape);
        input.push(twin < at && drawer.random.chance(0.04) ? input[twin] : drawer.value(shape, budgets[at]));
      }
      return input;
    },
  };
}

/** The paper's method: each argument is the value of a generated term. */
export function termsMethod({ subject, drawer: { random }, sizes }: Workshop): Method {
  return {
    propose() {
      const most = Math.min(MAX_TERM_SIZE, 1 + sizes.progress / 8);
      const input = subject.shapes.flatMap((shape) => {
        const term = generateTerm(shape, random.scaled(most), random, subject.universe, subject.vocabulary);
        return realise(subject, term, shape) ?? [];
      });
      return input.length === subject.shapes.length ? input : undefined;
    },
  };
}
