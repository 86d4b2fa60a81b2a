// Where a type that a member of `using` makes meets a narrower type, the key of a record, or a hole in a template.
import type { Type } from "typescript/sync";
import type { Limit, TypeNode } from "../../schema.js";
import type { Opened } from "../compiler.js";
import type { Description, InnerType, Level } from "../description.js";
import { markOf } from "../members.js";
import { limitsOf, type Mark, narrow } from "../narrower.js";
import type { Place } from "../place.js";
import type { RefusalReason } from "../problems.js";
import { alternativesIn } from "./makers.js";

export function limitsIn({ api, checker }: Opened, { bindings }: Place, type: Type): Mark[] | RefusalReason {
  if (!type.isIntersectionType() && !type.isMappedType()) return [];
  return api.batch(limitsOf({ checker, bindings, deciding: new Set() }, type))[0];
}

/** Gives the limits that each wanted type has beyond those of the type that is made, or nothing if one has none. */
export function addedLimits(
  opened: Opened,
  place: Place,
  made: Type,
  wanted: readonly Type[],
): Limit[][] | undefined {
  if (wanted.some((one) => one === made)) return undefined;
  const written = (type: Type): Limit[] => {
    const limits = limitsIn(opened, place, type);
    return "problem" in limits
      ? []
      : limits.map(({ name, values }) => ({ name, values: values.map(String) }));
  };
  const promised = alternativesIn(made)
    .flatMap(written)
    .map((one) => JSON.stringify(one));
  const added = wanted.map((type) => written(type).filter((one) => !promised.includes(JSON.stringify(one))));
  return added.every(({ length }) => length > 0) ? added : undefined;
}

/** Any other key or hole is remembered as its text, which would not say how it was made. */
export function withMadeText(
  opened: Opened,
  place: Place,
  type: Type,
  isMade: (text: Type) => boolean,
): Description | undefined {
  const holesOf = (text: Type): readonly Type[] => (text.isTemplateLiteralType() ? text.getTypes() : []);
  const around = (node: TypeNode, level: Level): Level => ({ node, parts: [{ type, step: "", level }] });
  if (type.isTemplateLiteralType()) {
    const holes = holesOf(type);
    if (!holes.some(isMade)) return undefined;
    return around(
      { kind: "joined", texts: type.texts, input: 0 },
      {
        node: { kind: "tuple", elements: holes.map((_, at) => ({ type: at })) },
        parts: holes.map((hole): InnerType => ({ type: hole, step: "" })),
      },
    );
  }
  const pieces = type.isIntersectionType() ? type.getTypes() : [type];
  if (
    !pieces.every((one) => one.isObjectType()) ||
    !type.getProperties().every((one) => markOf(one) === "limit")
  )
    return undefined;
  const [index, ...others] = opened.checker.getIndexInfosOfType(type);
  if (index === undefined || others.length > 0 || ![index.keyType, ...holesOf(index.keyType)].some(isMade))
    return undefined;
  const limits = limitsIn(opened, place, type);
  if ("problem" in limits) return limits;
  const node = limits.reduce<TypeNode | undefined>((map, limit) => map && narrow(map, limit), {
    kind: "map",
    key: 0,
    value: 1,
  });
  const parts = [
    { type: index.keyType, step: ".keys()" },
    { type: index.valueType, step: "[string]" },
  ];
  return node && around({ kind: "entries", input: 0 }, { node, parts });
}
