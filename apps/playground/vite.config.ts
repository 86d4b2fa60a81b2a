import { fileURLToPath } from "node:url";
import { build, defineConfig, type Plugin } from "vite";
import { manualFiles } from "./manual/pages.js";

const WORKER_SOURCE = "virtual:worker-source";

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
    for (const file of moduleIds) if (!file.startsWith("\0")) this.addWatchFile(file);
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

export default defineConfig({
  base: "./",
  plugins: [workerSource, classicScript, manual],
  build: {
    modulePreload: false,
    cssCodeSplit: false,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { output: { format: "iife" } },
  },
});
