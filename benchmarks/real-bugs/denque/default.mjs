import fc from "fast-check";
import { holds } from "./holds.mjs";

const command = fc.oneof(
  fc.tuple(fc.constantFrom("push", "unshift"), fc.integer()),
  fc.tuple(fc.constantFrom("pop", "shift")),
  fc.tuple(fc.constant("remove"), fc.integer(), fc.integer()),
);

export default fc.property(fc.array(command), (commands) => {
  const items = [];
  for (const [method, ...args] of commands) {
    const from = args[0] < 0 ? items.length + args[0] : args[0];
    fc.pre(method !== "remove" || (from >= 0 && args[1] >= 1 && from + args[1] <= items.length));
    items[method === "remove" ? "splice" : method](...args);
  }
  return holds(commands);
});
