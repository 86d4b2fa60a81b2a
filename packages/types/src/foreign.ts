// The names that a file takes from JavaScript. Each is a definition whose body is one call.
import { errorAt, type Span } from "@pun-lang/syntax";
import { type Analysis, entry } from "./analysis.js";
import type { Core, Foreign } from "./core.js";
import { guarded } from "./guarded.js";
import { readType } from "./infer/read-type.js";
import { finish, type Working } from "./infer/unknown.js";
import { temporary } from "./lower/chains.js";
import { obstacleIn } from "./plain.js";
import type { Declared } from "./resolve/declare.js";
import { meantType } from "./resolve/suggest.js";
import type { TopLevel } from "./resolve/top-level.js";
import { isData, type Type, tupleOf, variable } from "./type.js";

export function readForeignTypes({ foreign }: Declared, topLevel: TopLevel, analysis: Analysis): void {
  // A type with an error fits every use.
  const mistake = (): Working => variable(0);
  for (const { definition, item } of foreign) {
    const errors = analysis.errors;
    const refuse = (span: Span, what: string, hint?: string): Working => {
      const title = `A type from JavaScript cannot have ${what}`;
      if (analysis.errors === errors)
        analysis.report(
          errorAt(
            span,
            title,
            "",
            hint ?? "Values are converted by their type, so write the one to test with.",
          ),
        );
      return mistake();
    };
    const type = guarded(item.span, analysis, () =>
      readType(
        item.type,
        {
          variable: ({ text, span }) =>
            refuse(
              span,
              `the type variable \`${text}\``,
              meantType(text) && `Did you mean ${meantType(text)}?`,
            ),
          blank: () => refuse(item.type.span, "a blank"),
          mistake,
        },
        topLevel,
        analysis,
      ),
    );
    analysis.types.set(definition, type && analysis.errors === errors ? type : mistake());
  }
}

/** Waits for the data types to be finished, since it looks into their fields. */
export function finishForeign({ foreign }: Declared, analysis: Analysis): Foreign[] {
  return foreign.flatMap(({ definition, item, module }) => {
    const { span } = item;
    const work = (): Foreign => {
      definition.type = finish(entry(analysis.types, definition));
      const inputs: Type[] = [];
      let result = definition.type;
      for (; result.kind === "function"; result = result.to) inputs.push(result.from);
      const obstacle = [...inputs, result].map((type) => obstacleIn(type, "native")).find(Boolean);
      if (obstacle) {
        const hint = obstacle.includes("function")
          ? "Export a function that takes data, and builds the callback itself."
          : undefined;
        analysis.report(
          errorAt(
            item.type.span,
            `This cannot pass between pun and JavaScript, because it ${obstacle}`,
            "",
            hint,
          ),
        );
      }
      const parameters =
        inputs.length === 0 ? undefined : inputs.length === 1 && isData(inputs[0], tupleOf(0)) ? [] : inputs;
      const target = { module, exported: item.exported, name: definition.name, parameters, result };
      const variables = inputs.map(() => temporary(span));
      const args = variables
        .slice(0, parameters?.length)
        .map((one): Core => ({ kind: "local", variable: one, span }));
      const body: Core = { kind: "foreign", target, args, span };
      definition.body = parameters ? { kind: "lambda", parameters: variables, body, span } : body;
      return target;
    };
    return guarded(span, analysis, work) ?? [];
  });
}
