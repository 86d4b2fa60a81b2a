// Imported code shares its process with some of pun's own, and may change the built-ins that both rely on. Its
// changes are set aside while pun's code runs, and are back before any of its own is called.
import fs from "node:fs";
import path from "node:path";
import util from "node:util";

interface Member {
  readonly holder: object;
  readonly key: PropertyKey;
  /** This is absent if the member was added. */
  readonly original: PropertyDescriptor | undefined;
  /** While the member is set aside, this is what the imported code had made of it. */
  theirs: PropertyDescriptor | undefined;
  isChanged: boolean;
}

// Until the changes are set aside, nothing but these and loops with an index can be trusted.
const { defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys, setPrototypeOf } =
  Reflect;
const { is } = Object;
const EVERY_OBJECT = Object.prototype;
const EVERY_ARRAY = Array.prototype;

const CLASSES = {
  Array,
  BigInt,
  Buffer,
  Float64Array,
  Function,
  Map,
  Number,
  Object,
  RegExp,
  Set,
  String,
  WeakMap,
};
const NAMESPACES = { Atomics, JSON, Math, Reflect };
const HOLDERS: readonly object[] = [
  ...[...Object.values(CLASSES), getPrototypeOf(Float64Array) as typeof Float64Array].flatMap((one) => [
    one,
    one.prototype,
  ]),
  ...Object.values(NAMESPACES),
  fs,
  path,
  util,
];
const GLOBALS = [...Object.keys(CLASSES), ...Object.keys(NAMESPACES), "Boolean", "Error", "RangeError"];

/** A descriptor must not inherit a `get` or a `value` that was added to every object. */
function descriptorOf(holder: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = getOwnPropertyDescriptor(holder, key);
  if (descriptor) setPrototypeOf(descriptor, null);
  return descriptor;
}

const memberOf = (holder: object, key: PropertyKey, original: PropertyDescriptor | undefined): Member => ({
  holder,
  key,
  original,
  theirs: undefined,
  isChanged: false,
});

/** Node makes some members of its modules only when they are first read, which is no change to undo. */
const members = [
  ...HOLDERS.flatMap((holder) =>
    ownKeys(holder).map((key) => memberOf(holder, key, descriptorOf(holder, key))),
  ),
  ...GLOBALS.map((name) => memberOf(globalThis, name, descriptorOf(globalThis, name))),
].filter(({ original }) => original?.get === undefined);

/** What is added elsewhere is never looked at, but an addition to these shows in pun's own data, and in its JSON. */
const known = [EVERY_OBJECT, EVERY_ARRAY].map((holder) => {
  const keys: Record<PropertyKey, true> = Object.create(null);
  for (const key of ownKeys(holder)) keys[key] = true;
  return { holder, keys };
});

const changed: Member[] = [];
let isSetAside = false;

/** Looks for new changes. It takes about as long as ten calls of imported code, so it is not done after each. */
export function noticeChanges(): void {
  if (isSetAside) return;
  for (let at = 0; at < members.length; at++) {
    const member = members[at];
    if (member.isChanged || is(descriptorOf(member.holder, member.key)?.value, member.original?.value))
      continue;
    member.isChanged = true;
    changed[changed.length] = member;
  }
  for (let at = 0; at < known.length; at++) {
    const { holder, keys } = known[at];
    const present = ownKeys(holder);
    for (let index = 0; index < present.length; index++) {
      const key = present[index];
      // Polyfills add hidden methods to arrays, which harm nothing.
      const isSeen = holder === EVERY_OBJECT || key === "toJSON" || descriptorOf(holder, key)?.enumerable;
      if (keys[key] || !isSeen) continue;
      keys[key] = true;
      changed[changed.length] = memberOf(holder, key, undefined);
    }
  }
}

/** A member that was made permanent stays as it is. */
function put({ holder, key }: Member, descriptor: PropertyDescriptor | undefined): void {
  if (descriptor) defineProperty(holder, key, descriptor);
  else deleteProperty(holder, key);
}

/** Does the work with the changes that have been noticed set aside. The work must not wait for anything. */
export function withOwnBuiltIns<Result>(work: () => Result): Result {
  if (isSetAside || changed.length === 0) return work();
  isSetAside = true;
  for (let at = 0; at < changed.length; at++) {
    const member = changed[at];
    member.theirs = descriptorOf(member.holder, member.key);
    put(member, member.original);
  }
  try {
    return work();
  } finally {
    for (let at = 0; at < changed.length; at++) put(changed[at], changed[at].theirs);
    isSetAside = false;
  }
}

/** This is for work that is rare, and follows imported code that may have changed anything. */
export function afterChanges<Result>(work: () => Result): Result {
  noticeChanges();
  return withOwnBuiltIns(work);
}
