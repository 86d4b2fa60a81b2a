import type { Span } from "@pun-lang/syntax";

import type { Value } from "./value.js";

export interface CallSite {
  /** Of the function that is called, if it is called by a name. */
  readonly name: string | undefined;
  readonly span: Span;
}

export interface Call extends CallSite {
  readonly args: readonly Value[];
}

/** Watches a machine run. Code that is compiled for an observer is several times slower. */
export class Observer {
  private readonly frames: { site: CallSite; args: readonly Value[]; looping: boolean }[] = [];

  /** The calls that the last run had not returned from, outermost first. A loop shows its first and last. */
  calls(): Call[] {
    return this.frames.map(({ site, args }) => ({ ...site, args }));
  }

  /** @internal */
  start(): void {
    this.frames.length = 0;
  }

  /** @internal */
  enter(site: CallSite, args: readonly Value[]): void {
    this.frames.push({ site, args, looping: false });
  }

  /** @internal A function calls itself in tail position. */
  loop(site: CallSite, args: readonly Value[]): void {
    if (this.frames.at(-1)?.looping) this.frames.pop();
    this.frames.push({ site, args, looping: true });
  }

  /** @internal */
  leave(): void {
    if (this.frames.pop()?.looping) this.frames.pop();
  }
}
