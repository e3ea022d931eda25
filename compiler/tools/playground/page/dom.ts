/** The page is built only from nodes and text, never from markup, so a grammar's text stays text. */

export const byId = <Kind extends HTMLElement = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  return Object.assign(element("button", className, ...children), { type: "button", onclick: onClick });
}

/** A message of the compiler's, as a sentence. */
export const notice = (className: "hint" | "reason", text: string): HTMLElement =>
  element(
    "p",
    className,
    text.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase()),
  );

/** Unlike `disabled`, this lets a button keep the focus. */
export const setEnabled = (control: HTMLElement, isEnabled: boolean): void =>
  control.setAttribute("aria-disabled", `${!isEnabled}`);

export const isEnabled = (control: HTMLElement): boolean => control.getAttribute("aria-disabled") !== "true";

const STEPS = new Map([
  ["ArrowLeft", -1],
  ["ArrowUp", -1],
  ["ArrowRight", 1],
  ["ArrowDown", 1],
]);

/** Arrow keys move among a group's buttons, of which only one need be a tab stop. */
export function moveByArrows(group: HTMLElement, onMove?: (to: HTMLButtonElement) => void): void {
  group.addEventListener("keydown", (event) => {
    const buttons = [...group.querySelectorAll("button")];
    const step = STEPS.get(event.key);
    const from = buttons.indexOf(event.target as HTMLButtonElement);
    const to = step ? buttons.at((from + step) % buttons.length) : undefined;
    if (!to || event.altKey) return;
    event.preventDefault();
    to.focus();
    onMove?.(to);
  });
}

/** Fills a group that `moveByArrows` serves. */
export function fillGroup(group: HTMLElement, children: readonly Node[]): void {
  group.replaceChildren(...children);
  for (const [at, each] of [...group.querySelectorAll("button")].entries()) each.tabIndex = at === 0 ? 0 : -1;
}

export function debounced(milliseconds: number, work: () => void): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(work, milliseconds);
  };
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(element("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
