import { join } from "node:path";
import { Halt, Machine, printValue } from "@pun-lang/interpreter";
import { parseTerm } from "@pun-lang/syntax";
import { checkTerm } from "@pun-lang/types";
import { allowJavaScript, checkTasks, javaScriptOf, programOf, serve } from "../../src/worker.js";

/** Gives the printed value of a term, or the message of the error that stopped it. */
function evaluate(snapshot, text) {
  const program = programOf(snapshot);
  const parsed = parseTerm({ name: "<term>", text });
  const term = parsed.ok ? checkTerm(program, parsed.value) : parsed;
  if (!term.ok) throw new Error(term.diagnostics[0].title);
  const javascript = javaScriptOf(program);
  const machine = new Machine({ call: javascript?.call });
  javascript?.begin(true);
  const result = machine.run(machine.compile(term.value.core));
  return result instanceof Halt
    ? { error: result.message }
    : { value: printValue(result, { nameOf: program.nameOf, type: term.value.type }) };
}

allowJavaScript(join(__dirname, "javascript.cjs"));
serve({ ...checkTasks, evaluate });
