// A long list that goes round a few elements. Its JavaScript value is made from those, with no cell for each.
import { LIST_CELL } from "@pun-lang/gen/internal";
import type { Data, Value } from "@pun-lang/interpreter";
import { itemsOf, listOf, textOf } from "@pun-lang/interpreter/internal";

/** The engine can read it as any other list, but seldom does, so the tail is built only then. */
class Cycle implements Data {
  readonly [field: `f${number}`]: Value;
  readonly tag = LIST_CELL;
  readonly f0: Value;
  private tail: Data | undefined;

  constructor(
    readonly elements: readonly Value[],
    readonly length: number,
  ) {
    [this.f0] = elements;
  }

  get f1(): Value {
    const { elements, length } = this;
    this.tail ??= listOf(filled(length - 1, (at) => elements[(at + 1) % elements.length]));
    return this.tail;
  }
}

function filled<T>(length: number, itemAt: (at: number) => T): T[] {
  const items: T[] = [];
  for (let at = 0; at < length; at++) items.push(itemAt(at));
  return items;
}

export const cycled = (elements: readonly Value[], length: number): Data =>
  length > elements.length ? new Cycle(elements, length) : listOf(elements.slice(0, length));

/** For entries whose keys are text. A key gets its place from the first round and its value from the last. */
export const cycledEntries = (elements: readonly Value[], length: number): Data =>
  cycled(elements, Math.min(length, elements.length + (length % elements.length)));

export function makeText(string: Value): string {
  if (!(string instanceof Cycle)) return textOf(string);
  const { elements, length } = string;
  const rest = textOf(listOf(elements.slice(0, length % elements.length)));
  return textOf(listOf(elements)).repeat(Math.floor(length / elements.length)) + rest;
}

/** Each object is made afresh, since the code under test may change one or tell two apart. */
export function makeItems<T>(list: Value, make: (item: Value) => T): T[] {
  if (!(list instanceof Cycle)) return itemsOf(list as Data).map(make);
  const { elements, length } = list;
  const round = elements.map(make);
  const isShared = round.map((item) => Object(item) !== item);
  return filled(length, (at) => {
    const place = at % round.length;
    return at === place || isShared[place] ? round[place] : make(elements[place]);
  });
}
