import { isDeepStrictEqual } from "node:util";
import robotsParser from "robots-parser";

function read(text: string) {
  const robots = robotsParser("http://example.com/robots.txt", text);
  return [
    robots.isAllowed("http://example.com/"),
    robots.getCrawlDelay(),
    robots.getSitemaps(),
    robots.getPreferredHost(),
  ];
}

// A file says the same with its comments as without them.
export function law(text: string): boolean {
  return isDeepStrictEqual(read(text), read(text.replace(/#[^\r\n]*/g, "")));
}
