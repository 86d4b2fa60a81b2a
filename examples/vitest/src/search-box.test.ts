import { property } from "pun-lang/test";
import { expect } from "vitest";
import { SearchBox } from "./search-box.js";

// Each of the drawn function's promises settles after a drawn number of turns.
property(
  "the last query wins",
  async (search: (query: string) => Promise<string[]>, first: string, last: string) => {
    const box = new SearchBox(search);
    await Promise.all([box.type(first), box.type(last)]);
    expect(box.results).toEqual(await search(last));
  },
);
