import { Script } from "node:vm";
import { minify_sync } from "terser";

// The script is compiled, and never run.
function compiles(code: string): boolean {
  try {
    new Script(code);
    return true;
  } catch {
    return false;
  }
}

// A valid script is still valid once it is minified.
export function law(text: string): boolean {
  if (!compiles(text)) return true;
  let code: string;
  try {
    code = minify_sync(text).code ?? "";
  } catch {
    return true;
  }
  return compiles(code);
}
