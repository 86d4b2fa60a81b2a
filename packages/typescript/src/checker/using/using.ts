// Puts the members of `using` in the place of the types that they make.
import { type Type, TypeFlags } from "typescript/sync";
import type { Ref, TypeNode } from "../../schema.js";
import type { Opened } from "../compiler.js";
import { anyOf, type Description, type InnerType, leaf, mapRefs, type Reach } from "../description.js";
import { needs } from "../finite.js";
import { argumentList, parametersOf } from "../functions.js";
import type { Place } from "../place.js";
import type { RefusalReason } from "../problems.js";
import { type Fit, Likeness } from "./likeness.js";
import { alternativesIn, type Maker } from "./makers.js";
import { addedLimits, limitsIn, withMadeText } from "./narrowed.js";
import * as problems from "./problems.js";

interface Match {
  readonly maker: Maker;
  /** These are the members of the wanted union that it makes. */
  readonly covers: readonly Type[];
  readonly fits: readonly Fit[];
}

const isNullish = ({ flags }: Type): boolean => (flags & (TypeFlags.Null | TypeFlags.VoidLike)) !== 0;

function reachedFrom(start: Ref, next: (ref: Ref) => readonly Ref[]): Set<Ref> {
  const reached = new Set(next(start));
  for (const ref of reached) for (const inner of next(ref)) reached.add(inner);
  return reached;
}

function refsIn(node: TypeNode): Ref[] {
  const refs: Ref[] = [];
  mapRefs(node, (ref) => refs.push(ref));
  return refs;
}

export class Using {
  /** These proved to be of no use. A schema stays in use, with `unknown` as its input. */
  readonly setAside = new Set<Maker>();
  private readonly likeness: Likeness;

  constructor(
    private readonly opened: Opened,
    private readonly makers: readonly Maker[],
  ) {
    this.likeness = new Likeness(opened.checker);
  }

  /** Gives nothing for a type that is drawn as it would be without `using`. */
  describe(place: Place): Description | undefined {
    const { type, level, also, isOptional = false } = place.part;
    if (level || also?.length || place.reach === "nothing") return undefined;
    const all = alternativesIn(type);
    const wanted = all.filter((one) => !isNullish(one) && this.isOpen(one, place));
    const matches = this.makers.flatMap((maker) => this.match(maker, wanted, place) ?? []);
    const usable = best(matches.filter(({ maker }) => !maker.obstacle));
    const blocked = matches.find(({ maker, covers }) => {
      if (maker.by === "schema") return maker.obstacle;
      return (
        maker.obstacle &&
        !type.isUnionType() &&
        usable.length === 0 &&
        !this.likeness.profile(covers[0]).isCommon
      );
    });
    if (blocked) return blocked.maker.obstacle;
    if (usable.length === 0)
      return wanted.includes(type) ? (this.uninstantiated(type) ?? this.around(type, place)) : undefined;
    for (const one of usable.flatMap(({ covers }) => covers)) {
      const limits = limitsIn(this.opened, place, one);
      if ("problem" in limits) return limits;
    }
    const others = all.filter((one) => !usable.some(({ covers }) => covers.includes(one)));
    return anyOf([
      ...usable.map((match) => this.made(match, all, place)),
      ...others.map((one) => ({ type: one, step: "", isOptional })),
    ]);
  }

  private isOpen(type: Type, { reach, hasInts, parent, part }: Place): boolean {
    const { sort, isCommon } = this.likeness.profile(type);
    if (reach === "classes") return sort === "instance";
    // What is left of a narrower or a branded type keeps the drawing of that.
    const isCore = part.step === "" && parent?.part.type.isIntersectionType() === true;
    if (isCore && (isCommon || sort === "container")) return false;
    return !isCommon || (reach === "everything" && !(hasInts && type.flags & TypeFlags.Number));
  }

  private match(maker: Maker, wanted: readonly Type[], { reach }: Place): Match | undefined {
    if (maker.by === "schema" ? reach === "classes" : this.setAside.has(maker)) return undefined;
    const [covers, fits]: [Type[], Fit[]] = [[], []];
    for (const made of alternativesIn(maker.output).filter((one) => !isNullish(one))) {
      const before = covers.length;
      for (const one of wanted.includes(made) ? [made] : wanted) {
        const fit = this.likeness.fit(made, one, maker);
        if (fit === undefined) continue;
        covers.push(one);
        fits.push(fit);
      }
      if (covers.length === before) return undefined;
    }
    return covers.length > 0 ? { maker, covers, fits } : undefined;
  }

  private made({ maker, covers }: Match, all: readonly Type[], place: Place): InnerType {
    const [type] = covers;
    const limits = addedLimits(this.opened, place, maker.output, covers);
    const { by, member, name } = maker;
    const has = (flags: TypeFlags): boolean => all.some((one) => one.flags & flags);
    const isCall = by === "class" || by === "function";
    const node: TypeNode = {
      kind: "made",
      by,
      member,
      name,
      input: 0,
      ...(has(TypeFlags.Null) && { mayBeNull: true }),
      ...(has(TypeFlags.VoidLike) && !isCall && { mayBeUndefined: true }),
      ...(limits && { limits }),
    };
    // The text that a maker of strings takes cannot come from that maker too.
    const isFree = place.reach === "everything" && !this.likeness.profile(type).isCommon;
    const parts = [this.inputOf(maker, type, isFree ? "everything" : "named")];
    return { type, step: "", maker, level: { node, parts } };
  }

  private inputOf(maker: Maker, type: Type, reach: Reach): InnerType {
    const { by, name, input, signature } = maker;
    if (by === "schema")
      return input && !this.setAside.has(maker)
        ? { type: input, step: ` → ${name}`, reach: "classes" }
        : { type, step: "", level: leaf({ kind: "unknown" }) };
    const { api, checker } = this.opened;
    const [all] = signature ? api.batch(parametersOf(checker, signature)) : [[]];
    // The options of a function that gives an arbitrary are left at their defaults.
    const parameters =
      by === "arbitraryFunction" ? all.filter(({ optional, rest }) => !optional && !rest) : all;
    const bindings = new Map(signature?.getTypeParameters().map((one) => [one, undefined]));
    return {
      type,
      step: "",
      reach,
      bindings,
      level: argumentList(parameters, (one) => ` → ${name}(${one})`),
    };
  }

  private around(type: Type, place: Place): Description | undefined {
    const isMade = (text: Type): boolean =>
      this.likeness.profile(text).sort === "brand" &&
      this.makers.some((maker) => this.match(maker, [text], place));
    return withMadeText(this.opened, place, type, isMade);
  }

  private uninstantiated(type: Type): RefusalReason | undefined {
    const { name, sort } = this.likeness.profile(type);
    const generic = this.makers.find(
      ({ signature, output, isIncidental }) =>
        name !== undefined &&
        signature?.typeParameters?.length &&
        (!isIncidental || sort === "instance") &&
        alternativesIn(output).some((one) => this.likeness.profile(one).name === name),
    );
    if (generic === undefined || this.setAside.has(generic)) return undefined;
    const text = this.opened.checker.typeToString(type);
    const typeArguments = /<.*/s.exec(text)?.[0] ?? "<string>";
    return problems.uninstantiated(
      text,
      generic.member[generic.member.length - 1],
      generic.name + typeArguments,
    );
  }

  /** What stands at the place cannot be drawn. The nearest maker that needs it is set aside, if it can be spared. */
  avoid(place: Place): void {
    for (let at: Place | undefined = place; at; at = at.parent) {
      const { maker } = at.part;
      if (maker === undefined) continue;
      const hasOverload = this.makers.some(
        (other) =>
          other !== maker && other.member === maker.member && !other.obstacle && !this.setAside.has(other),
      );
      if (maker.isIncidental || maker.by === "schema" || hasOverload) return void this.setAside.add(maker);
    }
  }

  /**
   * A module may have only functions that derive a type from itself, such as `cheapest(lines: Line[]): Line`. Those are
   * set aside, and the type is drawn as it stands. The innermost goes first, since that may free the others.
   */
  avoidDerivations(nodes: readonly TypeNode[], places: readonly Place[]): void {
    const makerAt = new Map(places.map(({ ref, part }) => [ref, part.maker]));
    for (const { ref, part } of places.toReversed()) {
      const node = nodes[ref];
      const made = node.kind === "union" ? node.members.filter((member) => makerAt.get(member)) : [];
      if (made.length === 0 || this.likeness.profile(part.type).sort === "instance") continue;
      const makers = made.flatMap((member) => makerAt.get(member) ?? []);
      if (!makers.every(({ by, isIncidental }) => by === "function" && isIncidental)) continue;
      const isDerivation = (member: Ref): boolean =>
        [...reachedFrom(member, (at) => refsIn(nodes[at]))].some(
          (at) => makerAt.get(at) === makerAt.get(member),
        );
      // Where the type may be null, as a linked list may, that is its first value.
      const hasStart = (member: Ref): boolean =>
        reachedFrom(member, (at) => needs(nodes[at])).has(ref) &&
        alternativesIn(part.type).length > made.length;
      if (!made.every(isDerivation) || made.some(hasStart)) continue;
      for (const maker of makers) this.setAside.add(maker);
      return;
    }
  }
}

/** A type that is a schema's very output is not made by other schemas that have the same fields. */
function best(matches: readonly Match[]): Match[] {
  const isExact = ({ maker, fits }: Match): boolean =>
    maker.by === "schema" && fits.every((fit) => fit === "identical");
  const isOutdone = (match: Match, other: Match): boolean =>
    match.covers.every((one) => other.covers.includes(one)) &&
    ((match.fits.includes("renamed") && !other.fits.includes("renamed")) ||
      (match.maker.by === "schema" && !isExact(match) && isExact(other)));
  return matches.filter((match) => !matches.some((other) => isOutdone(match, other)));
}

/** Gives nothing unless makers are the reason that a type has no finite value. */
export function circleAt(types: readonly TypeNode[], culprit: Ref): RefusalReason | undefined {
  const needed = (from: Ref): Set<Ref> => reachedFrom(from, (ref) => needs(types[ref]));
  const names = [...needed(culprit)].flatMap((ref) => {
    const node = types[ref];
    return node.kind === "made" && needed(ref).has(culprit) ? [node.name] : [];
  });
  return names.length > 0 ? problems.circular([...new Set(names)].sort()) : undefined;
}
