packages:
  # The root is the published package `pun-lang`. Changesets versions only what is listed here.
  - .
  - packages/*
  - apps/*
  - benchmarks
  - compatibility
  - examples/service
  - examples/typescript
  - scripts

# esbuild works without its install script.
ignoredBuiltDependencies:
  - esbuild
