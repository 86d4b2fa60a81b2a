import { apply, type Call, property } from "@pun-lang/cli/test";
import { Queue } from "./service.js";

property("a message is kept until it is acknowledged", (calls: Call<Queue>[]) => {
  const queue = new Queue();
  let kept = 0;
  for (const call of calls) {
    if (apply(queue, call) === true) kept--;
    if (call.method === "send") kept++;
  }
  return queue.size === kept;
});
