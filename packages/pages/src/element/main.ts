// The script that defines <bantam-proof>. It is a classic script, and also works as a module.
import { batched } from "../parts/batched.ts";
import { connectToWorker } from "../parts/connection.ts";
import { dialectOf } from "../parts/dialects.ts";
import { Page } from "./page.ts";
import { sourceOf } from "./source.ts";

// The build gives these their values.
declare const WORKER_ADDRESS: string;
declare const CATALOGUE_ADDRESS: string;
declare const STYLE: string;

const TAG = "bantam-proof";

function openPage(script: HTMLScriptElement, hosts: readonly HTMLElement[]): Page {
  const { dialect: chosen, file, catalogue = CATALOGUE_ADDRESS } = script.dataset;
  const isKnown = chosen === "v7" || chosen === "v8";
  if (chosen !== undefined && !isKnown) console.error(`${TAG}: data-dialect takes v7 or v8, not "${chosen}".`);
  const dialect = isKnown ? chosen : dialectOf(hosts.map(sourceOf).join("\n"));
  const style = new CSSStyleSheet();
  style.replaceSync(STYLE);
  const connect = connectToWorker(new URL(`assets/${WORKER_ADDRESS}`, script.src), catalogue);
  return new Page({ dialect, file, connect, style });
}

function define(script: HTMLScriptElement): void {
  if (customElements.get(TAG)) return;
  const connected = new Set<HTMLElement>();
  let page: Page | undefined;
  function update(): Page {
    const hosts = [...connected].sort((first, second) =>
      first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    (page ??= openPage(script, hosts)).update(hosts);
    return page;
  }
  const updateSoon = batched(queueMicrotask, update);

  class BantamProof extends HTMLElement {
    connectedCallback(): void {
      connected.add(this);
      updateSoon();
    }

    disconnectedCallback(): void {
      connected.delete(this);
      updateSoon();
    }

    /** The whole file that the page's elements make up, with the reader's work. */
    get file(): string {
      return update().text;
    }

    check(): void {
      update().check(this);
    }

    download(): void {
      update().download();
    }
  }

  customElements.define(TAG, BantamProof);
  for (const control of document.querySelectorAll<HTMLElement>("[data-bantam-download]")) {
    control.hidden = false;
    control.addEventListener("click", () => update().download());
  }
}

// A module is not told which element loaded it.
const script = document.currentScript ?? document.querySelector(`script[src*="${TAG}.js"]`);
if (!(script instanceof HTMLScriptElement)) throw new Error(`Load ${TAG}.js with a <script src>, under that name.`);
// While the page is being parsed, an element is connected before it has its text.
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => define(script));
else define(script);
