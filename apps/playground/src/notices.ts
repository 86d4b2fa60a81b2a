import { byId } from "./dom.js";

const bar = byId("notice", HTMLElement);
const field = byId("link", HTMLInputElement);

/** Tells a screen reader. */
export function announce(message: string): void {
  byId("live", HTMLElement).replaceChildren(message);
}

/** Shows a message until it is dismissed, perhaps with a link that is selected for copying. */
export function notify(message: string, link?: string): void {
  byId("notice-text", HTMLElement).textContent = message;
  bar.hidden = false;
  field.hidden = link === undefined;
  field.value = link ?? "";
  if (link !== undefined) {
    field.focus();
    field.setSelectionRange(0, link.length, "backward");
    field.scrollLeft = 0;
  }
  announce(message);
}

export function dismissNotice(): void {
  // Focus inside a hidden element would be lost.
  if (bar.contains(document.activeElement)) byId("share", HTMLElement).focus();
  bar.hidden = true;
}
