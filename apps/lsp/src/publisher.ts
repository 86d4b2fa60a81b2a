import { stampOf } from "@pun-lang/node";
import {
  type Diagnostic,
  DiagnosticSeverity,
  type PublishDiagnosticsParams,
  Range,
} from "vscode-languageserver/node";
import type { Analyst } from "./analysis/analyst.js";
import type { Report } from "./analysis/diagnostics.js";
import type { PropertyChecks } from "./properties/checks.js";

/** Few editors report changes to files that they do not have open, so the server looks for itself. */
const POLL_MS = 500;

interface State {
  readonly uri: string;
  readonly version: number;
  report?: Report | undefined;
  /** About properties. They hold for the digest of `report`. */
  findings: Diagnostic[];
  /** The documents that were saved since the last report. */
  readonly saves: Set<string>;
  /** Set if this version killed the analysis, so that only a save tries it again. */
  failed?: boolean;
  published?: string;
}

/** Keeps the diagnostics of the open documents up to date. An edit gives its document a new state. */
export class Publisher {
  private readonly states = new Map<string, State>();
  /** The documents to analyse, most urgent first. Edits that come meanwhile are taken together. */
  private stale = new Set<string>();
  private working = false;
  private stopped = false;
  private readonly poll = setInterval(() => this.lookAtDisk(), POLL_MS);

  constructor(
    private readonly send: (params: PublishDiagnosticsParams) => void,
    private readonly analyst: Analyst,
    private readonly checks: PropertyChecks,
  ) {}

  changed(uri: string, version: number): void {
    if (this.stopped) return;
    this.checks.cancel(uri);
    for (const { saves } of this.states.values()) saves.delete(uri);
    this.states.set(uri, { uri, version, findings: [], saves: new Set() });
    // Any document may import this one. Those that do not cost only a look at their digest.
    this.refresh([uri, ...this.states.keys()]);
  }

  saved(uri: string): void {
    for (const state of this.states.values()) {
      state.saves.add(uri);
      state.failed = false;
    }
    this.refresh([uri, ...this.states.keys()]);
  }

  closed(uri: string): void {
    this.checks.cancel(uri);
    this.states.delete(uri);
    this.send({ uri, diagnostics: [] });
    this.refresh(this.states.keys());
  }

  stop(): void {
    this.stopped = true;
    clearInterval(this.poll);
    for (const uri of this.states.keys()) this.checks.cancel(uri);
    this.states.clear();
  }

  private lookAtDisk(): void {
    const moved = ({ report }: State): boolean =>
      [...(report?.stamps ?? [])].some(([path, stamp]) => stampOf(path) !== stamp);
    this.refresh([...this.states.values()].filter(moved).map(({ uri }) => uri));
  }

  private refresh(uris: Iterable<string>): void {
    this.stale = new Set([...uris, ...this.stale]);
    if (!this.working) void this.work();
  }

  private async work(): Promise<void> {
    this.working = true;
    while (this.stale.size > 0) {
      const [uri] = this.stale;
      this.stale.delete(uri);
      const state = this.states.get(uri);
      if (state && !state.failed) await this.analyse(state);
    }
    this.working = false;
  }

  private async analyse(state: State): Promise<void> {
    const { uri } = state;
    const report = await this.analyst.ask("report", uri).catch((error: Error) => error);
    if (this.states.get(uri) !== state || report === null) return;
    if (report instanceof Error) {
      this.checks.cancel(uri);
      const message = `Cannot check this file: ${report.message}`;
      state.failed = true;
      state.report = undefined;
      state.findings = [
        { range: Range.create(0, 0, 0, 0), severity: DiagnosticSeverity.Error, source: "pun", message },
      ];
    } else this.accept(state, report);
    this.publish(state);
  }

  private accept(state: State, report: Report): void {
    if (report.digest !== state.report?.digest) {
      this.checks.cancel(state.uri);
      state.findings = [];
    }
    state.report = report;
    // This report may be from before a save, and the next one would cancel its check.
    if (this.stale.has(state.uri)) return;
    const saved = report.uris.some((uri) => state.saves.has(uri));
    state.saves.clear();
    if (!saved || !report.testable) return;
    // A second save finds the same unless imported JavaScript has changed, so what is shown stays meanwhile.
    const found: Diagnostic[] = [];
    this.checks.start(state.uri, (finding) => {
      if (finding) found.push(finding);
      if (!finding || found.length >= state.findings.length) state.findings = found;
      this.publish(state);
    });
  }

  private publish(state: State): void {
    const { uri, version, report, findings } = state;
    const diagnostics = [...(report?.diagnostics ?? []), ...findings];
    const text = JSON.stringify(diagnostics);
    if (text === state.published) return;
    state.published = text;
    this.send({ uri, version, diagnostics });
  }
}
