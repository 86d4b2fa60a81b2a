// The process that runs imported code. It answers one request at a time, and its event loop turns only while a
// promise is awaited, so timers that the code left behind seldom run.
import { setImmediate as turn } from "node:timers/promises";
import { Channel } from "../channel.js";
import { Codec } from "../codec.js";
import { CALL_SECONDS, HEAP_MB, LOAD_SECONDS, type Progress, type Reply, type Request } from "../protocol.js";
import { readTypes } from "../type-table.js";
import { call } from "./call.js";
import { confine, end } from "./confine.js";
import { load } from "./load.js";
import { hookCommonJs, importFrom } from "./modules.js";
import { installProbes } from "./probes.js";
import { onRead, survey } from "./sources.js";
import { hookToString } from "./to-string.js";
import { allow, startWatchdog } from "./watchdog.js";

/** Work that calls have queued must get done, or it would pile up. */
const CALLS_BETWEEN_TURNS = 256;

const SOCKET = 3;

/** Fresh modules would find the old ones' ports and processes still there, and old modules are never all freed. */
const canReload = (): boolean =>
  process.memoryUsage().heapUsed < (HEAP_MB * 2 ** 20) / 3 &&
  !process.getActiveResourcesInfo().some((kind) => /TCP|UDP|Pipe|Process/.test(kind));

async function serve(): Promise<void> {
  const channel = new Channel<Reply, Request>(SOCKET);
  const first = channel.receive()?.note;
  if (first?.kind !== "load") return;
  const { dataTypes, read } = readTypes(first.types);
  const codec = new Codec(dataTypes);
  const reload = async (tell?: (progress: Progress) => void): ReturnType<typeof load> => {
    allow(LOAD_SECONDS);
    onRead((path) => tell?.({ reading: path }));
    const loaded = await load(first.imports, read, (index) => tell?.({ loading: index }));
    onRead(undefined);
    allow(0);
    channel.send({ numbers: [], note: loaded.reply });
    return loaded;
  };
  let { callables } = await reload((note) => {
    channel.send({ numbers: [], note });
    channel.receive();
  });
  let calls = 0;
  for (let request = channel.receive(); request; request = channel.receive()) {
    if (request.note?.kind === "survey") channel.send({ numbers: [], note: survey() });
    else if (request.note && !canReload()) return;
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
installProbes(importFrom);
hookCommonJs();
hookToString();
serve().finally(end);
