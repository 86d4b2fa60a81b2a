declare module "virtual:worker-source" {
  /** The bundle of `worker/main.ts`, as a classic script. */
  const source: string;
  export default source;
}
