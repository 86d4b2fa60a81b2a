// Characters and floats are data with one field, which holds a JavaScript number. A string is a list.
import { type CoreOf, LIST } from "@pun-lang/types";
import { CHAR, FLOAT } from "@pun-lang/types/internal";
import { construct, type Data, type Value } from "./value.js";

const [CHAR_TAG] = CHAR.constructors;
const [FLOAT_TAG] = FLOAT.constructors;
const [NIL, CONS] = LIST.constructors;

export const LAST_CODE_POINT = 0x10ffff;

const ASCII = Array.from({ length: 128 }, (_, code): Data => ({ tag: CHAR_TAG, f0: code }));

export const character = (code: number): Data => ASCII[code] ?? { tag: CHAR_TAG, f0: code };
export const float = (value: number): Data => ({ tag: FLOAT_TAG, f0: value });

/** A character's code point, or a float's double. */
export const numberIn = (value: Value): number => (value as Data).f0 as number;

export const isCharacter = (value: Value | undefined): boolean =>
  typeof value === "object" && value.tag === CHAR_TAG;

export function listOf(items: readonly Value[]): Data {
  let list = construct(NIL);
  for (let at = items.length - 1; at >= 0; at--) list = { tag: CONS, f0: items[at], f1: list };
  return list;
}

export function stringOf(text: string): Data {
  let list = construct(NIL);
  for (let at = text.length - 1; at >= 0; at--) {
    const pair = text.codePointAt(at - 1) ?? 0;
    const code = pair > 0xffff ? pair : text.charCodeAt(at);
    if (code > 0xffff) at--;
    list = { tag: CONS, f0: character(code), f1: list };
  }
  return list;
}

export function textOf(string: Value): string {
  let text = "";
  for (let rest = string as Data; rest.tag === CONS; rest = rest.f1 as Data)
    text += String.fromCodePoint(numberIn(rest.f0));
  return text;
}

const constants = new WeakMap<object, Data>();

/** The value of a constant of the core. It is built once, however often the term is compiled. */
export function constantOf(core: CoreOf<"constant">): Data {
  if (core.of === "float") return float(core.value);
  if (core.of === "character") return character(core.value.codePointAt(0) ?? 0);
  const value = constants.get(core) ?? stringOf(core.value);
  constants.set(core, value);
  return value;
}
