// The fixed elements of index.html.
import { button, element, Region } from "@bantam/pages/parts/dom.ts";

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page lacks #${id}.`);
  return found;
}

/** Shows a line until it is dismissed or replaced. */
export function notify(text: string): void {
  const notice = byId("notice", HTMLElement);
  notice.replaceChildren(
    element("span", "", text),
    button("", () => notice.replaceChildren(), "Dismiss"),
  );
}

export const regionOf = (id: string): Region => new Region(byId(id, HTMLElement));
