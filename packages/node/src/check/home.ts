// The folder `.pun/` of a project, which the failures and the corpora share.
import { join } from "node:path";
import { normalised } from "../files/paths.js";
import { folderOf, portablePath } from "./target.js";

export class Home {
  readonly path: string;
  private readonly root: string;
  private readonly warned = new Set<string>();

  /** `root` is the project's folder, and `inner` names a folder inside `.pun/`. `onWarning` hears each warning once. */
  constructor(
    root: string,
    private readonly onWarning: (message: string) => void,
    inner = "",
  ) {
    this.root = normalised(root);
    this.path = join(this.root, ".pun", inner);
  }

  /** Gives a file's path as it is stored, which is the same on every machine. */
  portable(file: string): string {
    return portablePath(this.root, file);
  }

  folderOf(file: string, property: string): string {
    return join(this.path, folderOf(this.portable(file), property));
  }

  warn(message: string): void {
    if (!this.warned.has(message)) this.onWarning(message);
    this.warned.add(message);
  }
}
