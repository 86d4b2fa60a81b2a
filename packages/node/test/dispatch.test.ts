import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { dispatch, Store } from "../src/index.js";
import { checkTasks } from "../src/worker.js";

test.each(["stops", "is lost"])(
  "a later batch's failure is kept when an earlier one %s on an interruption",
  async (fate) => {
    const root = mkdtempSync(join(tmpdir(), "pun-dispatch-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const file = join(root, "a.pun");
    const { snapshot } = checkTasks.load({
      name: file,
      text: "property p n . n < 41 . property holds n . n + 0 == n .",
    });
    const target = { file, name: "p", snapshot };
    const interrupt = new AbortController();
    const workers = {
      async run(_, request) {
        // The first batch passes, and the two that start from it then run at once.
        if (request.index === 0) return checkTasks.runBatch({ ...request, name: "holds" });
        if (request.index > 1) {
          setTimeout(() => interrupt.abort());
          return checkTasks.runBatch(request);
        }
        await new Promise((resolve) => interrupt.signal.addEventListener("abort", () => setTimeout(resolve)));
        if (fate === "is lost") throw new Error("its thread died");
        return checkTasks.runBatch(request);
      },
    };
    const store = new Store(root, expect.unreachable);
    const outcomes = await dispatch([target], {
      workers,
      settings: { seed: 1, strategy: "auto", jobs: 2, tests: 50_000 },
      store,
      observer: { property() {} },
      abort: interrupt.signal,
    });
    expect(outcomes).toMatchObject([{ status: "failed", counterexample: { n: "41" } }]);
    expect(store.recall(target)).toEqual([["41"]]);
  },
);
