// Changesets' own format starts each entry with a commit's hash, and repeats "Updated dependencies" for each changeset.
exports.getReleaseLine = ({ summary }) => `- ${summary.replace(/\n(?!\n)/g, "\n  ")}`;

exports.getDependencyReleaseLine = (_changesets, dependencies) => {
  const names = dependencies.map(({ name, newVersion }) => `\`${name}@${newVersion}\``);
  return names.length > 0 ? `- It now uses ${names.join(", ")}.` : "";
};
