// A release packs with pnpm. The scripts and the tools for development work only in a checkout, so they are left out.
exports.hooks = {
  beforePacking: ({ scripts, devDependencies, ...manifest }) => manifest,
};
