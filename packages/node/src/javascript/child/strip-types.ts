// From TypeScript to JavaScript, with every line where it was.
import { createRequire } from "node:module";

/** Each is a bundle of its own beside this one, loaded when first needed. */
const beside = <T>(name: string): T => createRequire(__filename)(`./javascript-${name}.cjs`);

export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|[jt]sx)$/.test(path);

/** Sucrase is many times quicker than Babel, but drops a namespace's values and leaves decorators as they are. */
const NEEDS_BABEL = /^[ \t]*(?:export\s+)?(?:namespace|module)\s+[\w$.]+\s*\{|^[ \t]*(?:export\s+)?@[\w$]/m;

export function stripTypes(text: string, path: string, legacyDecorators: () => boolean): string {
  const jsx = path.endsWith("x");
  if (NEEDS_BABEL.test(text)) {
    const decorators = ["proposal-decorators", { version: legacyDecorators() ? "legacy" : "2023-11" }];
    const { code } = beside<typeof import("./babel.js")>("babel").transform(text, {
      filename: path,
      presets: [
        ["typescript", { allowDeclareFields: true }],
        ...(jsx ? [["react", { runtime: "automatic" }]] : []),
      ],
      plugins: [
        decorators,
        ...(legacyDecorators() ? ["transform-class-properties", "transform-private-methods"] : []),
      ],
      retainLines: true,
      comments: false,
    });
    return code ?? "";
  }
  return beside<typeof import("./sucrase.js")>("sucrase").transform(text, {
    transforms: jsx ? ["typescript", "jsx"] : ["typescript"],
    jsxRuntime: "automatic",
    production: true,
    disableESTransforms: true,
  }).code;
}

/** For an ES module that CommonJS code requires. */
export const toCommonJs = (text: string): string =>
  beside<typeof import("./sucrase.js")>("sucrase").transform(text, {
    transforms: ["imports"],
    disableESTransforms: true,
    preserveDynamicImport: true,
  }).code;
