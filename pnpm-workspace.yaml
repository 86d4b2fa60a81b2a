packages:
  - packages/*
  - apps/*

# esbuild works without its install script.
ignoredBuiltDependencies:
  - esbuild
