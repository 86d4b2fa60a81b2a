import { Checker, DEFAULT_TESTS } from "@pun-lang/runner";
import { type Property, reachableFrom } from "@pun-lang/types";
import { type CheckEvent, type CheckRequest, FILE, type Planned } from "../protocol.js";
import { checkHere, problemOf } from "./answer.js";

const MS_BETWEEN_REPORTS = 50;

function planOf({ name, parameters, test }: Property): Planned {
  const arms = reachableFrom([test])
    .flatMap((core) => (core.kind === "case" ? core.arms : []))
    .filter(({ span }) => span.source.name === FILE);
  return {
    name,
    parameters: parameters.map(({ variable }) => variable.name),
    arms: arms.map(({ span }) => span.start),
  };
}

export function checkAll({ text, seed, from }: CheckRequest, emit: (event: CheckEvent) => void): void {
  const { program, diagnostics } = checkHere(text);
  if (program === undefined) {
    emit({ kind: "rejected", problems: diagnostics.map(problemOf) });
    return;
  }
  emit({
    kind: "planned",
    properties: program.properties.map(planOf),
    tests: DEFAULT_TESTS,
    warnings: diagnostics.map(problemOf),
  });

  let index = from;

  let reportedAt = 0;
  const checker = new Checker(program, {
    isCramped: true,
    progress(tests: number): void {
      if (performance.now() - reportedAt < MS_BETWEEN_REPORTS) return;
      reportedAt = performance.now();
      emit({ kind: "progress", index, tests });
    },
  });
  const options = { seed, stats: true };
  for (; index < program.properties.length; index++) {
    const { name } = program.properties[index];

    emit({ kind: "progress", index, tests: 0 });
    emit({ kind: "result", index, result: checker.check(name, options) });
  }
  emit({ kind: "done" });
}
