import { type Data, fieldValues, type Value } from "@pun-lang/interpreter";
import { itemsOf } from "@pun-lang/interpreter/internal";
import { type Constructor, fieldsOf, type Type } from "@pun-lang/types";
import type { Tree } from "../result.js";

const MAX_NODES = 200;

/** How many subtrees a field can hold: one, any number in a list, or none. */
function subtreesIn(field: Type, { data }: Constructor): number {
  if (field.kind !== "data") return 0;
  if (field.data === data) return 1;
  return field.data.notation === "list" && field.args[0].kind === "data" && field.args[0].data === data
    ? 2
    : 0;
}

/** Nothing unless the value's type branches, and the value is neither bare nor huge. */
export function treeOf(
  value: Value,
  type: Type,
  nameOf: (tag: Constructor) => string,
  print: (value: Value, type: Type) => string,
): Tree | undefined {
  if (typeof value !== "object" || type.kind !== "data" || value.tag.fields.length === 0) return undefined;
  const branches = value.tag.data.constructors.some(
    (tag) => tag.fields.reduce((sum, field) => sum + subtreesIn(field, tag), 0) > 1,
  );
  if (!branches) return undefined;
  let nodes = 0;
  const build = (data: Data): Tree => {
    const { tag } = data;
    const label = [nameOf(tag)];
    const children: Tree[] = [];
    for (const [at, field] of ++nodes > MAX_NODES ? [] : fieldValues(data).entries()) {
      const held = subtreesIn(tag.fields[at], tag);
      if (held === 0) {
        const text = print(field, fieldsOf(tag, type.args)[at]).replace(/^\p{L}.* .*/u, "($&)");
        label.push(tag.labels ? `${tag.labels[at]}: ${text}` : text);
      } else
        for (const child of held === 1 ? [field] : itemsOf(field as Data))
          children.push(build(child as Data));
    }
    return { label: label.join(" "), children };
  };
  const tree = build(value);
  return nodes > MAX_NODES ? undefined : tree;
}
