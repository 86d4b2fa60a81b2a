// V8 has sized the heap and the stack by now. While a flag differs from its default, it refuses the cached bytecode of
// Node's own modules, which this process and its two other threads are about to load. So `main.ts` imports this first.
import { setFlagsFromString } from "node:v8";

setFlagsFromString("--max-old-space-size=0 --stack-size=984");
