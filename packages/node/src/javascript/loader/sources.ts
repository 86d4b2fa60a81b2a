// The files of the code under test. Where the hooks for `import` run in a thread of their own, each of the two
// threads tells the other of the files that it has compiled.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { Cache } from "../../hooks/cache.js";
import type { Advice } from "../protocol.js";
import { type Compiled, compile, type Format, type Request } from "./compile.js";
import { EMITTER, emitOptions, type Mistake } from "./emit.js";
import { declaredFormat, isOwn, isTypeScript, LoadError, noteLookedAt, shownPath } from "./paths.js";
import { resolveLoosely } from "./resolve.js";
import { projectsOf } from "./tsconfig.js";

export interface SourceFile extends Compiled {
  readonly path: string;
  readonly text: string;
}

interface Connection extends Pick<Advice, "keepsModules"> {
  readonly port?: MessagePort;
  /** For the watchdog, which does not count the loader's time: the files in hand, and those begun since it looked. */
  readonly activity: Int32Array;
}

/** Finds the files that a function may load later. */
const LATE_IMPORT = /\b(?:import|require)\(\s*["'](\.[^"'\n]*)["']/g;

const cache = new Cache(join(__dirname, "javascript.cjs"));
const emitterVersion = statSync(EMITTER).size;
const files = new Map<string, SourceFile>();
let connection: Connection;

export function connect(given: Connection): void {
  connection = given;
}

export function loadedSources(): ReadonlyMap<string, SourceFile> {
  const { port } = connection;
  if (!port) return files;
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
    files.set(next.message.path, next.message);
  return files;
}

export const moduleOptionOf = (path: string): string =>
  String(projectsOf(path)[0]?.options.module).toLowerCase();

export const prefersCommonJs = (path: string): boolean =>
  !connection.keepsModules &&
  isTypeScript(path) &&
  declaredFormat(path) !== "module" &&
  /^(?:commonjs|node)/.test(moduleOptionOf(path));

export const mistakeIn = (path: string, { message, line }: Mistake): string =>
  `${shownPath(path)}${line ? `:${line}` : ""}: ${message}`;

function requestFor(path: string, text: string, forced: Format | undefined): Request {
  const format = forced ?? declaredFormat(path);
  const request = { text, format, isPreference: !forced, listsBranches: isOwn(path) };
  if (!isTypeScript(path)) return request;
  const options = emitOptions(projectsOf(path)[0]?.options ?? {});
  const typescript = { options, hasJsx: path.endsWith("x"), module: moduleOptionOf(path) };
  return { ...request, typescript, format: format ?? (prefersCommonJs(path) ? "commonjs" : undefined) };
}

/** `given` is the text, where Node has read it. A format is forced on a file that can be loaded in no other. */
export function sourceOf(path: string, given?: string, forced?: Format): SourceFile {
  for (const cell of [0, 1]) Atomics.add(connection.activity, cell, 1);
  try {
    noteLookedAt(path);
    const text = (given ?? readFileSync(path, "utf8")).replace(/^\uFEFF/, "");
    const known = loadedSources().get(path);
    if (known?.text === text && known.format === (forced ?? known.format)) return known;
    if (isOwn(path)) for (const [, late] of text.matchAll(LATE_IMPORT)) resolveLoosely(late, path, "import");
    const request = requestFor(path, text, forced);
    const file = { ...cache.get([emitterVersion, request], () => compile(request)), path, text };
    if (file.mistake) throw new LoadError(mistakeIn(path, file.mistake));
    files.set(path, file);
    connection.port?.postMessage(file);
    return file;
  } finally {
    Atomics.sub(connection.activity, 0, 1);
  }
}

/** JSON and addons are loaded by `require`, too. */
export const formatOf = (path: string): Format =>
  /\.(?:json|node|cjs)$/.test(path) ? "commonjs" : (loadedSources().get(path) ?? sourceOf(path)).format;
