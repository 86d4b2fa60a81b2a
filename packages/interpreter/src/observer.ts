import type { Span } from "@pun-lang/syntax";
import type { Core, CorePattern, Definition, Type } from "@pun-lang/types";
import type { Value } from "./value.js";

export interface CallSite {
  /** Of the function that is called, if it is called by a name. */
  readonly name: string | undefined;
  readonly span: Span;
  /** Of the arguments, where printing them needs one. */
  readonly types?: readonly (Type | undefined)[];
  /** Set if the call gives a definition exactly its arguments. */
  readonly definition?: Definition | undefined;
}

export interface Call extends CallSite {
  readonly args: readonly Value[];
  /** How many rounds of a loop came before this one and are not listed. */
  readonly skipped: number;
}

/** Watches a machine run. Code that is compiled for an observer is several times slower. */
export class Observer {
  private readonly frames: { site: CallSite; args: readonly Value[]; rounds: number }[] = [];

  /** @internal If set, it hears of each operation that is not a sum or a difference, and of each literal in a pattern. */
  readonly operation?: (site: Core | CorePattern, operands: readonly Value[]) => void;

  /** The calls that the last run had not returned from, outermost first. A loop shows its first and last. */
  calls(): Call[] {
    return this.frames.map(({ site, args, rounds }) => ({
      name: site.name,
      span: site.span,
      types: site.types ?? [],
      args,
      skipped: Math.max(0, rounds - 1),
    }));
  }

  /** @internal */
  start(): void {
    this.frames.length = 0;
  }

  /** @internal */
  enter(site: CallSite, args: readonly Value[]): void {
    this.frames.push({ site, args, rounds: 0 });
  }

  /** @internal A function calls itself in tail position. */
  loop(site: CallSite, args: readonly Value[]): void {
    const rounds = this.frames.at(-1)?.rounds ?? 0;
    if (rounds > 0) this.frames.pop();
    this.frames.push({ site, args, rounds: rounds + 1 });
  }

  /** @internal */
  leave(): void {
    if (this.frames.pop()?.rounds) this.frames.pop();
  }
}
