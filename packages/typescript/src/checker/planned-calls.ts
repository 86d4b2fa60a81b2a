// Calls of modules' exports, written out as TypeScript, so that the checker itself picks among overloads and infers
// type arguments.

export interface PlannedCall {
  /** As an import would name it. */
  readonly module: string;
  /** Ways to reach the function from the module's namespace. The first that exists is taken. */
  readonly paths: readonly (readonly string[])[];
  /** The type of each argument, as TypeScript. */
  readonly types: readonly string[];
}

export interface PlannedCalls {
  /** TypeScript that declares the names in the calls' types. None may start with `$`. */
  readonly declarations: string;
  readonly calls: readonly PlannedCall[];
}

/** Each call is a block with a statement for each path. */
export function sourceOf({ declarations, calls }: PlannedCalls): string {
  const blocks = calls.map(({ module, paths, types }, i) => {
    const args = types.map((_, at) => `$${i}_${at}`);
    const callees = paths.map((path) => `$${i}${path.map((key) => `[${JSON.stringify(key)}]`).join("")}`);
    return [
      `import * as $${i} from ${JSON.stringify(module)};`,
      ...types.map((type, at) => `declare const ${args[at]}: ${type};`),
      `{ ${callees.map((callee) => `${callee}(${args.join(", ")});`).join(" ")} }`,
    ].join("\n");
  });
  return [declarations, ...blocks].join("\n");
}
