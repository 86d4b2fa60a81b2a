// What a user of fast-check writes once, for all of a project's services.
import fc from "fast-check";

/** Makes commands with no precondition from the arbitrary of their argument. */
export function command<T>(name: string, argument: fc.Arbitrary<T>) {
  return <Model extends object, Real>(run: (model: Model, real: Real, value: T) => void) =>
    argument.map(
      (value): fc.Command<Model, Real> => ({
        check: () => true,
        run: (model, real) => run(model, real, value),
        toString: () => `${name}(${fc.stringify(value)})`,
      }),
    );
}

/** One of the results so far, or an id that was never issued if there is none. */
export const nth = (ids: readonly string[], at: number): string => ids[at % ids.length] ?? "unknown";

export const faults = fc.array(fc.constantFrom("none", "request", "reply"));

/** Schedules each request and each reply, and loses those that the faults name, in the order of the calls. */
export function flaky<T extends object>(target: T, s: fc.Scheduler, lost: readonly string[] = []): T {
  let calls = 0;
  return new Proxy(target, {
    get(_, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== "function") return member;
      return async (...args: unknown[]) => {
        const fault = lost[calls++];
        await s.schedule(Promise.resolve(), `${String(name)} request`);
        if (fault === "request") throw new Error("The request was lost.");
        const result = await s.schedule(member.apply(target, args), `${String(name)} reply`);
        if (fault === "reply") throw new Error("The reply was lost.");
        return result;
      };
    },
  });
}
