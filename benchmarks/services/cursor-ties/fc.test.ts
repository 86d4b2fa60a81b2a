import fc from "fast-check";
import { test } from "vitest";
import { Feed } from "./service.js";

test("the pages hold every post", () =>
  fc.assert(
    fc.property(
      fc.array(fc.date({ noInvalidDate: true })),
      fc.integer({ min: 1, max: 50 }),
      (times, size) => {
        const feed = new Feed(times);
        let seen = 0;
        for (let page = feed.page(size); page.length > 0; page = feed.page(size, page.at(-1)))
          seen += page.length;
        return seen === times.length;
      },
    ),
  ));
