// Mends an input at the paths of its issues, until the schema accepts it. Each validation tries one value for every
// part that has an issue, so the effort depends on the hardest part, and not on how many there are.
import type { Random } from "@pun-lang/gen/internal";
import type { Ref } from "../../schema.js";
import { isPlainObject } from "../recipe.js";
import { byChance, spelledBy } from "./choose.js";
import { Hints, signatureOf } from "./hints.js";
import { kindOf } from "./holders.js";
import { isHolder, nameOf, type Path, partAt, reachable, startsWith, withPart } from "./paths.js";
import { inside, type Repair, repair } from "./repair.js";
import type { Samples } from "./samples.js";
import { amountOf, like, stepped } from "./scalars.js";
import type { Issue, Validator, Verdict } from "./standard.js";

/** One input gets this many validations. */
const EFFORT = 1200;
/** A rule that has never been met is tried ever more rarely after so many failures. */
const PATIENCE = 4;
/** The same holds for a whole schema after so many. */
const FIRST_FAILURES = 24;
const MOST_NEIGHBOURS = 3;

const isSkipped = (failures: number, patience: number): boolean =>
  failures > patience && !Number.isInteger(Math.log2(failures));

/** No schema asks for this, so it draws out what is asked for. */
export const STRANGER = Symbol("any other value");

/** This is what is known of one rule at one place. All the elements of a list share a place. */
interface Rule {
  readonly helped: Set<string>;
  isMet: boolean;
  failures: number;
  broken?: readonly Issue[];
}

interface Target {
  readonly path: Path;
  readonly culprit: unknown;
}

interface Job extends Target {
  readonly place: string;
  readonly rule: Rule;
  readonly steps: Repair;
  step: IteratorResult<unknown, boolean>;
}

export interface Mended {
  readonly input: unknown;
  readonly verdict: Verdict;
}

/** Gives the innermost parts that have issues. The issues of a part that is stuck go to the one that holds it. */
function targetsOf({ input, verdict }: Mended, stuck: ReadonlySet<string>): Target[] | undefined {
  const targets = new Map<string, Target>();
  for (const issue of verdict.issues) {
    let [path, culprit] = [reachable(input, issue.path), undefined as unknown];
    for (; stuck.has(nameOf(path)); [path, culprit] = [path.slice(0, -1), path.at(-1)])
      if (path.length === 0) return undefined;
    targets.set(nameOf(path), { path, culprit });
  }
  const outer = new Set(
    [...targets.values()].flatMap(({ path }) => path.map((_, at) => nameOf(path.slice(0, at)))),
  );
  return [...targets].filter(([name]) => !outer.has(name)).map(([, target]) => target);
}

const issuesIn = ({ input, verdict }: Mended, path: Path): Issue[] =>
  verdict.issues
    .filter((issue) => startsWith(issue.path, path))
    .map((issue) => inside({ ...issue, path: reachable(input, issue.path) }, path));

export class Mender {
  private hasMended = false;
  private failures = 0;
  private obstacle: Mended | undefined;
  /** Some input could not be mended at each of these places. Here "*" stands for any index or key. */
  readonly stuckAt = new Map<string, { readonly path: Path; readonly message: string }>();
  private readonly rules = new Map<string, Rule>();
  /** These are the least and the greatest quantity that a repair has found at each place. */
  private readonly ranges = new Map<string, readonly [number, number]>();

  constructor(
    readonly validator: Validator,
    private readonly samples: Samples,
    private readonly root: Ref,
  ) {}

  private judged(input: unknown): Mended {
    return { input, verdict: this.validator.judge(input) };
  }

  /** Without `random`, each part gets the nearest value that is accepted, and one input is always mended alike. */
  mend(input: unknown, random?: Random): Mended {
    const state = this.judged(input);
    // A schema that has accepted nothing gets the whole effort ever more rarely, so that giving up takes little time.
    if (state.verdict.issues.length > 0 && this.obstacle && isSkipped(++this.failures, FIRST_FAILURES))
      return this.obstacle;
    const mended = this.search(state, random);
    this.hasMended ||= mended.verdict.issues.length === 0;
    this.obstacle = this.hasMended ? undefined : mended;
    return mended;
  }

  private search(start: Mended, random: Random | undefined): Mended {
    let state = start;
    const stuck = new Set<string>();
    const spent = new Map<string, Set<string>>();
    // Should all fail, the input is rejected for the first issue that could not be mended.
    let obstacle: Mended | undefined;
    for (let effort = EFFORT; state.verdict.issues.length > 0; effort--) {
      const targets = effort > 0 ? targetsOf(state, stuck) : undefined;
      if (!targets) return obstacle ?? state;
      const keys = targets.filter(({ path }) => this.isKeyAtFault(state, path));
      for (const { path } of keys) stuck.add(nameOf(path));
      if (keys.length > 0) continue;
      const before = state;
      let jobs = targets.map((target) => this.start(before, target, spent, random));
      let [draft, trial] = [before.input, before];
      const failed: Job[] = [];
      for (;;) {
        for (const job of jobs.filter(({ step }) => step.done)) {
          this.note(job, trial.input);
          if (job.step.value) draft = withPart(draft, job.path, partAt(trial.input, job.path));
          else failed.push(job);
        }
        jobs = jobs.filter(({ step }) => !step.done);
        if (jobs.length === 0 || effort-- <= 0) break;
        trial = this.judged(jobs.reduce((whole, { path, step }) => withPart(whole, path, step.value), draft));
        const { issues, overheard } = trial.verdict;
        const isVoid = issues.length > 0 && !issues[0].given;
        // A throw that comes once all the parts are accepted is that of a later rule, which is mended next.
        for (const job of jobs)
          job.step = job.steps.next({
            issues: issuesIn(trial, job.path),
            overheard,
            isVoid: isVoid && job.path.length === 0,
          });
      }
      // A part may have failed only because another was not yet mended, so it is stuck only if nothing has changed.
      for (const { path, rule, place } of draft === before.input ? failed : []) {
        stuck.add(nameOf(path));
        const issues = (rule.broken ?? issuesIn(before, path)).map((one) => ({
          ...one,
          path: [...path, ...one.path],
        }));
        this.stuckAt.set(place, { path: JSON.parse(place), message: issues[0]?.message ?? "" });
        obstacle ??= { ...before, verdict: { ...before.verdict, issues } };
      }
      state =
        trial.verdict.issues.length === 0 ? trial : draft === before.input ? before : this.judged(draft);
    }
    return state;
  }

  /** A record's key and its value share a path. An issue that outlasts a value of another kind is about the key. */
  private isKeyAtFault(state: Mended, path: Path): boolean {
    const holders = path.length > 0 ? this.samples.nodesAt(this.root, path.slice(0, -1)) : [];
    if (!holders.some((node) => node.kind === "object" && node.fields.length === 0)) return false;
    const [{ message }] = issuesIn(state, path);
    return issuesIn(this.judged(withPart(state.input, path, STRANGER)), path).some(
      (one) => one.message === message,
    );
  }

  private note({ step, rule, place, path }: Job, input: unknown): void {
    if (!step.value) return void rule.failures++;
    rule.isMet = true;
    const amount = amountOf(partAt(input, path));
    if (amount === undefined) return;
    const [low, high] = this.ranges.get(place) ?? [amount, amount];
    this.ranges.set(place, [Math.min(low, amount), Math.max(high, amount)]);
  }

  private fieldsAt(path: Path): string[] {
    const nodes = this.samples.nodesAt(this.root, path);
    return [
      ...new Set(
        nodes.flatMap((node) => (node.kind === "object" ? node.fields.map(({ name }) => name) : [])),
      ),
    ];
  }

  /** Clamping alone would pile the quantities up at their bounds. */
  private spread(value: unknown, place: string, random: Random): unknown[] {
    const range = this.ranges.get(place);
    if (range === undefined || amountOf(value) === undefined || random.chance(0.2)) return [];
    const [low, high] = range;
    const unit = kindOf(value) === "date" ? 3_600_000 : 1;
    if (low === high || random.chance(0.2))
      return [like(value, Math.round(low + (Number(value) > low ? -unit : unit) * random.scaled(1e6)))];
    const amount = low + random.fraction() * (high - low);
    return [like(value, high - low > 2 ? Math.round(amount) : amount)];
  }

  private start(
    state: Mended,
    target: Target,
    spent: Map<string, Set<string>>,
    random: Random | undefined,
  ): Job {
    const { path, culprit } = target;
    const [value, issues] = [partAt(state.input, path), issuesIn(state, path)];
    const { overheard } = state.verdict;
    const place = nameOf(
      path.map((key, at) => (this.fieldsAt(path.slice(0, at)).includes(key as string) ? key : "*")),
    );
    const key = `${place} ${kindOf(value)} ${signatureOf(issues.slice(0, 4), value)}`;
    const rule: Rule = this.rules.get(key) ?? { helped: new Set(), isMet: false, failures: 0 };
    this.rules.set(key, rule);
    const hints = new Hints();
    const own = issues.filter((issue) => issue.path[0] === culprit);
    hints.add(own, typeof culprit === "string" ? culprit : value, overheard);
    const isOpen = this.samples.nodesAt(this.root, path).every(({ kind }) => kind === "unknown");
    const holder = path.length > 0 ? partAt(state.input, path.slice(0, -1)) : undefined;
    const siblings = isHolder(holder) ? Object.entries(holder) : [];
    const at = siblings.findIndex(([name]) => name === String(path.at(-1)));
    const neighbours = [...siblings.slice(0, at).reverse(), ...siblings.slice(at + 1)]
      .filter(([, other]) =>
        isOpen || value === undefined ? !isHolder(other) : kindOf(other) === kindOf(value),
      )
      .slice(0, MOST_NEIGHBOURS)
      .flatMap(([, other]) => [other, stepped(other, 1), stepped(other, -1)]);
    const used = spent.get(nameOf(path) + key) ?? new Set();
    spent.set(nameOf(path) + key, used);
    const steps = repair({
      value,
      issues,
      hints,
      overheard,
      culprit,
      neighbours,
      firsts: random ? this.spread(value, place, random) : [],
      fields:
        isOpen && isPlainObject(value)
          ? this.validator.fieldsSought(withPart(state.input, path, {}), path)
          : this.fieldsAt(path),
      isOpen,
      helped: rule.helped,
      spent: used,
      breaks(broken) {
        rule.broken ??= broken;
      },
      fresh: (inner, choose) => this.samples.at(this.root, [...path, ...inner], choose),
      choices: (old) => (random ? byChance(random) : spelledBy(typeof old === "string" ? old : "")),
    });
    const isHopeless = !rule.isMet && isSkipped(rule.failures, PATIENCE);
    return { ...target, place, rule, steps, step: isHopeless ? { done: true, value: false } : steps.next() };
  }
}
