// `apply`: makes a call of a target, whose arguments may be that target's earlier results.
import { isAsyncFunction } from "node:util/types";
import { enclosingCall } from "../call/invocation.js";
import { shown } from "../report/wording.js";
import { type Application, type Call, Journal } from "./applying/journal.js";

const isCall = (given: unknown): given is Call =>
  Object(given) === given && typeof (given as Call).method === "string" && "args" in (given as Call);

const isThenable = (given: unknown): given is PromiseLike<unknown> =>
  Object(given) === given && typeof (given as PromiseLike<unknown>).then === "function";

/** The caller gets a promise of its own, so that a rejection which it ignores is still unhandled. */
function following(
  result: PromiseLike<unknown>,
  application: Application,
  journal: Journal,
): Promise<unknown> {
  application.isAsync = true;
  return Promise.resolve(result).then(
    (value) => journal.returned(application, value),
    (thrown) => {
      throw journal.threw(application, thrown);
    },
  );
}

export function apply(target: unknown, call: unknown): unknown {
  const invocation = enclosingCall("apply");
  if (Object(target) !== target || !isCall(call))
    throw new TypeError(
      `\`apply\` takes an object and then a call, such as { method: "push", args: [1] }, but got ${shown(target)} and ${shown(call)}.`,
    );
  const method: unknown = Reflect.get(target as object, call.method);
  if (typeof method !== "function")
    throw new TypeError(
      `\`apply\` was given a call of ${shown(call.method)}, but its target has no such method.`,
    );
  if (invocation.journal === undefined) {
    invocation.shared.require("calls", invocation.attempt);
    invocation.journal = new Journal(invocation.tables, invocation.attempt.purpose === "confirm");
  }
  const { journal } = invocation;
  const application = journal.begin(target as object, call);
  const { wasApplied } = invocation.shared;
  if (!wasApplied.get(call.method)) wasApplied.set(call.method, application !== undefined);
  if (application === undefined) return isAsyncFunction(method) ? Promise.resolve() : undefined;
  let result: unknown;
  try {
    const run = (): unknown => Reflect.apply(method, target, application.args);
    result = invocation.schedule ? invocation.schedule.within(application.made, run) : run();
  } catch (thrown) {
    throw journal.threw(application, thrown);
  }
  return isThenable(result) ? following(result, application, journal) : journal.returned(application, result);
}
