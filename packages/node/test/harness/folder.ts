// The smallest front end: it loads, checks and evaluates through this package's own exports, in real workers.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inject, onTestFinished } from "vitest";
import {
  CorpusStore,
  dispatch,
  findSources,
  loadFile,
  mostJobs,
  Store,
  select,
  Workers,
  withInputs,
} from "../../src/index.js";

const HOME = process.cwd();

/** Paths are relative to the working directory, which threads share. So a test may do only one piece of work at a time. */
async function withWorkers(cwd, most, work) {
  process.chdir(cwd);
  const workers = new Workers(inject("worker"), most, { searches: true });
  try {
    return await work(workers);
  } finally {
    await workers.close();
    process.chdir(HOME);
  }
}

/** An input is written as `property.parameter=value`. */
function given(text) {
  const [, property, parameter, value] = /^(.*?)\.(.*?)=(.*)$/.exec(text);
  return { property, parameter, value };
}

/** `messages` has the text of every error and warning, those of the store included. */
async function check(workers, { paths = [], inputs = [], only, shard, store = true, ...settings }) {
  const { files, problems } = findSources(paths);
  const [all, messages] = [[], [...problems]];
  for (const file of files) {
    const { snapshot, properties, messages: found } = await loadFile(workers, file);
    messages.push(...found.map(({ plain }) => plain));
    if (snapshot) all.push(...properties.map(({ name }) => ({ file, name, snapshot })));
  }
  const prepared = await withInputs(all, inputs.map(given), workers, true);
  const outcomes = await dispatch(select(prepared, { only, shard }, { root: ".", complete: true }), {
    workers,
    settings: { seed: 1, strategy: "auto", ...settings },
    store: store ? new Store(".", (warning) => messages.push(warning)) : undefined,
    corpora: CorpusStore.of(".", { ...settings, store }, (warning) => messages.push(warning)),
    observer: { property() {} },
    abort: new AbortController().signal,
  });
  return { outcomes, messages };
}

/** It gives `value` or `error` unless the file has errors, and `messages` only if there are some. */
async function evaluate(workers, term, file) {
  const { snapshot, messages } = await loadFile(workers, file);
  return {
    ...(snapshot && (await workers.run("evaluate", snapshot, term))),
    ...(messages.length > 0 && { messages: messages.map(({ plain }) => plain) }),
  };
}

/** An empty folder with these files in it. It goes when the test ends. */
export function folder(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "pun-test-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const write = (name, contents) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), contents);
  };
  for (const [name, contents] of Object.entries(files)) write(name, contents);
  const checked = (options = {}) => withWorkers(cwd, mostJobs(options), (workers) => check(workers, options));
  return {
    cwd,
    write,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    check: checked,
    outcomes: async (options) => (await checked(options)).outcomes,
    /** Gives the outcome of the first property. */
    outcome: async (options) => (await checked(options)).outcomes[0],
    evaluate: (term, file = "a.pun") => withWorkers(cwd, 1, (workers) => evaluate(workers, term, file)),
  };
}

/** A folder whose property says that the export `f` of a module gives back its integer. */
export const identity = (code, name = "f.mjs", more = {}) =>
  folder({
    [name]: code,
    "a.pun": `import "./${name}" { f : integer -> integer } .\nproperty same n . f n == n .\n`,
    ...more,
  });

export const untimed = (outcomes) => outcomes.map(({ ms, shrinkMs, ...rest }) => rest);
