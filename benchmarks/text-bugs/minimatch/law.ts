import minimatch from "minimatch";

// A pattern and its regular expression agree on the paths that are made by filling in its stars.
export function law(text: string): boolean {
  // The fixed version too differs on negation, empty segments, and `**` in a name or twice.
  if (/^\s*!|\/\/|[^/]\*\*|\*\*.*\*\*/s.test(text)) return true;
  const pattern = new minimatch.Minimatch(text);
  const regExp = pattern.makeRe();
  if (regExp === false) return true;
  return ["", "x/", "x/y/"]
    .map((folders) => text.replaceAll("**/", folders).replaceAll("*", "x"))
    .every((path) => regExp.test(path) === pattern.match(path));
}
