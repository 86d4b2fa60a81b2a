// `unreliable`: a stand-in for a dependency, which hands each asynchronous call to the schedule of the present input.
import { isPromise } from "node:util/types";
import { presentOwner } from "@pun-lang/node/background";
import { Misuse } from "@pun-lang/typescript/values";
import type { UnreliableOptions } from "../../../test-api.js";
import { enclosingCall, Invocation } from "../../call/invocation.js";
import { requireUnreliableOptions } from "../../options.js";
import { shown } from "../../report/wording.js";
import { Schedule } from "./schedule.js";

type Method = (...args: unknown[]) => unknown;

function scheduleOf(call: Invocation): Schedule {
  call.schedule ??= new Schedule(call);
  return call.schedule;
}

/** This holds for a bound function and a proxy too. */
const isDeclaredAsync = (method: Method): boolean =>
  Reflect.get(method, Symbol.toStringTag) === "AsyncFunction";

/** A proxy may not give another value for such a property of its target. */
function isFixed(target: object, key: PropertyKey): boolean {
  const { configurable, writable } = Reflect.getOwnPropertyDescriptor(target, key) ?? {};
  return configurable === false && !writable;
}

class Dependency {
  readonly standIn: object;
  /** Mocks all have one text, so this helps to tell the methods of two objects apart. */
  private readonly outline: string;
  private readonly methods = new Map<PropertyKey, { readonly real: Method; readonly standIn: Method }>();

  constructor(
    private readonly real: object,
    private readonly options: UnreliableOptions,
    private readonly maker: Invocation,
  ) {
    this.outline = Object.keys(real)
      .filter((key) => typeof Reflect.getOwnPropertyDescriptor(real, key)?.value === "function")
      .join();
    this.standIn = typeof real === "function" ? this.forFunction(real as Method) : this.forObject();
  }

  private forFunction(real: Method): Method {
    return new Proxy(real, {
      apply: (_, self, args) => this.call(real.name || "call", real, self, args, true),
      get: (_, key) =>
        Object.hasOwn(real, key) && !isFixed(real, key) ? this.member(key) : Reflect.get(real, key),
    });
  }

  /** The proxy's own target is empty, so that the real object may be frozen. */
  private forObject(): object {
    const { real } = this;
    return new Proxy(Object.create(Object.getPrototypeOf(real)), {
      get: (_, key) => this.member(key),
      set: (_, key, value) => Reflect.set(real, key, value),
      has: (_, key) => Reflect.has(real, key),
      ownKeys: () => Reflect.ownKeys(real),
      deleteProperty: (_, key) => Reflect.deleteProperty(real, key),
      defineProperty: (_, key, descriptor) => Reflect.defineProperty(real, key, descriptor),
      getOwnPropertyDescriptor: (_, key) => {
        const descriptor = Reflect.getOwnPropertyDescriptor(real, key);
        return descriptor && { ...descriptor, configurable: true };
      },
    });
  }

  /** Getters and methods get the real object as `this`, since only that has the private fields. */
  private member(key: PropertyKey): unknown {
    const value: unknown = Reflect.get(this.real, key);
    if (typeof value !== "function" || key === "constructor") return value;
    const known = this.methods.get(key);
    if (known?.real === value) return known.standIn;
    const real = value as Method;
    const standIn = new Proxy(real, {
      apply: (_, __, args) => this.call(String(key), real, this.real, args, isDeclaredAsync(real)),
    });
    this.methods.set(key, { real, standIn });
    return standIn;
  }

  /** Hooks set up and clean up, so their calls go through, as do those that an input has left behind. */
  private get schedule(): Schedule | undefined {
    const user = this.maker === Invocation.present ? this.maker : presentOwner();
    if (!(user instanceof Invocation) || user !== Invocation.present || user.hook) return undefined;
    const schedule = scheduleOf(user);
    return schedule.isOver ? undefined : schedule;
  }

  private call(name: string, method: Method, self: unknown, args: unknown[], isAsync: boolean): unknown {
    const { schedule, options, real } = this;
    const run = (): unknown => Reflect.apply(method, self, args);
    if (isAsync) return schedule ? schedule.send({ name, args, options, run }) : run();
    // Only its result shows that any other method is asynchronous.
    const identity = [name, this.outline, Function.prototype.toString.call(method)].join();
    if (schedule?.shared.givesPromise.get(identity)) return schedule.send({ name, args, options, run });
    const result = run();
    schedule?.learn(identity, isPromise(result));
    return result === real ? this.standIn : result;
  }
}

export function unreliable<T extends object>(dependency: T, options: UnreliableOptions = {}): T {
  const call = enclosingCall("unreliable");
  try {
    if (Object(dependency) !== dependency || isPromise(dependency))
      throw new Misuse(
        `unreliable() takes an async function, or an object with async methods, but got ${isPromise(dependency) ? "a promise" : shown(dependency)}.`,
      );
    requireUnreliableOptions(options);
  } catch (thrown) {
    // The mistake is reported even if the body catches this.
    call.fail({ kind: "thrown", thrown });
    throw thrown;
  }
  scheduleOf(call);
  return new Dependency(dependency, options, call).standIn as T;
}
