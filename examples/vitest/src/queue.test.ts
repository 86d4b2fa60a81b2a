import { type Call, type Int, property } from "pun-lang/test";
import { expect } from "vitest";
import { Queue } from "./queue.js";

property("a queue behaves as an array does", (calls: Call<Queue<Int>>[]) => {
  const run = (queue: Pick<Queue<Int>, "push" | "shift">) =>
    calls.map((call) => (call.method === "push" ? queue.push(...call.args) : queue.shift()));
  expect(run(new Queue())).toEqual(run([]));
});
