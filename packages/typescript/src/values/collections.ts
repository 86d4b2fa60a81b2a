// Arrays, sets and maps.
import type { Data } from "@pun-lang/interpreter";
import type { Ref, TypeNode } from "../schema.js";
import { type Codec, converted } from "./codec.js";
import type { Codecs } from "./codecs.js";
import { ofSize } from "./makers.js";
import { identityIn } from "./narrower.js";
import { tupleForm } from "./products.js";
import { tagged } from "./recipe.js";

export function pairsOf(codecs: Codecs, key: () => Codec, value: Ref): Codec<unknown[]> {
  const { builder } = codecs;
  return builder.list(() => builder.data(() => [tupleForm([key(), codecs.of(value)])]));
}

export function collectionCodec(
  codecs: Codecs,
  node: Extract<TypeNode, { kind: "array" | "set" | "map" }>,
): Codec {
  const { narrower } = codecs;
  switch (node.kind) {
    case "array":
      codecs.calls?.drawAsSequence(node.element, codecs.listOf(node.element));
      return narrower.sized(node, codecs.listOf(node.element));
    case "set":
      return converted(
        narrower.sized(node, codecs.listOf(node.element), (item) =>
          identityIn(codecs.of(node.element), item),
        ),
        (items) => ofSize(node.size, new Set(items)),
        tagged("Set"),
      );
    case "map":
      return converted(
        narrower.sized(
          node,
          pairsOf(codecs, () => codecs.of(node.key), node.value),
          (entry) => identityIn(codecs.of(node.key), (entry as Data).f0),
        ),
        (entries) => ofSize(node.size, new Map(entries as [unknown, unknown][])),
        tagged("Map"),
      );
  }
}
