// A bundle of its own, which is loaded only for a file that is not in the cache.
import { type TranspileOptions, type TranspileOutput, transpileModule } from "typescript-6";
import { keepBytecode } from "../../cache/launcher.js";

export function transpile(text: string, options: TranspileOptions): TranspileOutput {
  const output = transpileModule(text, options);
  keepBytecode(`${options.compilerOptions?.module}`);
  return output;
}
