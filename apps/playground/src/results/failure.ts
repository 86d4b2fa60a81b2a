import type { Argument, CallMade, Failure, FalsePart } from "@pun-lang/runner";
import { type Child, html } from "../dom.js";
import { code, excerptView, type Reveal } from "./code.js";
import { stepsView } from "./steps.js";
import { treeView } from "./tree.js";
import { counted } from "./wording.js";

export function row(name: string, ...value: readonly Child[]): HTMLElement {
  return html("div", {}, html("dt", {}, code(name, 60)), html("dd", {}, ...value));
}

function argumentRow({ name, value, brief = value, matters }: Argument): HTMLElement {
  return row(name, code(brief), !matters && html("span", { class: "muted" }, " (any value fails)"));
}

function falsePartView(part: FalsePart, failure: Failure, reveal: Reveal): Child[] {
  // A value that is just a parameter has been shown, and a table of steps holds both sides.
  const values = part.steps?.areCommands
    ? []
    : part.values.filter(({ label, value }) => failure.counterexample[label] !== value);
  return [
    excerptView(part, reveal),
    values.length > 0 &&
      html("dl", { class: "values" }, ...values.map(({ label, value }) => row(label, code(value)))),
    part.steps?.areCommands && stepsView(part.steps),
    part.within && html("p", {}, "In ", code(part.within.call, 200)),
  ];
}

function callItem({ call, omitted }: CallMade): HTMLElement {
  const more = omitted > 0 && html("span", { class: "muted" }, ` and ${counted(omitted, "more call")}`);
  return html("li", {}, code(call, 200), more);
}

export function failureView(failure: Failure, reveal: Reveal): Child[] {
  const { arguments: inputs, falseParts, halt } = failure;
  const view: Child[] = [];
  if (inputs.length > 0) {
    view.push(
      html("h4", {}, "Counterexample"),
      html("dl", { class: "values" }, ...inputs.map(argumentRow)),
      ...inputs.map(({ name, tree }) => tree && tree.children.length > 0 && treeView(tree, name)),
    );
  }
  for (const [at, part] of falseParts.entries()) {
    const title = html("h4", {}, at === 0 ? "This is false" : "Because this is false");
    view.push(title, ...falsePartView(part, failure, reveal));
  }
  if (halt) {
    view.push(html("p", { class: "halt" }, halt.message), excerptView(halt.at, reveal));
    if (halt.calls.length > 0)
      view.push(
        html("h4", {}, "Calls that led there"),
        html("ol", { class: "rows" }, ...halt.calls.map(callItem)),
      );
  }
  return view;
}
