// The results of one check, drawn as they arrive.
import type { PropertyResult } from "@pun-lang/runner";
import { byId, html } from "../dom.js";
import type { Mark } from "../editor/marks.js";
import { announce } from "../notices.js";
import { FILE, type PlainDiagnostic, type Planned } from "../protocol.js";
import { card, problemCard, propertyName, resultCard, unreachedCard } from "./cards.js";
import type { Reveal } from "./code.js";
import { unreachedArms } from "./unreached.js";
import { counted, grouped, summary } from "./wording.js";

const list = byId("results", HTMLElement);

/** With more properties than this, their statistics start folded away. */
const MOST_UNFOLDED = 3;

/** A check whose count of tests has stood still for this long says why that may be. */
const STALLED_MS = 2000;

const STALLED =
  "This is taking long. The program may never end on some input, or few inputs may meet the precondition. " +
  "pun is finding out which. Stop ends the wait.";

function head(title: string, aside: string): void {
  byId("summary", HTMLElement).textContent = title;
  byId("aside", HTMLElement).textContent = aside;
}

export function clearReport(title: string, aside: string): void {
  head(title, aside);
  list.replaceChildren();
  list.classList.remove("stale");
}

/** After an edit, the places in the results no longer fit the text. */
export function outdateReport(): void {
  if (list.childElementCount === 0 || list.classList.contains("stale")) return;
  list.classList.add("stale");
  for (const button of list.querySelectorAll("button")) button.disabled = true;
  byId("aside", HTMLElement).textContent = "The program has changed since. Check it again.";
}

function failureMarks(result: PropertyResult): Mark[] {
  if (result.status !== "failed") return [];
  return [...result.falseParts, ...(result.halt ? [result.halt.at] : [])]
    .filter(({ file }) => file === FILE)
    .map(({ start, end }) => ({ kind: "failure", start, end }));
}

export class Report {
  private plan: readonly Planned[] | undefined;
  private wanted = 0;
  private lastCount = -1;
  private stall: number | undefined;
  private cards: HTMLElement[] = [];
  private readonly results: PropertyResult[] = [];

  constructor(
    private readonly seed: number,
    private readonly reveal: Reveal,
  ) {
    clearReport("Checking…", `Seed ${seed}`);
    announce("Checking");
  }

  rejected(problems: readonly PlainDiagnostic[]): void {
    const errors = problems.filter(({ severity }) => severity === "error");
    this.conclude(`${counted(errors.length, "error")} in the program`, "No property was checked.");
    list.append(...problems.map((problem) => problemCard(problem, this.reveal)));
  }

  /** A check that goes on after a crash announces its plan again. */
  planned(plan: readonly Planned[], wanted: number, warnings: readonly PlainDiagnostic[]): void {
    if (this.plan) return;
    this.plan = plan;
    this.wanted = wanted;
    this.cards = plan.map(({ name }) => card("waiting", propertyName(name), "Waiting"));
    for (const waiting of this.cards) list.append(waiting);
    for (const warning of warnings) list.append(problemCard(warning, this.reveal));
  }

  progress(index: number, tests: number): void {
    const name = this.nameAt(index);
    const bar = html("progress", { max: this.wanted, value: tests, "aria-label": `Tests of ${name}` });
    const status = `${grouped(tests)} of ${counted(this.wanted, "test")}`;
    const shown = this.cards[index];
    const isNew = !shown.classList.contains("running");
    if (isNew) this.put(index, card("running", propertyName(name), status, bar));
    if (isNew || tests !== this.lastCount) this.awaitStall(this.cards[index]);
    this.lastCount = tests;
    // Only the changing parts are replaced, so that the spinner keeps turning.
    shown.querySelector(".status")?.replaceChildren(status);
    shown.querySelector("progress")?.replaceWith(bar.cloneNode());
  }

  result(index: number, result: PropertyResult): void {
    if (!this.plan) return;
    this.results.push(result);
    const made = resultCard(result, this.plan[index], this.reveal);
    if (this.plan.length <= MOST_UNFOLDED) made.querySelector("details")?.setAttribute("open", "");
    // Failures go first, where they are seen without scrolling.
    const firstOther = list.querySelector(":scope > :not(.failed)");
    if (result.status === "failed") firstOther?.before(made);
    if (made.isConnected) this.cards[index].remove();
    else this.cards[index].replaceWith(made);
    this.cards[index] = made;
  }

  crashed(index: number, message: string): void {
    const why = html("p", { class: "caveat" }, `The check could not finish. ${message}`);
    this.put(index, card("crashed", propertyName(this.nameAt(index)), "No result", why));
  }

  /** The check went wrong outside any property. */
  broke(message: string): void {
    this.conclude("The check could not finish", message);
  }

  /** Gives what to mark in the source. */
  finish(stopped: boolean): Mark[] {
    const { plan = [], results } = this;
    for (const [index, shown] of this.cards.entries()) {
      if (shown.matches(".waiting, .running"))
        this.put(index, card("stopped", propertyName(this.nameAt(index)), "Stopped"));
    }
    const arms = unreachedArms(plan, results);
    if (arms.length > 0) list.append(unreachedCard(arms, this.reveal));
    const counts = summary(results, plan.length);
    if (plan.length > 0) this.conclude(stopped ? `Stopped: ${counts}` : counts, `Seed ${this.seed}`);
    else if (stopped) this.conclude("Stopped", "No property was checked.");
    else this.conclude(counts, "Add one, such as: property zero n . n + 0 == n .");
    return [
      ...results.flatMap(failureMarks),
      ...arms.map(({ start, end }): Mark => ({ kind: "unreached", start, end })),
    ];
  }

  /** The page keeps the time, since a worker that is short of memory may say nothing for long. */
  private awaitStall(running: HTMLElement): void {
    clearTimeout(this.stall);
    // Once it is shown it stays, so that it does not flicker between slow tests.
    if (running.querySelector(".caveat")) return;
    this.stall = window.setTimeout(() => running.append(html("p", { class: "caveat" }, STALLED)), STALLED_MS);
  }

  private conclude(title: string, aside: string): void {
    head(title, aside);
    announce(title);
  }

  private nameAt(index: number): string {
    return this.plan?.[index].name ?? "";
  }

  private put(index: number, made: HTMLElement): void {
    this.cards[index].replaceWith(made);
    this.cards[index] = made;
  }
}
