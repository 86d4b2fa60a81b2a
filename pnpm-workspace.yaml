packages:
  - packages/*
  - apps/*
  - benchmarks

# esbuild works without its install script.
ignoredBuiltDependencies:
  - esbuild
