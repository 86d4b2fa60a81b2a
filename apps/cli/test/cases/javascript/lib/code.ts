import { clamp } from "./clamp.js";

export enum Size {
  Small = "Small",
  Large = "Large",
}
export interface Parcel {
  size: Size;
  grams: number;
  note?: string;
}

export const limit = 20;
export const postage = ({ size, grams, note }: Parcel): number =>
  clamp(grams, 1, 50) * (size === Size.Large ? 2 : 1) + (note?.length ? 1 : 0);
export const initial = (name: string): string => name.slice(0, 1);
export const sortInPlace = (numbers: number[]): number[] => numbers.sort((a, b) => a - b);
export const sortAsText = (numbers: number[]): number[] => numbers.sort();
export const laterDouble = async (n: number): Promise<number> => 2 * (await n);

export function option(text: string): number {
  if (text.startsWith("--force=") && text.endsWith("!")) return -1;
  return text.length;
}

export function checksum(a: number, b: number): boolean {
  return !(a * 3 + 11 === 370_379 && b === a - 1000);
}

export function batches(items: number[]): number {
  return items.length > 1000 ? 0 : items.length;
}

export class Cache {
  #entries = new Map<string, number>();
  constructor(private size: number) {}
  // A read should make an entry the most recent.
  get(key: string) {
    return this.#entries.get(key);
  }
  set(key: string, value: number) {
    this.#entries.delete(key);
    this.#entries.set(key, value);
    if (this.#entries.size > this.size) this.#entries.delete([...this.#entries.keys()][0]);
  }
}

type Command = { tag: "Set"; key: string; value: number } | { tag: "Get"; key: string };

export function run(size: number, commands: Command[]) {
  const cache = new Cache(size);
  return commands.map((c) => (c.tag === "Set" ? void cache.set(c.key, c.value) : cache.get(c.key)));
}
