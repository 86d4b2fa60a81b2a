// The cursor holds only a time, so posts of the same instant are lost at the end of a page.
import { PLANTED } from "../planted.js";

type Post = { id: number; at: number };

export class Feed {
  readonly #posts: Post[];
  constructor(times: readonly Date[]) {
    this.#posts = times.map((time, id) => ({ id, at: time.getTime() })).sort((a, b) => a.at - b.at);
  }
  page(size: number, after?: Post): Post[] {
    const isLater = ({ id, at }: Post) =>
      !after || at > after.at || (!PLANTED && at === after.at && id > after.id);
    return this.#posts.filter(isLater).slice(0, size);
  }
}
