import type { Anatomy } from "../input/anatomy.js";
import { elementIn, listIn } from "../input/limits.js";
import type { Input } from "../input/measure.js";
import type { Steps } from "../input/steps.js";
import type { Problem } from "../problem.js";
import type { Edit, Editor } from "./editor.js";
import { comparedTextEdits, scalarEdits } from "./scalars.js";
import { isFlag, shakeEdit } from "./shake.js";
import { stretchEdits } from "./stretches.js";
import { structureEdits } from "./structure.js";

/** A type with more shapes inside it gets edits for its scalars and its outer shapes, which redraw the rest. */
const MOST_SHAPES = 32;

/** Lists every edit that can apply to the problem's inputs. The share of each kind is split among its shapes. */
export function editsOf({ shapes, allShapes: all, extras }: Problem): Edit[] {
  // Mending would undo most of the usual edits of a string that is in a language, so that has edits of its own.
  const worded = new Set(all.filter(({ limit }) => limit?.kind === "language").map(listIn));
  const slow = new Set(
    all.filter(({ limit }) => limit?.kind === "language" && limit.language.isSlow).map(elementIn),
  );
  const edits = all
    .filter((shape) => !slow.has(shape))
    .filter((shape, at) => at < MOST_SHAPES || shape.kind !== "data" || shape.isString || shape.limit)
    .flatMap((shape) =>
      worded.has(shape)
        ? comparedTextEdits(shape)
        : [
            ...structureEdits(shape, shape.limit !== undefined || extras.draws?.has(shape)),
            ...scalarEdits(shape),
            ...(shape.isString ? stretchEdits(shape) : []),
            ...(extras.edits?.(shape) ?? []),
          ],
    );
  if (shapes.some(({ grows }) => grows) && all.some(isFlag)) edits.push(shakeEdit);
  const alike = ({ name }: Edit): number => edits.filter((other) => other.name === name).length;
  return edits.map((edit) => ({ ...edit, share: edit.share / alike(edit) }));
}

/** Makes an edit so many times over, and keeps each that is accepted. */
export function* repeatedly(
  editor: Editor,
  from: Anatomy,
  edit: Edit,
  tries: number,
): Steps<boolean, Anatomy> {
  let edited = from;
  for (let count = 0; count < tries && edited.whole; count++) {
    const input = edit.make(editor, edited);
    if (input && (yield input)) edited = editor.problem.anatomy(input);
  }
  return edited;
}

/** Mostly draws the parameters that the precondition does not mention again, such as the key to insert into a valid tree. */
export function varied({ problem, drawer, random }: Editor, from: Anatomy, input: Input): Input {
  const { free } = problem.extras;
  if (!free?.includes(true) || !random.chance(0.85)) return input;
  drawer.begin(from.size, from.integers, from);
  const all = random.chance(0.5);
  return problem.shapes.map((shape, at) =>
    free[at] && (all || random.chance(0.5))
      ? drawer.value(shape, shape.grows ? random.scaled(from.size + 16) : 0)
      : input[at],
  );
}
