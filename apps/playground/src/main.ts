// Joins the page's controls to the editor, the programs and the checks.
import "./styles/theme.css";
import "./styles/page.css";
import "./styles/editor.css";
import "./styles/results.css";
import "./styles/figures.css";
import { byId } from "./dom.js";
import { Editor } from "./editor/editor.js";
import { announce, dismissNotice, notify } from "./notices.js";
import { fragmentOf, readFragment, type Shared, seedOf } from "./programs/link.js";
import { Shelf } from "./programs/shelf.js";
import { clearReport, outdateReport } from "./results/report.js";
import { Run } from "./run.js";
import { Analyser } from "./threads/analyser.js";

const controls = byId("controls", HTMLFormElement);
const seedField = byId("seed", HTMLInputElement);
const analyser = new Analyser();
let run: Run | undefined;
/** The last valid seed in the field. */
let seed = 0;

const editor = new Editor(byId("editor", HTMLElement), {
  problemsIn: async (text: string) => (await analyser.ask({ kind: "problems", text }))?.problems ?? [],
  edited(): void {
    shelf.edited(program());
    run?.stop();
    outdateReport();
    dismissNotice();
  },
});

const shelf = new Shelf((opened: Shared, isDraft: boolean): void => {
  run?.stop();
  dismissNotice();
  editor.open(opened.text);
  setSeed(opened.seed);
  // Where a check can bring the page down, a draft that ran on opening could never be mended.
  if (isDraft) clearReport("Your draft is back", "Check it to see results.");
  else check();
});

function program(): Shared {
  return { text: editor.text, seed };
}

function setSeed(value: number): void {
  seed = value;
  seedField.value = String(value);
  seedField.setCustomValidity("");
}

function setRun(next: Run | undefined): void {
  run = next;
  // Not `disabled`, which would drop the keyboard's focus when a check ends.
  byId("stop", HTMLElement).setAttribute("aria-disabled", String(next === undefined));
}

function check(): void {
  run?.stop();
  shelf.reseeded(program());
  setRun(new Run(program(), editor, () => setRun(undefined)));
}

async function formatProgram(): Promise<void> {
  const { text } = editor;
  const answer = await analyser.ask({ kind: "format", text });
  if (editor.text !== text) return;
  if (answer?.formatted === undefined) {
    const [problem] = answer?.problems ?? [];
    notify(`The program cannot be formatted.${problem ? ` Line ${problem.line}: ${problem.title}` : ""}`);
    return;
  }
  if (answer.formatted !== text) editor.replace(answer.formatted);
  dismissNotice();
  announce("Formatted");
}

async function share(): Promise<void> {
  const fragment = await fragmentOf(program());
  if (fragment === undefined) {
    notify("This program is too long for a link.");
    return;
  }
  const link = location.href.split("#")[0] + fragment;
  try {
    await navigator.clipboard.writeText(link);
    notify("Copied. The link holds the program and the seed.", link);
  } catch {
    notify("Copy this link. It holds the program and the seed.", link);
  }
}

/** `otherwise` runs if the address has no link that can be read. */
async function followAddress(otherwise?: () => void): Promise<void> {
  const read = location.hash === "" ? undefined : await readFragment(location.hash);
  if (read && "text" in read) shelf.openLink(read);
  else otherwise?.();
  if (read && "problem" in read) notify(read.problem);
}

const ACTIONS: Readonly<Record<string, () => unknown>> = {
  stop: () => run?.stop(),
  format: formatProgram,
  share,
  dismiss: dismissNotice,
  reseed(): void {
    setSeed(Math.floor(Math.random() * 1_000_000));
    check();
  },
};
for (const [id, action] of Object.entries(ACTIONS)) byId(id, HTMLElement).addEventListener("click", action);

controls.addEventListener("submit", (event: SubmitEvent) => {
  event.preventDefault();
  check();
  // On a phone the results are below the editor.
  controls.scrollIntoView();
});
seedField.addEventListener("input", () => {
  const typed = seedOf(seedField.value);
  seed = typed ?? seed;
  seedField.setCustomValidity(typed === undefined ? "The seed is a whole number, such as 7." : "");
});
window.addEventListener(
  "keydown",
  (event: KeyboardEvent) => {
    if (event.key === "Escape") run?.stop();
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    // The editor would take it for a new line.
    event.preventDefault();
    event.stopPropagation();
    controls.requestSubmit();
  },
  { capture: true },
);
window.addEventListener("hashchange", () => (location.hash === "" ? shelf.resume() : followAddress()));

if (navigator.userAgent.includes("Mac")) byId("check-key", HTMLElement).textContent = "⌘ Enter";
void followAddress(() => shelf.resume());
