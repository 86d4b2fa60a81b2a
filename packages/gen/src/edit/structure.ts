// These edits change the constructors of an input.
import { construct, type Data, field, fieldValues, type Int, int, type Value } from "@pun-lang/interpreter";
import { Anatomy, type Part } from "../input/anatomy.js";
import type { Shape } from "../input/shape.js";
import { type Change, changing, type Edit, type Editor } from "./editor.js";

/** A repetition is of up to this many elements, or as many as the input has, with each order of magnitude as likely as another. */
const MOST_REPEATS = 80;

/** A graft takes up to about this many layers from its donor. */
const MOST_GRAFTED = 6;

/** A layer is a constructor, one of whose fields is a gap for another value. */
interface Layer {
  readonly value: Data;
  readonly gap: number;
}

/** Draws a constructor of the shape with a gap for another value of it. Each constructor is as likely as another. */
function layer(editor: Editor, from: Anatomy, shape: Shape): Layer {
  const { random } = editor;
  const { tag, fields } = random.pick(shape.usable.filter(({ fields }) => fields.includes(shape)));
  const gap = random.pick([...fields.keys()].filter((at) => fields[at] === shape));
  return {
    value: construct(
      tag,
      fields.map((one, at) => (at === gap ? 0 : editor.filler(from, shape, at, one))),
    ),
    gap,
  };
}

const around = ({ value, gap }: Layer, inner: Value): Value =>
  construct(value.tag, fieldValues(value).with(gap, inner));

export function wrap(editor: Editor, from: Anatomy, { shape }: Part): Change {
  const outer = layer(editor, from, shape);
  return (old) => around(outer, old);
}

/**
 * Wraps a part many times over in the element before it, or in one or two new layers. Their integers stay, count or
 * scatter. There may be about as many as a literal of the program says.
 */
function repeat(editor: Editor, from: Anatomy, { shape, parent, slot }: Part): Change {
  const { random, drawer, problem } = editor;
  const before = parent?.shape === shape && random.chance(0.5) ? (parent.value as Data) : undefined;
  const copies = before !== undefined && shape.variants[before.tag.index].spine.length === 1;
  const models = copies
    ? [{ value: before, gap: slot }]
    : Array.from({ length: random.chance(0.75) ? 1 : 2 }, () => layer(editor, from, shape));
  const step = copies && random.chance(0.5) ? 0 : random.pick([0, 1, -1, undefined]);
  const length =
    problem.written.counts.length > 0 && random.chance(0.4)
      ? random.pick(problem.written.counts) + random.between(-2, 1)
      : 2 + random.scaled(Math.max(MOST_REPEATS, from.size));
  const layers = Array.from({ length }, (_, count) => {
    const { value, gap } = models[count % models.length];
    const { fields } = shape.variants[value.tag.index];
    const stepped = (one: Int): Int =>
      step === undefined ? drawer.integers.next() : int.add(one, step * count);
    const values = fields.map((own, at) =>
      at === gap ? 0 : new Anatomy([field(value, at)], [own]).mapIntegers(stepped)[0],
    );
    return { value: construct(value.tag, values), gap };
  });
  return (old) => layers.reduce((inner, outer) => around(outer, inner), old);
}

/** Replaces a part with another value, or with another constructor over the part's own fields. */
function redraw(editor: Editor, from: Anatomy, { shape, size, parent, slot }: Part): Change {
  const { random, drawer } = editor;
  if (shape.usable.length < 2 || shape.isString || random.chance(0.5)) {
    const value =
      drawer.reused(parent?.shape, slot, shape) ?? drawer.value(shape, random.below(Math.min(size, 6) + 3));
    return () => value;
  }
  const { tag, fields } = random.pick(shape.usable);
  const fresh = fields.map((one, at) => editor.filler(from, shape, at, one));
  return (old) => {
    const spare = shape.variants[(old as Data).tag.index].fields.slice();
    const reuse = (one: Shape, at: number): Value => {
      const kept = tag === (old as Data).tag ? -1 : spare.indexOf(one);
      if (kept >= 0) delete spare[kept];
      return kept < 0 ? fresh[at] : field(old as Data, kept);
    };
    return construct(tag, fields.map(reuse));
  };
}

/** Puts a part from inside in the place of this one. */
function lift({ random }: Editor, from: Anatomy, part: Part): Change | undefined {
  let inner = random.pick(from.children(part));
  while (inner && random.chance(0.3)) inner = random.pick(from.children(inner)) ?? inner;
  const descend = (old: Value, to: Part): Value | undefined => {
    if (to === part || to.parent === undefined) return old;
    const holder = descend(old, to.parent) as Data | undefined;
    return holder?.tag === (to.parent.value as Data).tag ? field(holder, to.slot) : undefined;
  };
  return inner && ((old) => descend(old, inner) ?? old);
}

/** Wraps a part in what surrounds another of its shape, here or in another input: a run of commands, or some bindings. */
function graft({ random, sources }: Editor, from: Anatomy, { shape }: Part): Change | undefined {
  const donor = random.chance(0.3) ? from : (sources.donor() ?? from);
  const path: Layer[] = [];
  let length = 0;
  let left = 1 + random.scaled(MOST_GRAFTED);
  for (let part = random.pick(donor.partsOf(shape)); part?.parent && left > 0; part = part.parent) {
    path.push({ value: part.parent.value as Data, gap: part.slot });
    // The path may lead through other shapes, but it has to end at this one.
    if (part.parent.shape !== shape) continue;
    length = path.length;
    left--;
  }
  const layers = path.slice(0, length);
  return length > 0 ? (old) => layers.reduce((inner, outer) => around(outer, inner), old) : undefined;
}

export function structureEdits(shape: Shape, hasOwnDraw = false): Edit[] {
  // A tuple or a record changes through its fields.
  const isPlain = shape.usable.length === 1 && !shape.recursive && !hasOwnDraw;
  const edits = isPlain ? [] : [changing("redraw", shape, redraw)];
  if (shape.recursive) edits.push(changing("delete", shape, lift));
  // A text is spliced by its tokens instead.
  if (shape.recursive && !shape.isString) edits.push(changing("graft", shape, graft));
  if (shape.usable.some(({ fields }) => fields.includes(shape))) {
    edits.push({ ...changing("insert", shape, wrap), wraps: shape }, changing("repeat", shape, repeat));
  }
  return edits;
}
