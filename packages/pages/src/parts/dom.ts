/** Children that are strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, onClick: () => void, ...children: readonly (Node | string)[]): HTMLElement {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

/** Returns a function that runs an action unless its inputs are those of the last time. */
export function changeWatcher(): (inputs: readonly unknown[], action: () => void) => void {
  let last: readonly unknown[] | undefined;
  return (inputs, action) => {
    if (last?.length === inputs.length && last.every((input, at) => input === inputs[at])) return;
    last = inputs;
    action();
  };
}

/** Fills an element, but only when what it shows has changed, so that focus, scrolling and screen readers are left alone. */
export class Region {
  private readonly whenChanged = changeWatcher();

  constructor(readonly target: HTMLElement) {}

  show(inputs: readonly unknown[], draw: () => readonly (Node | string)[]): void {
    this.whenChanged(inputs, () => this.target.replaceChildren(...draw()));
  }
}

export function download(name: string, contents: Uint8Array | string): void {
  const link = element("a", "");
  const part = typeof contents === "string" ? contents : new Uint8Array(contents);
  link.href = URL.createObjectURL(new Blob([part], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
