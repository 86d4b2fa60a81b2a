packages:
  - packages/*
  - apps/*
  - benchmarks
  - compatibility
  - examples/typescript
  - scripts

# esbuild works without its install script.
ignoredBuiltDependencies:
  - esbuild
