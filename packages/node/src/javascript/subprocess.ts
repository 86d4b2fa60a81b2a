// Imported code runs in a process of its own, so that nothing it does can end the command or reach its output.
import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, fstatSync, ftruncateSync, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { endGroup, noteEnded, noteStarted } from "../threads/processes.js";
import { Channel, type Frame } from "./channel.js";
import { HEAP_MB, LAST_WORDS, type Reply, type Request } from "./protocol.js";

/** Node gives the descriptor of a child's pipe only through the socket's handle, which is gone once that closes. */
type Pipe = Socket & {
  readonly _handle: { readonly fd: number; setBlocking(blocking: boolean): void } | null;
};

/** Of the output, only this many bytes from the end are read. */
const MOST_OUTPUT = 16_384;

const FLAGS = [
  "--no-warnings",
  `--max-old-space-size=${HEAP_MB}`,
  // Probes make frames larger, so it takes twice the usual stack to recurse as deep as Node does.
  "--stack-size=1968",
  // This is the default from Node 20.19.
  ...("require_module" in process.features ? [] : ["--experimental-require-module"]),
];

/** A file that has no name, and so goes when it is closed. */
function scratchFile(): number {
  const folder = mkdtempSync(join(tmpdir(), "pun-"));
  try {
    return openSync(join(folder, "output"), "a+");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export class Subprocess {
  private readonly file = scratchFile();
  private readonly pathsFile = scratchFile();
  private readonly child: ChildProcess;
  private readonly pipe: Pipe;
  private readonly channel: Channel<Request, Reply>;

  constructor(script: string) {
    // In a group of its own, it does not hear Ctrl-C, which would look like a crash of the code under test.
    this.child = spawn(process.execPath, [...FLAGS, script], {
      stdio: ["ignore", this.file, this.file, "pipe", this.pathsFile],
      detached: true,
    });
    this.child.on("error", () => {}).unref();
    this.pipe = this.child.stdio?.[3] as Pipe;
    const handle = this.pipe?._handle;
    if (this.child.pid === undefined || !handle) throw new Error("no process could be started");
    const { pid } = this.child;
    noteStarted(pid);
    this.child.on("exit", () => noteEnded(pid));
    this.pipe.on("error", () => {}).unref();
    handle.setBlocking(true);
    this.channel = new Channel(handle.fd);
  }

  /** False if it was seen to end while it had nothing to do. */
  get isAlive(): boolean {
    return this.pipe._handle !== null;
  }

  /** Nothing if the process ended first. */
  exchange<Expected extends Reply>(frame: Frame<Request>): Frame<Expected> | undefined {
    return this.channel.send(frame) ? (this.channel.receive() as Frame<Expected> | undefined) : undefined;
  }

  /** The user's own files that it has read or looked for. */
  paths(): string[] {
    const bytes = Buffer.allocUnsafe(fstatSync(this.pathsFile).size);
    return bytes
      .toString("utf8", 0, readSync(this.pathsFile, bytes, 0, bytes.length, 0))
      .split("\0")
      .slice(0, -1);
  }

  clearOutput(): void {
    ftruncateSync(this.file);
  }

  /** What it has printed since that was cleared, or the end of it. */
  output(): string {
    const start = Math.max(0, fstatSync(this.file).size - MOST_OUTPUT);
    const bytes = Buffer.allocUnsafe(MOST_OUTPUT);
    const text = bytes.toString("utf8", 0, readSync(this.file, bytes, 0, bytes.length, start));
    return start > 0 ? `…${text}` : text;
  }

  /** Once the process has ended: what the code printed, and why it ended. */
  lastOutput(): { readonly text: string; readonly ending: "time" | "memory" | "crash" } {
    const whole = this.output();
    const [text] = whole.split(
      /\0pun: |\n*<--- Last few GCs|\n*#\n# Fatal |\n*FATAL ERROR: |\n*----- Native stack trace/,
    );
    const last = whole.slice(text.length);
    const isMemory = last.includes(LAST_WORDS.memory) || /out of memory|invalid size error/i.test(last);
    return { text, ending: isMemory ? "memory" : last.includes(LAST_WORDS.time) ? "time" : "crash" };
  }

  /** Also ends the processes that the code started. */
  close(): void {
    if (this.child.exitCode === null && this.child.signalCode === null) endGroup(this.child.pid as number);
    // A thread that ended before it had heard of the exit would leave a zombie.
    this.child.ref();
    this.pipe.destroy();
    closeSync(this.file);
    closeSync(this.pathsFile);
  }
}
