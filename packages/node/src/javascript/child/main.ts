// The process that runs imported code. It answers one request at a time, and its event loop turns only while a
// promise is awaited, so timers that the code left behind seldom run.
import { setImmediate as turn } from "node:timers/promises";
import { Channel } from "../channel.js";
import { Codec } from "../codec.js";
import { CALL_SECONDS, LOAD_SECONDS, type Reply, type Request } from "../protocol.js";
import { readTypes } from "../type-table.js";
import { call } from "./call.js";
import { confine, end } from "./confine.js";
import { load } from "./load.js";
import { hookCommonJs } from "./modules.js";
import { installProbes } from "./probes.js";
import { survey } from "./sources.js";
import { allow, startWatchdog } from "./watchdog.js";

/** Work that calls have queued must get done, or it would pile up. */
const CALLS_BETWEEN_TURNS = 256;

const SOCKET = 3;

async function serve(): Promise<void> {
  const channel = new Channel<Reply, Request>(SOCKET);
  const first = channel.receive()?.note;
  if (first?.kind !== "load") return;
  const { dataTypes, read } = readTypes(first.types);
  const codec = new Codec(dataTypes);
  const reload = async (): ReturnType<typeof load> => {
    allow(LOAD_SECONDS);
    const loaded = await load(first.imports, read);
    allow(0);
    channel.send({ numbers: [], note: loaded.reply });
    return loaded;
  };
  let { callables } = await reload();
  let calls = 0;
  for (let request = channel.receive(); request; request = channel.receive()) {
    if (request.note?.kind === "survey") channel.send({ numbers: [], note: survey() });
    else if (request.note) [{ callables }, calls] = [await reload(), 0];
    else {
      allow(CALL_SECONDS);
      if (++calls % CALLS_BETWEEN_TURNS === 0) await turn();
      const reply = call(callables, codec, request.numbers);
      const frame = reply instanceof Promise ? await reply : reply;
      allow(0);
      channel.send(frame);
    }
  }
}

Error.stackTraceLimit = 30;
startWatchdog();
confine();
installProbes();
hookCommonJs();
serve().finally(end);
