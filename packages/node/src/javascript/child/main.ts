// The process that runs imported code. It answers one request at a time. As in a script that awaits each call, its
// event loop turns only while a promise is awaited, and also between tests.
import "./flags.js";
import { types } from "node:util";
import { installProbes } from "@pun-lang/instrument";
import { enableCompileCache, flushCompileCache, stopSharingCompileCache } from "../../cache/compile-cache.js";
import { afterChanges, withOwnBuiltIns } from "../built-ins.js";
import { Channel, type Frame } from "../channel.js";
import { Codec } from "../codec.js";
import { installLoader } from "../loader/loader.js";
import {
  CALL_SECONDS,
  type CallReply,
  DESCRIPTORS,
  FLAGS,
  GRACE_STEPS,
  LOAD_SECONDS,
  type Reply,
  type Request,
} from "../protocol.js";
import { readTypes } from "../type-table.js";
import { call } from "./call.js";
import { allowPrinting, confine, end } from "./confine.js";
import { load } from "./load.js";
import { survey } from "./survey.js";
import { beginTest, finishLoading, settle } from "./tests.js";
import { interruption } from "./trouble.js";
import { activity, allow, startWatchdog } from "./watchdog.js";

const probes = installProbes();
// The code under test may put a library's promises in the place of `Promise`.
const { isPromise } = types;

async function finishBackground(seconds: number): Promise<Frame<CallReply>> {
  probes.begin(GRACE_STEPS, false);
  await settle(seconds);
  probes.end();
  return { numbers: [], note: { trouble: afterChanges(interruption) } };
}

async function serve(): Promise<void> {
  const channel = new Channel<Reply, Request>(DESCRIPTORS.socket);
  const first = channel.receive()?.note;
  if (first?.kind !== "load") return;
  const { dataTypes, read } = readTypes(first.types);
  const codec = new Codec(dataTypes);
  allow(LOAD_SECONDS);
  enableCompileCache();
  await installLoader(activity, first.advice);
  stopSharingCompileCache();
  const { callables, reply } = await load(first.imports, read, (loading) => {
    channel.send({ numbers: [], note: { loading } });
    channel.receive();
  });
  withOwnBuiltIns(() => {
    flushCompileCache();
    finishLoading();
  });
  let frame: Frame<Reply> = { numbers: [], note: reply };
  let test = 0;
  const exchange = (): Frame<Request> | undefined => {
    allow(0);
    const next = channel.send(frame) ? channel.receive() : undefined;
    allow(CALL_SECONDS + (next?.note?.kind === "settle" ? next.note.seconds : 0));
    return next;
  };
  for (;;) {
    const request = withOwnBuiltIns(exchange);
    if (request === undefined) return;
    const { numbers, note } = request;
    if (note)
      frame =
        note.kind === "settle"
          ? await finishBackground(note.seconds)
          : { numbers: [], note: afterChanges(survey) };
    else {
      if (numbers[3] !== test) {
        test = numbers[3];
        allowPrinting(false);
        probes.begin(GRACE_STEPS, false);
        await beginTest(test, (numbers[2] & FLAGS.alone) !== 0);
      }
      allowPrinting((numbers[2] & FLAGS.print) !== 0);
      const answer = call(callables, codec, numbers);
      frame = isPromise(answer) ? await answer : (answer as Frame<Reply>);
    }
  }
}

Error.stackTraceLimit = 30;
// The code may pass these on to a worker, which would refuse them.
process.execArgv = [];
startWatchdog();
confine();
serve().finally(end);
