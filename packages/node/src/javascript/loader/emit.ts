// From TypeScript to JavaScript, by TypeScript's own emitter.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { TsConfigJson } from "get-tsconfig";
import type { CompilerOptions } from "typescript-6";

export const EMITTER = join(__dirname, "javascript-typescript.cjs");

export interface Mistake {
  readonly message: string;
  readonly line: number | undefined;
}

export interface Emitted {
  readonly code: string;
  /** Those of a source map. Absent if the code is the text. */
  readonly mappings?: string;
  readonly mistake?: Mistake | undefined;
}

export type EmitOptions = ReturnType<typeof emitOptions>;

/** Those that decide what the code means. `target` only says how fields work, since all is emitted for Node 20. */
export function emitOptions(options: TsConfigJson.CompilerOptions): TsConfigJson.CompilerOptions {
  const { target = "", jsx = "", importsNotUsedAsValues = "remove" } = options;
  return {
    useDefineForClassFields: options.useDefineForClassFields ?? !/^es(?:\d|201\d|202[01])$/i.test(target),
    experimentalDecorators: options.experimentalDecorators,
    emitDecoratorMetadata: options.emitDecoratorMetadata,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? false,
    alwaysStrict: options.alwaysStrict ?? options.strict ?? false,
    esModuleInterop: options.esModuleInterop,
    verbatimModuleSyntax: options.verbatimModuleSyntax ?? importsNotUsedAsValues !== "remove",
    jsx: /^react(?:-jsxdev)?$/i.test(jsx) ? options.jsx : "react-jsx",
    jsxFactory: options.jsxFactory,
    jsxFragmentFactory: options.jsxFragmentFactory,
    jsxImportSource: options.jsxImportSource,
  };
}

export function emit(text: string, hasJsx: boolean, options: EmitOptions, module: string): Emitted {
  const { transpile }: typeof import("./typescript.js") = createRequire(EMITTER)(EMITTER);
  // It takes the options as a `tsconfig.json` spells them, too.
  const given = Object.entries({ ...options, module, target: "es2022", sourceMap: true });
  const { outputText, sourceMapText, diagnostics } = transpile(text.replace(/^#!/, "//"), {
    fileName: hasJsx ? "module.tsx" : "module.ts",
    compilerOptions: Object.fromEntries(given.filter(([, value]) => value !== undefined)) as CompilerOptions,
    reportDiagnostics: true,
  });
  const { file, start = 0, messageText = "" } = diagnostics?.find((one) => one.file) ?? {};
  return {
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""),
    mappings: JSON.parse(sourceMapText ?? "{}").mappings,
    mistake: file && {
      message: typeof messageText === "string" ? messageText : messageText.messageText,
      line: file.getLineAndCharacterOfPosition(start).line + 1,
    },
  };
}
