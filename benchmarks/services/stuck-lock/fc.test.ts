import fc from "fast-check";
import { test } from "vitest";
import { faults, flaky } from "../fc-helpers.js";
import { Backend, Exporter } from "./service.js";

test("every lock is freed", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.string()), fc.scheduler(), faults, async (names, s, lost) => {
      const exporter = new Exporter(flaky(new Backend(), s, lost));
      await s.waitFor(Promise.allSettled(names.map((name) => exporter.run(name))));
      return exporter.locked.size === 0;
    }),
  ));
