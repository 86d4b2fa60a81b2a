// What the functions that a body calls, such as `draw`, share across all the calls of one check.
import type { Input } from "@pun-lang/gen";
import { Drawer, type Problem, Random } from "@pun-lang/gen/internal";
import type { Value } from "@pun-lang/interpreter";
import { listOf } from "@pun-lang/interpreter/internal";
import type { Attempt } from "@pun-lang/runner/internal";
import {
  Choices,
  type HiddenPart,
  type Inputs,
  type StrikesCodec,
  strikesIn,
} from "@pun-lang/typescript/values";
import { Rejections } from "../call/rejections.js";
import { Tour } from "../show/tour.js";
import { Drawing } from "./drawing.js";
import { Labels } from "./labels.js";
import type { Counts } from "./unreliable/plans.js";
import { realigning } from "./unreliable/realign.js";

export class Shared {
  readonly rejections = new Rejections();
  readonly labels = new Labels();
  /** There is one only under `PUN_SHOW`. */
  readonly tour = Tour.ifAsked();
  /** A body has asked for these parts, which the inputs lack. The check must start again with them. */
  readonly missing = new Set<HiddenPart>();
  /** This says of each method that `apply` was asked for whether some call of it was not skipped. */
  readonly wasApplied = new Map<string, boolean>();
  /** The body first asked on this input. */
  asker: Input | undefined;
  /** For each method of an unreliable dependency that is not declared `async`, this says whether it acts so. */
  readonly givesPromise = new Map<string, boolean>();
  /** Some call has gone through an unreliable dependency. */
  hasSentCall = false;
  private lastCalls = 0;
  private readonly drawer: Drawer;

  constructor(
    private readonly inputs: Inputs,
    problem: Problem,
    seed: string,
  ) {
    this.drawer = new Drawer(problem, new Random(`${seed} draws`));
    const place = inputs.hidden.placeOf("faults");
    if (this.strikes && place !== undefined)
      problem.extras.pass = realigning(this.strikes, place, () => this.takeCalls());
  }

  /** Inputs have this part once a body has used `unreliable`. */
  get strikes(): StrikesCodec | undefined {
    return this.inputs.hidden.codecs.get("faults") as StrikesCodec | undefined;
  }

  /** An input has made so many calls of unreliable dependencies. */
  countCalls({ purpose }: Attempt, { own, applied }: Counts, haveOverlapped: boolean): void {
    this.lastCalls = own;
    const draws = purpose === "search" ? this.strikes?.draws : undefined;
    draws?.forInput.saw(own, haveOverlapped);
    for (const calls of applied) draws?.forAppliedCall.saw(calls, haveOverlapped);
  }

  private takeCalls(): number {
    const calls = this.lastCalls;
    this.lastCalls = 0;
    return calls;
  }

  /** Gives nothing for an example that is run as it was written, or if the inputs lack the part. */
  partOf(attempt: Attempt, part: HiddenPart): Value | undefined {
    this.require(part, attempt);
    const at = this.inputs.hidden.placeOf(part);
    return at === undefined ? undefined : attempt.input.at(at);
  }

  require(part: HiddenPart, { input }: Attempt): void {
    if (this.inputs.hidden.parts.has(part)) return;
    this.missing.add(part);
    this.asker ??= input;
  }

  /** Only the search makes new choices. Any other call must do the same each time. */
  startDrawing(attempt: Attempt): Drawing {
    const given = this.partOf(attempt, "draws");
    const isOpen = attempt.purpose === "search" && given !== undefined;
    if (isOpen) this.drawer.begin(this.drawer.random.scaled(64));
    return new Drawing(new Choices(given, isOpen ? this.drawer : undefined), attempt.purpose === "confirm");
  }

  /** Most of the search's inputs are small ones, or edits, and have no faults. So half of those get some as they run. */
  startStrikes(attempt: Attempt): Value | undefined {
    const given = this.partOf(attempt, "faults");
    const { strikes, drawer } = this;
    const isOpen =
      strikes && attempt.purpose === "search" && given !== undefined && strikesIn(given).length === 0;
    return isOpen && drawer.random.chance(0.5) ? drawer.value(strikes.shape, 0) : given;
  }

  completed(
    { input: given, purpose }: Attempt,
    drawing: Drawing | undefined,
    strikes: Value | undefined,
  ): Input {
    const { hidden } = this.inputs;
    const place = purpose === "search" ? hidden.placeOf("faults") : undefined;
    const input = place === undefined || strikes === undefined ? given : given.with(place, strikes);
    const codec = purpose === "search" ? hidden.codecs.get("draws") : undefined;
    const at = codec && hidden.placeOf("draws");
    if (codec === undefined || at === undefined) return input;
    return input.with(at, drawing?.choices.valueIn(codec) ?? listOf([]));
  }
}
