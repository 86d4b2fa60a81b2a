import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, defineConfig, type Plugin } from "vite";
import { noticesOf } from "../cli/notices.js";
import { manualFiles } from "./manual/pages.js";

const WORKER_SOURCE = "virtual:worker-source";

const isFile = (id: string): boolean => !id.startsWith("\0");

/** These files were bundled into the worker, which the page's own bundle holds only as text. */
let workerFiles: readonly string[] = [];

/** Gives the page its worker as text, so that starting one needs no request and works in a sandboxed frame. */
const workerSource: Plugin = {
  name: "worker-source",
  resolveId: (id: string) => (id === WORKER_SOURCE ? `\0${id}` : undefined),
  async load(id: string): Promise<string | undefined> {
    if (id !== `\0${WORKER_SOURCE}`) return undefined;
    const input = fileURLToPath(new URL("src/worker/main.ts", import.meta.url));
    const built = await build({
      configFile: false,
      logLevel: "error",
      build: { write: false, modulePreload: false, rolldownOptions: { input, output: { format: "iife" } } },
    });
    if (!("output" in built)) throw new Error("The worker did not build into one bundle");
    const [{ code, moduleIds }] = built.output;
    workerFiles = moduleIds.filter(isFile);
    for (const file of workerFiles) this.addWatchFile(file);
    return `export default ${JSON.stringify(code)};`;
  },
};

/** Browsers refuse modules and `crossorigin` requests on a page that was opened from a file. */
const classicScript: Plugin = {
  name: "classic-script",
  apply: "build",
  transformIndexHtml: {
    order: "post",
    handler: (html: string) => html.replace('type="module"', "defer").replaceAll(" crossorigin", ""),
  },
};

/** The manual goes with the page, so it is of the same version and needs no address of its own. */
const manual: Plugin = {
  name: "manual",
  generateBundle(): void {
    for (const [path, source] of manualFiles())
      this.emitFile({ type: "asset", fileName: `manual/${path}`, source });
  },
};

/** The page holds other people's code, whose licences ask for their text to go with it. */
const notices: Plugin = {
  name: "notices",
  generateBundle(_, bundle): void {
    const pageFiles = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
    const inputs = Object.fromEntries(
      [...pageFiles.filter(isFile), ...workerFiles].map((file) => [file, true]),
    );
    const own = readFileSync(new URL("../../LICENSE", import.meta.url), "utf8");
    const source = `${own}\nThe playground holds these libraries.\n\n${noticesOf({ inputs })}`;
    // Without the mark, a browser may not read the file as UTF-8.
    this.emitFile({ type: "asset", fileName: "NOTICES.txt", source: `\uFEFF${source}` });
  },
};

export default defineConfig({
  base: "./",
  plugins: [workerSource, classicScript, manual, notices],
  build: {
    modulePreload: false,
    cssCodeSplit: false,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { output: { format: "iife" } },
  },
});
