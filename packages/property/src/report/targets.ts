// What a script calls the targets of `apply`, and which of them it shows.
import { userFrames } from "../call/faults.js";
import type { Host } from "../host.js";
import type { Application, Target } from "../inside/applying/journal.js";
import { excerptAt } from "./wording.js";

const RESERVED = new Set(
  "await break case catch class const continue debugger default delete do else enum export extends false finally for function if implements import in instanceof interface let new null object package private protected public return static super switch this throw true try typeof var void while with yield".split(
    " ",
  ),
);

/** `HTTPServer` becomes `httpServer`. A bundler may have put an underscore before a class's name. */
const lowerCamel = (name: string): string =>
  name.replace(/^_+/, "").replace(/^\p{Lu}(?:\p{Lu}*(?!\p{Ll}))?/u, (start) => start.toLowerCase());

/** Gives the variable that the user passed to `apply`, so that the script can be pasted beside it. */
function variableOf({ place }: Target, host: Host): string | undefined {
  const frame = userFrames(place, host).at(0);
  return frame && /^[\w$.]*apply\(\s*([\w$]+)\s*,/.exec(excerptAt(frame, host.cwd).text)?.[1];
}

function nameOf(target: Target, declared: string | undefined, host: Host): string {
  const variable = variableOf(target, host);
  if (variable !== undefined && !/^[pr]\d+$/.test(variable)) return variable;
  const names = [Object.getPrototypeOf(target.object)?.constructor?.name, declared];
  const isUsable = (name: string): boolean =>
    /^\p{ID_Start}\p{ID_Continue}*$/u.test(name) && !RESERVED.has(name) && !/^[pr]\d*$/.test(name);
  return (
    names.flatMap((name) => (typeof name === "string" ? [lowerCamel(name)] : [])).find(isUsable) ?? "target"
  );
}

export interface Cast {
  readonly names: ReadonlyMap<Target, string>;
  /** These were given the first target's calls, as a model is, so the script need not say those again. */
  readonly followers: readonly Target[];
}

export function castOf(applications: readonly Application[], host: Host): Cast {
  const byTarget = new Map<Target, Application[]>();
  for (const application of applications) {
    const own = byTarget.get(application.target) ?? [];
    byTarget.set(application.target, own);
    own.push(application);
  }
  const names = new Map<Target, string>();
  const counts = new Map<string, number>();
  for (const [target, own] of byTarget) {
    const name = nameOf(target, own.find(({ made }) => made)?.made?.service.name, host);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    names.set(target, count > 1 ? `${name}${count}` : name);
  }
  const [first, ...others] = byTarget.values();
  // The first target's last call may have thrown before the others were given it.
  const expected = first.length - Number(first.at(-1)?.failure !== undefined);
  const follows = (own: readonly Application[]): boolean =>
    own.length >= expected && own.every(({ call }, at) => call === first[at]?.call);
  return { names, followers: others.every(follows) ? others.map(([{ target }]) => target) : [] };
}
