import type { Tree } from "@pun-lang/runner";
import { highlight } from "@pun-lang/syntax";
import { html, svg } from "../dom.js";
import { FILE } from "../protocol.js";
import { layOut, type Placed } from "./tree-layout.js";
import { shortened } from "./wording.js";

const CHARACTER_WIDTH = 7.3;
const NODE_HEIGHT = 26;
const LEVEL_HEIGHT = 46;
const MARGIN = 4;
const LONGEST_LABEL = 28;

/** A wide tree shrinks this far to fit, and then scrolls. */
const LEAST_SCALE = 0.7;

/** A constructor without fields, such as `Tip`, which is drawn faintly so that the shape stands out. */
const isBare = ({ label, children }: Tree): boolean => children.length === 0 && !label.includes(" ");

const widthOf = (tree: Tree): number =>
  shortened(tree.label, LONGEST_LABEL).length * CHARACTER_WIDTH + (isBare(tree) ? 2 : 20);

/** A node is painted if a field names a colour. Words such as `Inherit` suit every CSS property, and are none. */
const colourOf = ({ label }: Tree): string | undefined =>
  highlight({ name: FILE, text: label })
    .filter(({ kind, span }) => kind === "capital" && span.start > 0)
    .map(({ span }) => label.slice(span.start, span.end))
    .find(
      (word) =>
        /^[A-Z][A-Za-z]+$/.test(word) && CSS.supports("color", word) && !CSS.supports("display", word),
    );

function draw({ tree, width, children }: Placed, x: number, y: number): SVGElement[] {
  const colour = colourOf(tree);
  const node = svg(
    "g",
    { class: `node ${isBare(tree) ? "bare" : colour ? "painted" : "plain"}` },
    svg("title", {}, tree.label),
    svg("rect", { x: x - width / 2, y, width, height: NODE_HEIGHT, rx: NODE_HEIGHT / 2 }),
    svg("text", { x, y: y + NODE_HEIGHT / 2 }, shortened(tree.label, LONGEST_LABEL)),
  );
  if (colour) node.style.setProperty("--colour", colour);
  const [top, bottom] = [y + NODE_HEIGHT, y + LEVEL_HEIGHT];
  const below = children.flatMap((child) => {
    const end = x + child.offset;
    const bend = (top + bottom) / 2;
    const edge = svg("path", { d: `M${x} ${top}C${x} ${bend} ${end} ${bend} ${end} ${bottom + 3}` });
    return [edge, ...draw(child, end, bottom)];
  });
  return [...below, node];
}

export function treeView(tree: Tree, name: string): HTMLElement {
  const placed = layOut(tree, widthOf);
  const left = Math.min(...placed.outline.map(([reach]) => reach)) - MARGIN;
  const width = Math.max(...placed.outline.map(([, reach]) => reach)) + MARGIN - left;
  const height = (placed.outline.length - 1) * LEVEL_HEIGHT + NODE_HEIGHT + 2 * MARGIN;
  const picture = svg(
    "svg",
    { viewBox: `${left} ${-MARGIN} ${width} ${height}`, width, "aria-hidden": "true" },
    ...draw(placed, 0, 0),
  );
  picture.style.minWidth = `${width * LEAST_SCALE}px`;
  // It can scroll, so the keyboard must be able to reach it.
  const frame = html(
    "div",
    { class: "tree", role: "img", "aria-label": `${name} as a tree`, tabindex: 0 },
    picture,
  );
  requestAnimationFrame(() => {
    frame.scrollLeft = (-left / width) * frame.scrollWidth - frame.clientWidth / 2;
  });
  return frame;
}
