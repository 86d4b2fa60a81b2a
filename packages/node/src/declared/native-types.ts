// The TypeScript type of what pun passes for a type of its own, under the native mapping.
import { type Layout, layoutOf } from "@pun-lang/interpreter/internal";
import type { Constructor, Type } from "@pun-lang/types";

/** A data type can hold ever larger instances of itself. Those beyond this many are left as `any`. */
const MOST_ALIASES = 200;
const LONGEST_INLINE = 200;

export class NativeTypes {
  private readonly texts = new Map<Layout, string>();
  private readonly uses = new Map<string, number>();
  private readonly aliases: { readonly name: string; readonly body: () => string }[] = [];
  /** Counts the aliases of the type that is being written. */
  private room = 0;
  private written = "";

  textOf(type: Type): string {
    this.room = MOST_ALIASES;
    const text = this.inline(layoutOf(type, "native"));
    for (const { name, body } of this.aliases) this.written += `type ${name} = ${body()};\n`;
    this.aliases.length = 0;
    return text;
  }

  /** Of the names in all the texts so far. */
  get declarations(): string {
    return this.written;
  }

  private inline(layout: Layout): string {
    const known = this.texts.get(layout);
    if (known !== undefined) return known;
    const { form, type } = layout;
    const isNamed = type.kind === "data" && ["name", "record", "variant", "tree"].includes(form);
    let text = isNamed ? this.alias(type.data.name, () => this.body(layout)) : this.body(layout);
    const long = text;
    if (long.length > LONGEST_INLINE) text = this.alias("Part", () => long);
    this.texts.set(layout, text);
    return text;
  }

  /** A capital keeps the name clear of TypeScript's keywords. */
  private alias(wanted: string, body: () => string): string {
    if (this.room-- <= 0) return "any";
    const letters = wanted.replace(/[^A-Za-z0-9]/g, "").replace(/^\d*/, "") || "Data";
    const stem = letters[0].toUpperCase() + letters.slice(1);
    const count = (this.uses.get(stem) ?? 0) + 1;
    this.uses.set(stem, count);
    const name = count === 1 ? stem : `${stem}_${count}`;
    this.aliases.push({ name, body });
    return name;
  }

  private body(layout: Layout): string {
    const args = (): string[] => layout.args.map((arg) => this.inline(arg));
    switch (layout.form) {
      case "integer":
      case "number":
      case "float":
        return "number";
      case "boolean":
        return "boolean";
      case "character":
      case "string":
        return "string";
      case "optional":
        return `${args()[0]} | undefined`;
      case "list":
        return `(${args()[0]})[]`;
      case "void":
      case "tuple":
        return `[${args().join(", ")}]`;
      case "tree": {
        const [self, key, value] = [this.inline(layout), ...args()];
        return `null | { left: ${self}; key: ${key}; value: ${value}; right: ${self} }`;
      }
      case "name":
        return layout.constructors.map(({ name }) => JSON.stringify(name)).join(" | ");
      case "record":
        return `{ ${this.members(layout, layout.constructors[0]).join("; ")} }`;
      case "variant":
        return layout.constructors
          .map(
            (tag) => `{ ${[`tag: ${JSON.stringify(tag.name)}`, ...this.members(layout, tag)].join("; ")} }`,
          )
          .join(" | ");
    }
  }

  private members(layout: Layout, tag: Constructor): string[] {
    const fields = layout.fieldsOf(tag);
    if (tag.labels === undefined)
      return fields.length === 0 ? [] : [`fields: [${fields.map((field) => this.inline(field)).join(", ")}]`];
    // `Nothing` leaves its field out.
    return tag.labels.map((label, at) =>
      fields[at].form === "optional"
        ? `${JSON.stringify(label)}?: ${this.inline(fields[at].args[0])}`
        : `${JSON.stringify(label)}: ${this.inline(fields[at])}`,
    );
  }
}
