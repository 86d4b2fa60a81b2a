import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { causeOf } from "./cause.js";
import { identityOf } from "./paths.js";

/** Until a copy has the original's permissions, only its owner may read it. */
const PRIVATE = 0o600;

const beside = (path: string, name: (unique: string) => string): string =>
  join(dirname(path), name(`${process.pid}-${Math.random().toString(36).slice(2)}`));

function withFile<T>(path: string, flags: string, mode: number | undefined, work: (file: number) => T): T {
  const file = openSync(path, flags, mode);
  try {
    return work(file);
  } finally {
    closeSync(file);
  }
}

/** False if this user may not give a file to that owner or group. */
function inherit(file: number, { uid, gid, mode }: Stats): boolean {
  const own = fstatSync(file);
  try {
    if (own.uid !== uid || own.gid !== gid) fchownSync(file, uid, gid);
  } catch {
    return false;
  }
  // A change of owner clears some bits of the mode, so this comes second.
  fchmodSync(file, mode);
  return true;
}

/** A reader sees the old contents or the new, never a part. False, with nothing changed, if the owner would be lost. */
function replace(target: string, text: string, old: Stats | undefined): boolean {
  const temporary = beside(target, (unique) => `.${unique}.tmp`);
  try {
    const ready = withFile(temporary, "wx", old && PRIVATE, (file) => {
      writeFileSync(file, text);
      if (old === undefined) return true;
      fsyncSync(file);
      return inherit(file, old);
    });
    if (ready) renameSync(temporary, target);
    return ready;
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Truncating last keeps the file's blocks, so the old contents still fit if the disk fills. */
function fill(file: number, bytes: Uint8Array): void {
  writeFileSync(file, bytes);
  ftruncateSync(file, bytes.length);
  fsyncSync(file);
}

/** Writes into the file itself. Until that is complete, a copy of the old contents stands beside it. */
function overwrite(target: string, text: string): void {
  const old = readFileSync(target);
  const backup = beside(target, (unique) => `pun-${unique}.backup`);
  let intact = true;
  try {
    withFile(backup, "wx", PRIVATE, (file) => fill(file, old));
    withFile(target, "r+", undefined, (file) => {
      intact = false;
      fill(file, Buffer.from(text));
      intact = true;
    });
  } catch (error) {
    try {
      if (!intact) withFile(target, "r+", undefined, (file) => fill(file, old));
      intact = true;
    } catch {
      throw new Error(`${causeOf(error)}. Its old contents are in ${backup}`);
    }
    throw error;
  } finally {
    if (intact) rmSync(backup, { force: true });
  }
}

/** Makes or changes a file, and keeps its owner, group, mode and links. A failure loses none of the old contents. */
export function writeSafely(path: string, text: string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it is not a regular file");
  const target = identityOf(path);
  const hasOtherNames = old !== undefined && old.nlink > 1;
  if (hasOtherNames || !replace(target, text, old)) overwrite(target, text);
}
