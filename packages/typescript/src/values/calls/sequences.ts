// A service's bug takes several calls about one thing, with others between them. So a sequence is drawn longer than a list is.
import type { Draw, Shape } from "@pun-lang/gen/internal";
import { listOf } from "@pun-lang/interpreter/internal";

/** Edits make longer ones. */
const MOST_CALLS = 40;
const CALLS_FOR_EACH_CONSTRUCTOR = 3;
const BUDGET_OF_A_CALL = 4;

export const sequenceDraw =
  (list: Shape): Draw =>
  (drawer, budget) => {
    const { random } = drawer;
    const [call] = list.variants[1].fields;
    const length =
      budget < 2 ? budget : random.below(Math.min(MOST_CALLS, budget * CALLS_FOR_EACH_CONSTRUCTOR));
    const each = Math.max(BUDGET_OF_A_CALL, Math.floor(budget / MOST_CALLS));
    return listOf(Array.from({ length }, () => drawer.value(call, random.scaled(each))));
  };
