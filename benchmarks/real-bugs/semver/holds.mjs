import semver from "semver";

const written = (sets) =>
  sets
    .map((set) => set.map(([operator, ...parts]) => operator + parts.join(".")).join(" "))
    .join(" || ");

export const holds = (a, b) =>
  semver.intersects(written(a), written(b)) === semver.intersects(written(b), written(a));
