// The calls that `apply` made, as statements that can be pasted into a test.
import { filled, isIdentifier, SourceText, TablesForSource } from "@pun-lang/typescript/values";
import type { Fault } from "../call/faults.js";
import type { Host } from "../host.js";
import type { Application } from "../inside/applying/journal.js";
import type { Use } from "../inside/applying/results.js";
import { castOf } from "./targets.js";
import { shown } from "./wording.js";

/** So many equal statements in a row are written as a loop. */
const SHORTEST_LOOP = 8;

export interface Script {
  readonly lines: readonly string[];
  /** Each value of these brands was a result, so none was forged. */
  readonly genuine: ReadonlySet<string>;
}

const access = (key: string | number): string =>
  typeof key === "string" && isIdentifier(key) ? `.${key}` : `[${shown(key)}]`;

function withLoops(lines: readonly string[]): string[] {
  const result: string[] = [];
  for (let start = 0, end = 0; start < lines.length; start = end) {
    while (lines[end] === lines[start]) end++;
    if (end - start < SHORTEST_LOOP) result.push(...lines.slice(start, end));
    else result.push(`for (let i = 0; i < ${end - start}; i++) ${lines[start]}`);
  }
  return result;
}

export function scriptOf(
  { journal, tables, cause }: Pick<Fault, "journal" | "tables"> & Partial<Pick<Fault, "cause">>,
  host: Host,
): Script | undefined {
  if (journal === undefined || journal.applications.length === 0) return undefined;
  const all = journal.applications;
  const { names, followers } = castOf(all, host);
  const listed = all.filter(({ target }) => !followers.includes(target));
  const used = new Set(listed.flatMap(({ uses }) => uses.map((use) => use?.of)));
  const results = new Map(listed.filter((one) => used.has(one)).map((one, at) => [one, `r${at + 1}`]));
  const [genuine, forged] = [new Set<string>(), new Set<string>()];
  const forSource = new TablesForSource(tables);

  const sourceOf = ({ of, path }: Use): SourceText =>
    new SourceText(results.get(of) + path.map(access).join(""));

  function argumentsOf({ made, args, uses, written }: Application): readonly string[] {
    if (made === undefined) return written ?? args.map(shown);
    // The body may have put another primitive in the place of one.
    const fresh = made.remake(forSource).map((one, at) => (Object(one) === one ? one : args[at]));
    let next = 0;
    return filled(fresh, ({ drawn, brand }, inner) => {
      const use = uses[next++];
      if (brand !== undefined) (use ? genuine : forged).add(brand);
      return use ? sourceOf(use) : inner(drawn?.value);
    }).map(shown);
  }

  /** The script goes on after an error that the body caught. */
  function statement(application: Application, expression: string): string {
    const { failure } = application;
    const isCaught =
      failure &&
      !(cause && "thrown" in cause && cause.thrown === failure.thrown && application === listed.at(-1));
    const name = results.get(application);
    if (name) return `const ${name} = ${expression};`;
    return isCaught ? `try { ${expression}; } catch {}` : `${expression};`;
  }

  const lines: string[] = [];
  /** These wait for the promises of calls that overlapped, once so many applications have begun. */
  const waits = new Map<number, string[]>();
  let promises = 0;
  for (const [at, application] of all.entries()) {
    const { target, method, isAsync, endedAfter = all.length } = application;
    if (!followers.includes(target)) {
      const call = `${names.get(target)}${access(method)}(${argumentsOf(application).join(", ")})`;
      let next = at + 1;
      while (next < endedAfter && followers.includes(all[next].target)) next++;
      if (isAsync && next < endedAfter) {
        lines.push(`const p${++promises} = ${call};`);
        const others = waits.get(endedAfter) ?? [];
        waits.set(endedAfter, others);
        others.push(statement(application, `await p${promises}`));
      } else lines.push(statement(application, isAsync ? `await ${call}` : call));
    }
    for (const wait of waits.get(at + 1) ?? []) lines.push(wait);
  }
  const others = followers.map((target) => names.get(target)).join(" and ");
  if (others) lines.push(`// The same calls were made of ${others}.`);
  return { lines: withLoops(lines), genuine: new Set([...genuine].filter((brand) => !forged.has(brand))) };
}
