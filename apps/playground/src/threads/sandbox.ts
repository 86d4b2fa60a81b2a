// A worker cannot read how much memory it uses, and one that runs out takes its whole process with it.
// So a check's worker belongs to a sandboxed frame, which desktop Chromium gives a process of its own.
import source from "virtual:worker-source";
import type { CheckEvent, CheckRequest } from "../protocol.js";
import relay from "./relay.html?raw";
import { spawn } from "./spawn.js";

const MS_BETWEEN_PINGS = 500;

/** Counted in pings and not in time, so that a tab that slept does not take the frame for dead. */
const MOST_UNANSWERED = 16;

const LOST = "The browser ended it, most likely because it ran out of memory.";

type Listener = (event: CheckEvent) => void;

function inPage(request: CheckRequest, listen: Listener): () => void {
  const worker = spawn();
  worker.onmessage = ({ data }: MessageEvent<CheckEvent>): void => listen(data);
  worker.onerror = ({ message }: ErrorEvent): void => listen({ kind: "crashed", message: message || LOST });
  worker.postMessage(request);
  return () => worker.terminate();
}

/** Starts a check, and gives the function that ends it and frees its memory. */
export function startCheck(request: CheckRequest, listen: Listener): () => void {
  const frame = document.createElement("iframe");
  const { port1: port, port2: remote } = new MessageChannel();
  let started = false;
  let unanswered = 0;
  let watch: number | undefined;
  let end = (): void => {
    clearInterval(watch);
    port.onmessage = null;
    port.close();
    frame.remove();
  };
  const crashed = (message: string): void => {
    end();
    // A browser that allows no worker in such a frame can still check, with less protection.
    if (started) listen({ kind: "crashed", message });
    else end = inPage(request, listen);
  };

  port.onmessage = ({ data }: MessageEvent<CheckEvent | { readonly kind: "alive" }>): void => {
    unanswered = 0;
    if (data.kind === "crashed") crashed(data.message || LOST);
    else if (data.kind !== "alive") {
      started = true;
      listen(data);
    }
  };
  frame.hidden = true;
  frame.setAttribute("sandbox", "allow-scripts");
  frame.srcdoc = relay;
  const begin = (): void => {
    frame.contentWindow?.postMessage({ source, request }, "*", [remote]);
    watch = window.setInterval(() => {
      if (++unanswered > MOST_UNANSWERED) crashed(LOST);
      else port.postMessage("ping");
    }, MS_BETWEEN_PINGS);
  };
  frame.addEventListener("load", begin, { once: true });
  document.body.append(frame);
  return () => end();
}
