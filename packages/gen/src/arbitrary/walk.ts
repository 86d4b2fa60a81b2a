// Edits a value that meets a condition into another that does, of about a given size.
import type { Drawer } from "../draw/drawer.js";
import { type Edit, Editor } from "../edit/editor.js";
import { editsOf } from "../edit/edits.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input, Measure } from "../input/measure.js";
import type { Subject } from "../subject/subject.js";
import { DRAWS } from "../tuning.js";
import type { Condition } from "./condition.js";

/** These cost too much for a draw, or would make its value less varied. */
const UNUSED_EDITS: readonly Edit["name"][] = ["repeat", "operand", "graft"];

/** How far a value is from being about this large. */
export const miss = (one: Measure, size: number): number =>
  Math.max(0, Math.abs(one.size - size) - size / 5 - 2);

export function nearestTo(size: number, values: readonly Anatomy[]): Anatomy[] {
  const least = Math.min(...values.map((one) => miss(one, size)));
  return values.filter((one) => miss(one, size) === least);
}

export interface Trip {
  readonly from: Anatomy;
  readonly size: number;
  /** How many edits to make. None takes the value further from the size. */
  readonly changes: number;
  readonly donors: readonly Anatomy[];
}

export class Walk {
  private readonly edits: readonly Edit[];

  constructor(
    private readonly condition: Condition,
    readonly subject: Subject,
  ) {
    const all = editsOf(subject).filter(({ name }) => !UNUSED_EDITS.includes(name));
    // Each kind of edit is as likely as another.
    const likes = ({ name }: Edit): number => all.filter((other) => other.name === name).length;
    this.edits = all.flatMap((edit) => new Array<Edit>(Math.ceil(all.length / likes(edit))).fill(edit));
  }

  take(drawer: Drawer, { from, size, changes, donors }: Trip): Anatomy {
    const { subject, condition } = this;
    const { random } = drawer;
    const editor = new Editor(subject, drawer, { donor: () => random.pick(donors) });
    let best = from;
    let made = 0;
    const attempt = (input: Input | undefined): void => {
      if (input === undefined) return;
      const next = subject.measure(input);
      if (!next.whole || !subject.admits(next) || miss(next, size) > miss(best, size)) return;
      const holds = condition.holds(input);
      subject.work += subject.machine.steps;
      if (!holds) return;
      best = subject.anatomy(input);
      made++;
    };
    for (let count = 0; count < DRAWS.triesPerChange * changes && made < changes; count++)
      attempt(random.pick(this.edits)?.make(editor, best));
    // What stands beside a tree or a list, such as a key, is drawn again to go with it.
    const [root] = subject.shapes;
    const fields = root.recursive || root.usable.length !== 1 ? [] : root.usable[0].fields;
    for (const [slot, shape] of fields.entries()) {
      const part = best.parts.find((one) => one.parent?.index === 0 && one.slot === slot);
      drawer.begin(best.size, best.integers, best);
      if (part && !shape.grows) attempt(best.with(part, drawer.value(shape, 0)));
    }
    return best;
  }
}
