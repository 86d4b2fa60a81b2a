import { isDeepStrictEqual } from "node:util";
import Deque from "denque";

export function holds(commands) {
  const [deque, items] = [new Deque(), []];
  return commands.every(([method, ...args]) => {
    deque[method](...args);
    items[method === "remove" ? "splice" : method](...args);
    return isDeepStrictEqual(deque.toArray(), items);
  });
}
