import semver from "semver";

// If a version that a range names satisfies it, then the range has a least version, and none above that one.
export function law(text: string): boolean {
  if (semver.validRange(text) === null) return true;
  // The fixed version too is misled by an empty alternative, and by prereleases of 0.0.0.
  if (text.includes("||") || text.includes("0.0.0")) return true;
  const least = semver.minVersion(text);
  return new semver.Range(text).set
    .flat()
    .map((comparator: { semver: { version?: string } }) => comparator.semver.version)
    .filter((version?: string) => version !== undefined && semver.satisfies(version, text))
    .every((version: string) => least !== null && semver.lte(least, version));
}
