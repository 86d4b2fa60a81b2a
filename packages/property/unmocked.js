// Options of esbuild, for a bundle that runs beside the user's tests. A test may mock `JSON`, or a function of `fs`. The
// bundle takes its own copies as it loads, so that it neither breaks on a mock nor shows among a spy's calls.
const COPIED = /^node:(?:crypto|fs|os|path|url|util)$/;
const JSON_COPY = "pun:json";

const contentsOf = (path) =>
  path === JSON_COPY
    ? "const copy = { parse: globalThis.JSON.parse, stringify: globalThis.JSON.stringify }; export { copy as JSON };"
    : `const real = require(${JSON.stringify(path)});
       for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(real))) exports[key] = value;`;

export const UNMOCKED = {
  inject: [JSON_COPY],
  plugins: [
    {
      name: "unmocked",
      setup(build) {
        build.onResolve({ filter: /^(?:node|pun):/ }, ({ path, namespace }) =>
          namespace !== "unmocked" && (path === JSON_COPY || COPIED.test(path))
            ? { path, namespace: "unmocked" }
            : undefined,
        );
        build.onLoad({ filter: /./, namespace: "unmocked" }, ({ path }) => ({ contents: contentsOf(path) }));
      },
    },
  ],
};
