import type { Int, Value } from "@pun-lang/interpreter";
import type { Drawer } from "../draw/drawer.js";
import { Patterns } from "../draw/patterns.js";
import type { Format } from "../draw/writer.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Random } from "../input/random.js";
import type { Shape } from "../input/shape.js";
import type { Problem } from "../problem.js";
import type { Operands } from "./operands.js";

/** Each kind of edit gets this share of the work. */
const SHARES = {
  redraw: 6,
  insert: 11,
  repeat: 2,
  graft: 8,
  pattern: 4,
  delete: 1.5,
  word: 3,
  field: 12,
  operand: 0.5,
  /** No distance leads the search to a compared text, as it does to a compared number, so this is tried more often. */
  "text operand": 4,
  match: 8,
  numeral: 3,
  fraction: 2,
  rivals: 3,
  call: 14,
  /** A shake is cheap, and changes much, so few of them are wasted on a part that the code never reads. */
  shake: 40,
  splice: 10,
  wrap: 3,
  copy: 4,
  piece: 16,
  token: 16,
} as const;

type EditKind = keyof typeof SHARES;
type EditName = Exclude<EditKind, "text operand">;

/** The operands of numbers and of texts are one technique, which is switched off and divided among shapes as one. */
const nameOf = (kind: EditKind): EditName => (kind === "text operand" ? "operand" : kind);

export const EDIT_NAMES: readonly EditName[] = [...new Set((Object.keys(SHARES) as EditKind[]).map(nameOf))];

export interface Edit {
  readonly name: EditName;
  readonly share: number;
  readonly readsOperands: boolean;
  /** Such an edit has its whole share only if the code reads text with a syntax. */
  readonly isForSyntax?: boolean;
  /** Such an edit sleeps unless the search has stalled in code with more to show. */
  readonly isForStalls?: boolean;
  /** Such an edit wraps a part of this shape in one more constructor, so it can be made again at the same place. */
  readonly wraps?: Shape;
  readonly builder?: Builder;
  /** An edit that has this sleeps until the operands of some input have called for it. */
  isCalledFor?(operands: Operands, from: Anatomy): boolean;
  /** Gives the edited input, or nothing if the edit finds no place in this one. */
  make(editor: Editor, from: Anatomy): Input | undefined;
}

/** Changes a value of a shape with no regard to what lies around it. `size` is that of the whole input. */
export interface Builder {
  readonly shape: Shape;
  changeOf(editor: Editor, size: number): Change;
}

/**
 * A change says what becomes of a part. It is a function of the old value, so that it suits the part's counterparts
 * too.
 */
export type Change = (old: Value) => Value;

export interface Sources {
  /** Gives another input to take parts from. */
  donor(): Anatomy | undefined;
  /** Gives the operands of the input that is being edited. */
  operands?(): Operands | undefined;
  /** Gives a format that the code seems to read. */
  format?(): Format;
  /** The techniques of these names are switched off. */
  readonly without?: readonly string[];
}

/** The editor has what all edits need: a way to pick a place, and to draw values that suit it. */
export class Editor {
  readonly random: Random;
  readonly patterns: Patterns;

  constructor(
    readonly problem: Problem,
    readonly drawer: Drawer,
    readonly sources: Sources,
  ) {
    this.random = drawer.random;
    this.patterns = new Patterns(problem, drawer);
  }

  /** Makes new integers lean to those of the input, and often to those close by, which an invariant tends to tie. */
  prepare(from: Anatomy, { index }: Part): void {
    const nearby: Int[] = [];
    if (this.random.chance(0.5)) {
      const { parts } = from;
      for (let at = Math.max(0, index - 6); at < index + 6 && at < parts.length; at++)
        if (parts[at].shape.kind === "integer") nearby.push(parts[at].value as Int);
    }
    this.drawer.begin(from.size, nearby.length > 0 ? nearby : from.integers, from);
  }

  /** Gives a value for a field of a new constructor. It is a small one, or one that the input has already. */
  filler(from: Anatomy, holder: Shape, at: number, shape: Shape): Value {
    const { random, drawer } = this;
    const copied = shape.kind === "data" && random.chance(0.1) ? random.pick(from.partsOf(shape)) : undefined;
    const budget = random.chance(0.6) ? 0 : random.between(1, 3);
    if (copied) return copied.value;
    // Each constructor of a command is as likely as another, however large its least value is.
    const variant =
      shape.recursive || this.problem.extras.draws?.has(shape) ? undefined : random.pick(shape.usable);
    return variant
      ? drawer.instance(shape, variant, budget)
      : (drawer.reused(holder, at, shape) ?? drawer.value(shape, budget));
  }

  /**
   * Gives the part, and usually its counterparts in the parameters of the same type, which keeps related inputs
   * related.
   */
  withTwins(from: Anatomy, part: Part): Part[] {
    const others = this.problem.twins[part.parameter];
    if (others.length === 0 || !this.random.chance(0.7) || this.sources.without?.includes("twins"))
      return [part];
    return [part, ...others.flatMap((other) => from.counterpart(part, other) ?? [])];
  }
}

export function editOf(kind: EditKind, make: Edit["make"]): Edit {
  const name = nameOf(kind);
  return {
    name,
    share: SHARES[kind],
    readsOperands: ["word", "field", "operand", "match", "numeral", "fraction", "rivals"].includes(name),
    make,
  };
}

/** Makes an edit that changes one part of a shape. */
export function changing(
  name: Edit["name"],
  shape: Shape,
  changeOf: (editor: Editor, from: Anatomy, part: Part) => Change | undefined,
  fits?: (part: Part) => boolean,
): Edit {
  return editOf(name, (editor, from) => {
    const parts = from.partsOf(shape);
    const part = editor.random.pick(fits ? parts.filter(fits) : parts);
    if (part === undefined) return undefined;
    editor.prepare(from, part);
    const change = changeOf(editor, from, part);
    if (change === undefined) return undefined;
    let { input } = from;
    for (const one of editor.withTwins(from, part)) {
      const value = change(one.value);
      if (value !== one.value) input = from.with(one, value, input);
    }
    return input === from.input ? undefined : input;
  });
}
