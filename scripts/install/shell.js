import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";

/** `npm run` points these at the checkout, which a user's own shell would not. Registry settings stay. */
const ABOUT_THE_CHECKOUT = /^(INIT_CWD$|npm_(package_|lifecycle_|execpath$|config_(local_)?prefix$))/;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ABOUT_THE_CHECKOUT.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  npm_config_audit: "false",
  npm_config_fund: "false",
  NO_COLOR: "1",
};

/** Gives the command's standard output. Throws with all that it printed unless it exits with `status`. */
export function run(cwd, command, args, status = 0) {
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
  if (result.status === status) return result.stdout;
  const output = result.error?.message ?? `${result.stdout}${result.stderr}`;
  throw new Error(`\`${[command, ...args].join(" ")}\` gave status ${result.status} in ${cwd}:\n${output}`);
}
