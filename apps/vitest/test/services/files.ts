// Handles, which cannot be drawn. The bug: closing a copy twice frees the file under the first handle.
export class Handle {
  isOpen = true;
  constructor(readonly file: { text: string | undefined; users: number }) {}
}

export interface Lock {
  release(): void;
}

export class FileSystem {
  readonly #locks = new Set<Lock>();
  readonly #isMended: boolean;

  constructor(isMended: boolean) {
    this.#isMended = isMended;
  }
  create(): Handle {
    return new Handle({ text: "", users: 1 });
  }
  duplicate(handle: Handle): Handle | null {
    if (!handle.isOpen) return null;
    handle.file.users++;
    return new Handle(handle.file);
  }
  write({ to, text }: { to: Handle; text: string }): void {
    if (to.isOpen && to.file.text === undefined) throw new Error("The file has been freed");
    if (to.isOpen) to.file.text += text;
  }
  close(handle: Handle): void {
    if (this.#isMended && !handle.isOpen) return;
    handle.isOpen = false;
    if (--handle.file.users === 0) handle.file.text = undefined;
  }
  lock(): Lock {
    const lock = { release() {} };
    this.#locks.add(lock);
    return lock;
  }
  unlock(lock: Lock): void {
    if (!this.#locks.has(lock)) throw new Error("This lock is forged");
  }
}
