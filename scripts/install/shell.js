import { spawn, spawnSync } from "node:child_process";
import { delimiter } from "node:path";

/** `npm run` points these at the checkout and at its own npm, as a user's shell would not. Registry settings stay. */
const ABOUT_THE_CHECKOUT =
  /^(INIT_CWD$|NODE$|npm_(package_|lifecycle_|(node_)?execpath$|config_((local_|global_)?prefix|user_agent)$))/;

const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ABOUT_THE_CHECKOUT.test(name))),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  NO_COLOR: "1",
};
const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));

/** Generous, since only a hang waits this long. */
const PATIENCE_MS = 600_000;

/** A user's shell: a working folder, the folders that come first on its path, and further variables. */
export class Shell {
  constructor(cwd, bins = [], variables = {}) {
    Object.assign(this, { cwd, bins, variables });
    const env = { ...ENV, ...variables, PATH: [...bins, ...PATH].join(delimiter) };
    this.options = { cwd, env, timeout: PATIENCE_MS, killSignal: "SIGKILL" };
  }

  in(cwd) {
    return new Shell(cwd, this.bins, this.variables);
  }

  with(bin, variables = {}) {
    return new Shell(this.cwd, [bin, ...this.bins], { ...this.variables, ...variables });
  }

  /** Gives the line's standard output. Throws with all that it printed unless it exits with `status`. */
  run(line, status = 0) {
    const result = spawnSync("sh", ["-ec", line], { ...this.options, encoding: "utf8", maxBuffer: 1 << 28 });
    if (result.status === status) return result.stdout;
    const output = `${result.error?.message ?? ""}${result.stdout}${result.stderr}`;
    throw new Error(`\`${line}\` gave status ${result.status} in ${this.cwd}:\n${output}`);
  }

  /** Each turn is a text to wait for, and what to type then. Throws unless all are taken and the status is 0. */
  async converse(line, turns) {
    const child = spawn("sh", ["-ec", `exec ${line}`], this.options);
    let [output, cursor, turn] = ["", 0, 0];
    const hear = (chunk) => {
      output += chunk;
      for (; turn < turns.length && output.includes(turns[turn][0], cursor); turn++) {
        cursor = output.length;
        child.stdin.write(turns[turn][1]);
      }
    };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", hear);
    // A child that has died is reported below, with its output.
    child.stdin.on("error", () => {});
    hear("");
    const status = await new Promise((resolve) => child.on("close", resolve));
    if (status === 0 && turn === turns.length) return output;
    throw new Error(`\`${line}\` gave status ${status} after ${turn} of ${turns.length} turns:\n${output}`);
  }
}

export const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
