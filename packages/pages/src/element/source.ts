import { dedented } from "../blanks.ts";

/** The script of an element. One that says what lies `before` it is part of a file, and is taken as it stands. */
export function sourceOf(host: HTMLElement): string {
  const text = (host.textContent ?? "").replace(/\r\n?/g, "\n");
  return host.hasAttribute("before") ? text : dedented(text);
}
