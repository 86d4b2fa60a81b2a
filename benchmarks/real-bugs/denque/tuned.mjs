import fc from "fast-check";
import { holds } from "./holds.mjs";

// The deque tends to grow, and each removal is fitted to the items that are there by then.
const command = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom("push", "unshift"), fc.integer()) },
  fc.tuple(fc.constantFrom("pop", "shift")),
  fc.tuple(fc.constant("remove"), fc.nat(), fc.nat(), fc.boolean()),
);

function fit(commands) {
  let length = 0;
  return commands.flatMap(([method, ...args]) => {
    if (method !== "remove") {
      length = Math.max(0, length + (args.length > 0 ? 1 : -1));
      return [[method, ...args]];
    }
    if (length === 0) return [];
    const from = args[0] % length;
    const [index, count] = [args[2] ? from - length : from, 1 + (args[1] % (length - from))];
    length -= count;
    return [[method, index, count]];
  });
}

export default fc.property(fc.array(command, { size: "medium" }).map(fit), holds);
