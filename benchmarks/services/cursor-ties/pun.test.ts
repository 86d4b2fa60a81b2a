import { type Int, property } from "@pun-lang/cli/test";
import { Feed } from "./service.js";

property("the pages hold every post", (times: Date[], size: Int<1, 50>) => {
  const feed = new Feed(times);
  let seen = 0;
  for (let page = feed.page(size); page.length > 0; page = feed.page(size, page.at(-1))) seen += page.length;
  return seen === times.length;
});
