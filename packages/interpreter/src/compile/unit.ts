import type { Definition } from "@pun-lang/types";

/** The arity of a definition's JavaScript function. That of a constant takes nothing. */
export const arityOf = ({ body }: Definition): number =>
  body.kind === "lambda" ? body.parameters.length : 0;

/**
 * The text of one JavaScript function that is being written, and the objects that it refers to. Every
 * identifier in it is made here from a counter, so nothing from the source reaches the text but digits.
 */
export class Unit {
  readonly lines: string[] = [];
  readonly links: unknown[] = [];
  /** The definitions that this unit has to define. It grows as their bodies are written. */
  readonly definitions = new Map<Definition, string>();
  private readonly linkNames = new Map<unknown, string>();
  private names = 0;

  constructor(private readonly compiled: ReadonlyMap<Definition, unknown>) {}

  fresh(): string {
    return `v${this.names++}`;
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  /** Evaluates the expression here, and gives a name for its value. */
  hold(expression: string): string {
    const name = this.fresh();
    this.emit(`const ${name} = ${expression};`);
    return name;
  }

  /** A name in the generated code for an object of this realm. */
  link(object: unknown): string {
    const name = this.linkNames.get(object) ?? `k${this.links.push(object) - 1}`;
    this.linkNames.set(object, name);
    return name;
  }

  global(definition: Definition): string {
    const earlier = this.compiled.get(definition);
    if (earlier) return this.link(earlier);
    const name = this.definitions.get(definition) ?? this.fresh();
    this.definitions.set(definition, name);
    return name;
  }

  /** Runs the text, and gives the values of these names. */
  instantiate(names: readonly string[]): unknown[] {
    const linked = this.links.map((_, index) => `const k${index} = links[${index}];`);
    const text = ['"use strict";', ...linked, ...this.lines, `return [${names.join(", ")}];`].join("\n");
    return new Function("links", text)(this.links);
  }
}
