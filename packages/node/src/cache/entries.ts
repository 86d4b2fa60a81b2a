// The files of every cache. An entry is read whole and as it was written, or not at all. Losing one only costs time.
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  statSync,
  unlinkSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import zlib from "node:zlib";

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;
const CHECKSUM_BYTES = 4;

/** An entry's name ends in a hash, and a draft's starts as its entry's does. No other file is ever removed. */
const OURS = /^(?:[a-z-]+-)?[0-9a-f]{16,}(?:\.[\w-]+)?$/;

/** CRC-32, since `node:crypto` takes longer to load than an entry does to read. Node 22 has `crc32` only from 22.2. */
function checksumOf(content: Uint8Array): number {
  return zlib.crc32?.(content) ?? zlib.gzipSync(content, { level: 0 }).subarray(-8).readUInt32LE();
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

// Node's `readFileSync`, `writeFileSync` and `rmSync` call other functions of `fs`, which a test may have mocked.
function withFile<T>(path: string, flags: string, use: (file: number) => T): T {
  const file = openSync(path, flags, 0o600);
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}

/** The checksum exposes a read or a write that was cut short. */
function readAll(file: number): Buffer {
  const bytes = Buffer.allocUnsafe(fstatSync(file).size);
  return bytes.subarray(0, readSync(file, bytes));
}

const remove = (path: string): void => attempt(() => unlinkSync(path));

export function readEntry(path: string): Buffer | undefined {
  const bytes = attempt(() => withFile(path, "r", readAll));
  if (bytes === undefined || bytes.length <= CHECKSUM_BYTES) return undefined;
  const content = bytes.subarray(0, -CHECKSUM_BYTES);
  return checksumOf(content) === bytes.readUInt32LE(content.length) ? content : undefined;
}

const pruned = new Set<string>();

/** A folder may be large, so a process looks at it only once. */
function prune(folder: string, now: number): void {
  if (pruned.has(folder)) return;
  pruned.add(folder);
  for (const name of readdirSync(folder).filter((name) => OURS.test(name))) {
    const path = join(folder, name);
    const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (written < now - KEPT_MS) remove(path);
  }
}

/** Old entries leave the folder. It uses neither `Date` nor `Math.random`, which the code under test may have replaced. */
export function writeEntry(path: string, content: Buffer): void {
  attempt(() => {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const draft = `${path}.${process.pid}-${process.hrtime.bigint()}`;
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32LE(checksumOf(content));
    try {
      withFile(draft, "wx", (file) => writeSync(file, Buffer.concat([content, checksum])));
      renameSync(draft, path);
      prune(dirname(path), statSync(path).mtimeMs);
    } finally {
      remove(draft);
    }
  });
}
