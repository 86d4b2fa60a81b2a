import { Writable } from "node:stream";

const SILENT = new Writable({ write: (_chunk, _encoding, done) => done() });

/** Gives the function that ends it. It is the streams that are replaced, so spies on `console` go on working. */
export function muteConsole(): () => void {
  const target = console;
  const streams = { _stdout: Reflect.get(target, "_stdout"), _stderr: Reflect.get(target, "_stderr") };
  Object.assign(target, { _stdout: SILENT, _stderr: SILENT });
  return () => void Object.assign(target, streams);
}
