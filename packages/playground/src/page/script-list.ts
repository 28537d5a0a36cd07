import { button, counted, element } from "@bantam/pages/parts/dom.ts";
import type { Desk } from "./desk.ts";
import { byId } from "./frame.ts";
import type { StoredScript } from "./storage/records.ts";

function details({ text, modified }: StoredScript, isOpen: boolean): string[] {
  const date = new Date(modified).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const facts = [isOpen && "Open here", modified > 0 && date, counted(text.trimEnd().split("\n").length, "line")];
  return [facts.filter(Boolean).join(" · "), text.trim().slice(0, 100)];
}

/** Shows the dialog from which scripts are opened and deleted. */
export function offerScripts(desk: Desk): void {
  const dialog = byId("scripts-dialog", HTMLDialogElement);
  const choice = (choose: () => void, title: string, ...lines: readonly string[]): HTMLElement => {
    const onClick = (): void => {
      dialog.close();
      choose();
    };
    return button("choice", onClick, element("b", "", title), ...lines.map((line) => element("span", "", line)));
  };
  const row = (script: StoredScript): HTMLElement => {
    const isOpen = desk.holds(script);
    const opener = choice(() => desk.openStored(script), script.name, ...details(script, isOpen));
    const item = element("li", "", opener);
    const remove = (): void => {
      if (!confirm(`Delete ${script.name}? It cannot be brought back.`)) return;
      desk.remove(script);
      const neighbour = item.nextElementSibling ?? item.previousElementSibling ?? dialog;
      item.remove();
      neighbour.querySelector("button")?.focus();
    };
    if (isOpen) opener.ariaCurrent = "true";
    else item.append(Object.assign(button("delete", remove, "Delete"), { ariaLabel: `Delete ${script.name}` }));
    return item;
  };
  byId("templates", HTMLElement).replaceChildren(
    choice(() => desk.openTemplate({ name: "", text: "" }), "New script", "An empty page"),
    choice(() => desk.openTemplate(desk.tutorial), "Tutorial", "First proofs"),
    choice(() => desk.openTemplate(desk.v7Tutorial), "Coq 7.2", "The same proofs, in the old syntax"),
  );
  byId("choices", HTMLElement).replaceChildren(...desk.storedScripts().map(row));
  dialog.showModal();
}
