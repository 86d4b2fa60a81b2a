// From TypeScript to JavaScript, with every line where it was.
import { createRequire } from "node:module";
import type { TsConfigJson } from "get-tsconfig";

/** Each is a bundle of its own beside this one, loaded when first needed. */
const beside = <T>(name: string): T => createRequire(__filename)(`./javascript-${name}.cjs`);

export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|[jt]sx)$/.test(path);

/** Sucrase is many times quicker than Babel, but drops a namespace's values and leaves decorators as they are. */
const NEEDS_BABEL = /^[ \t]*(?:export\s+)?(?:namespace|module)\s+[\w$.]+\s*\{|^[ \t]*(?:export\s+)?@[\w$]/m;

/** Where it can show whether a class's fields are assigned or defined. */
const FIELDS_MATTER =
  /\bclass\b[^{;]*\bextends\b|\bconstructor\s*\([^)]*\b(?:private|protected|public|readonly)\b/;

type CompilerOptions = TsConfigJson.CompilerOptions;

/** Before ES2022, TypeScript assigns fields, after the constructor's parameters, and leaves out those without a value. */
const assignsFields = ({ useDefineForClassFields, target }: CompilerOptions): boolean =>
  !(useDefineForClassFields ?? !/^es(?:\d|201\d|202[01])$/i.test(target ?? ""));

interface Member {
  readonly type: string;
  readonly value?: unknown;
  readonly decorators?: readonly unknown[] | null;
}

/** A plugin for Babel, which would assign `undefined` to a field that has no value. */
const withoutBareFields = (): object => ({
  visitor: {
    Class({ node: { body } }: { node: { body: { body: Member[] } } }): void {
      body.body = body.body.filter(
        ({ type, value, decorators }) => type !== "ClassProperty" || value || decorators?.length,
      );
    },
  },
});

export function stripWithBabel(text: string, path: string, options: CompilerOptions): string {
  const { experimentalDecorators: legacy, jsxImportSource: importSource } = options;
  const assigns = assignsFields(options);
  const { code } = beside<typeof import("./babel.js")>("babel").transform(text, {
    filename: path,
    presets: [
      ["typescript", { allowDeclareFields: true }],
      ...(path.endsWith("x") ? [["react", { runtime: "automatic", importSource }]] : []),
    ],
    plugins: [
      ...(assigns ? [withoutBareFields] : []),
      ["proposal-decorators", { version: legacy ? "legacy" : "2023-11" }],
      ...(legacy || assigns
        ? [
            "transform-class-static-block",
            ...["transform-class-properties", "transform-private-methods"].map((name) => [
              name,
              { loose: assigns },
            ]),
          ]
        : []),
    ],
    retainLines: true,
    comments: false,
  });
  return code ?? "";
}

export function stripTypes(text: string, path: string, options: CompilerOptions): string {
  if (NEEDS_BABEL.test(text) || (assignsFields(options) && FIELDS_MATTER.test(text)))
    return stripWithBabel(text, path, options);
  return beside<typeof import("./sucrase.js")>("sucrase").transform(text, {
    transforms: path.endsWith("x") ? ["typescript", "jsx"] : ["typescript"],
    jsxRuntime: "automatic",
    jsxImportSource: options.jsxImportSource ?? "react",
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
