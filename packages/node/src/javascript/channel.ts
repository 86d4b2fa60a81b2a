// Messages between a checking thread and the process that runs JavaScript for it. Both ends block on one socket,
// so a test can wait for a promise in the middle of compiled code.
import fs from "node:fs";

// Any call of the code under test may replace these.
const { readSync, writeSync } = fs;
const { parse, stringify } = JSON;

/** A note is plain data, so a `toJSON` in it can only be one that the code under test has put on a prototype. */
function asItIs(this: Readonly<Record<string, unknown>>, key: string): unknown {
  return this[key];
}

const textOf = (note: unknown): string => stringify(note, "toJSON" in [] ? asItIs : undefined);

/** What is sent for every call is numbers. What is rare, or is text, goes beside them as JSON. */
export interface Frame<Note> {
  readonly numbers: ArrayLike<number>;
  readonly note?: Note | undefined;
}

/** In bytes. It holds the lengths of the two parts. */
const HEADER = 8;

export class Channel<Sent, Received> {
  private buffer = Buffer.allocUnsafeSlow(1 << 16);

  /** The descriptor must be a blocking one. */
  constructor(private readonly descriptor: number) {}

  private reserve(length: number, keep: number): void {
    if (length <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * length);
    this.buffer.copy(larger, 0, 0, keep);
    this.buffer = larger;
  }

  /** False if the other end has gone. */
  send({ numbers, note }: Frame<Sent>): boolean {
    const text = note === undefined ? "" : textOf(note);
    const start = HEADER + 8 * numbers.length;
    this.reserve(start + 3 * text.length, 0);
    const { buffer } = this;
    new Float64Array(buffer.buffer, HEADER, numbers.length).set(numbers);
    const end = start + (text === "" ? 0 : buffer.write(text, start));
    buffer.writeUInt32LE(start, 0);
    buffer.writeUInt32LE(end, 4);
    for (let sent = 0; sent < end; ) {
      const length = attempt(() => writeSync(this.descriptor, buffer, sent, end - sent));
      if (length === 0) return false;
      sent += length;
    }
    return true;
  }

  /** Nothing if the other end has gone. The numbers last until the channel is next used. */
  receive(): Frame<Received> | undefined {
    let [received, end] = [0, HEADER];
    while (received < end) {
      const length = attempt(() =>
        readSync(this.descriptor, this.buffer, received, this.buffer.length - received, null),
      );
      if (length === 0) return undefined;
      received += length;
      if (received >= HEADER) end = this.buffer.readUInt32LE(4);
      this.reserve(end, received);
    }
    const start = this.buffer.readUInt32LE(0);
    return {
      numbers: new Float64Array(this.buffer.buffer, HEADER, (start - HEADER) / 8),
      note: start === end ? undefined : parse(this.buffer.toString("utf8", start, end)),
    };
  }
}

/** Gives the bytes that were moved, and none if the socket has broken. */
function attempt(move: () => number): number {
  for (;;) {
    try {
      return move();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EINTR") return 0;
    }
  }
}
