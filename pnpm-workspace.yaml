packages:
  - packages/*
  - apps/*
  - benchmarks
  - examples/typescript
  - scripts

# esbuild works without its install script.
ignoredBuiltDependencies:
  - esbuild
