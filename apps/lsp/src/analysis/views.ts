import { type Survey, survey } from "@pun-lang/types";
import { Sources } from "../sources.js";

/** An open document as it is now. */
export interface View {
  readonly sources: Sources;
  readonly digest: string;
  readonly survey: Survey;
}

/** Surveys a document again only if it, or a file that it imports, has changed. */
export class Views {
  private readonly texts = new Map<string, string>();
  private readonly views = new Map<string, View>();

  update(uri: string, text: string | undefined): void {
    if (text === undefined) {
      this.texts.delete(uri);
      this.views.delete(uri);
    } else this.texts.set(uri, text);
  }

  of(uri: string): View | undefined {
    if (!this.texts.has(uri)) return undefined;
    const view = this.unchanged(uri) ?? this.fresh(uri);
    this.views.set(uri, view);
    return view;
  }

  private unchanged(uri: string): View | undefined {
    const old = this.views.get(uri);
    if (old === undefined || old.sources.root.text !== this.texts.get(uri)) return undefined;
    const sources = old.sources.reread();
    return sources.digest() === old.digest ? { ...old, sources } : undefined;
  }

  private fresh(uri: string): View {
    const earlier = this.views.get(uri)?.survey.modules;
    this.views.delete(uri);
    const sources = new Sources(uri, this.texts);
    const surveyed = survey(sources.root, sources.load, earlier);
    return { sources, survey: surveyed, digest: sources.digest() };
  }
}
