// Plain JavaScript values of the types in a schema's input, made from choices.
import type { Ref, Size, TypeNode } from "../../schema.js";
import { type Choose, oneOf } from "./choose.js";
import { formatsNamed } from "./formats.js";
import { matchOf } from "./matches.js";
import type { Path } from "./paths.js";
import { DAY } from "./scalars.js";

const SAFE = Number.MAX_SAFE_INTEGER;

const CHARACTER = /^[^\n]$/u;
/** Below this depth, a value is as small as its type allows. */
const MOST_DEPTH = 5;
/** A union's first member may lead back to the union, so deep down the members are taken in turn. */
const LAST_DEPTH = 40;

export class Samples {
  constructor(private readonly types: readonly TypeNode[]) {}

  /** Gives the types that a part may have, without their unions. */
  nodesAt(root: Ref, path: Path): TypeNode[] {
    return this.refsAt(root, path).flatMap((ref) => this.members(ref));
  }

  private members(ref: Ref): TypeNode[] {
    const node = this.types[ref];
    return node.kind === "union" ? node.members.map((member) => this.types[member]) : [node];
  }

  refsAt(root: Ref, path: Path): Ref[] {
    const inside = (node: TypeNode, key: unknown): Ref[] => {
      if (node.kind === "array" || node.kind === "set") return [node.element];
      if (node.kind === "tuple")
        return [(node.elements[key as number] ?? node.elements.at(-1))?.type ?? []].flat();
      if (node.kind !== "object") return [];
      const field = node.fields.find(({ name }) => name === key);
      return field ? [field.type] : node.indexes.map(({ value }) => value);
    };
    return path.reduce<Ref[]>(
      (refs, key) => [
        ...new Set(refs.flatMap((ref) => this.members(ref).flatMap((node) => inside(node, key)))),
      ],
      [root],
    );
  }

  /** A map's entry stands at its index. */
  at(root: Ref, path: Path, choose: Choose): unknown {
    const [holder] = path.length > 0 ? this.nodesAt(root, path.slice(0, -1)) : [];
    if (holder?.kind === "map") return [this.of(holder.key, choose), this.of(holder.value, choose)];
    const nodes = this.nodesAt(root, path);
    const present = nodes.filter(
      (node) => node.kind !== "undefined" && !(node.kind === "literal" && node.value === null),
    );
    return this.make(present.length === 0 ? { kind: "unknown" } : oneOf(choose, present), choose, 1);
  }

  of(ref: Ref, choose: Choose, depth = 0): unknown {
    return this.make(this.types[ref], choose, depth);
  }

  /** Gives `undefined` for a type that it cannot make, which is then mended like any value that is missing. */
  private make(node: TypeNode, choose: Choose, depth: number): unknown {
    if (depth > LAST_DEPTH) return undefined;
    const isDeep = depth >= MOST_DEPTH;
    const part = (ref: Ref): unknown => this.of(ref, choose, depth + 1);
    const many = <T>([min, max]: Size = [0], room: number, item: () => T): T[] =>
      Array.from({ length: choose(min, Math.min(max ?? SAFE, min + room)) }, item);
    const room = isDeep ? 0 : depth < 2 ? 6 : 2;
    switch (node.kind) {
      case "literal":
        return node.value;
      case "bigintLiteral":
        return BigInt(node.value);
      case "boolean":
        return choose(0, 1) === 1;
      case "int":
        return choose(...(node.range ?? [-SAFE, SAFE]));
      case "number":
      case "anyNumber": {
        const [low, high] = ("range" in node && node.range) || [-SAFE, SAFE];
        const least = Math.max(-SAFE, Math.floor(low));
        const whole = choose(least, Math.max(least, Math.min(SAFE, Math.ceil(high) - 1)));
        const hundredths = choose(0, 1) * choose(1, 100);
        return Math.max(low, Math.min(high, hundredths === 0 ? whole : (100 * whole + hundredths) / 100));
      }
      case "bigint":
        return BigInt(choose(-SAFE, SAFE));
      case "unknown":
      case "string":
        return many("size" in node ? node.size : undefined, 12, () => matchOf(CHARACTER, choose)).join("");
      case "matching":
        return matchOf(new RegExp(`^(?:${node.pattern})$`, "u"), choose);
      case "format":
        return matchOf(formatsNamed(new Set([node.name.replace("-", "")]))[0], choose);
      case "template":
        return node.texts.map((text, at) => (at === 0 ? "" : part(node.holes[at - 1])) + text).join("");
      case "date":
        return new Date(choose(-25_000, 50_000) * DAY + choose(0, 1) * choose(1, DAY - 1));
      case "union":
        return part(isDeep ? node.members[depth % node.members.length] : oneOf(choose, node.members));
      case "array":
        return many(node.size, room, () => part(node.element));
      case "set":
        return new Set(many(node.size, room, () => part(node.element)));
      case "map":
        return new Map(many(node.size, room, () => [part(node.key), part(node.value)]));
      case "tuple":
        return node.elements.flatMap(({ type, optional, rest }) =>
          rest ? many([0], room, () => part(type)) : optional ? [] : [part(type)],
        );
      case "object":
        return Object.fromEntries([
          ...node.indexes.flatMap(({ key, value }) =>
            many(node.size, node.fields.length > 0 ? Math.min(1, room) : room, () => [
              String(part(key)),
              part(value),
            ]),
          ),
          ...node.fields.flatMap(({ name, type, optional }) =>
            optional && (isDeep || choose(0, 1) === 0) ? [] : [[name, part(type)]],
          ),
        ]);
      default:
        return undefined;
    }
  }
}
