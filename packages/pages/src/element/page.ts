import { type Language, piecesOf } from "../exercises.ts";
import { pacedPainter } from "../parts/batched.ts";
import { lexerOf, wordsOf } from "../parts/dialects.ts";
import { download } from "../parts/dom.ts";
import type { Connect } from "../parts/driver.ts";
import { Store } from "../parts/store.ts";
import { type Block, blockMaker } from "./block.ts";
import { Sheet } from "./sheet.ts";
import { sourceOf } from "./source.ts";
import { BlockView, type Surroundings } from "./view.ts";

export interface PageOptions {
  readonly dialect: string;
  /** The name of the file that the elements make up, or its place in the catalogue. */
  readonly file: string | undefined;
  readonly connect: Connect;
  readonly style: CSSStyleSheet;
}

/** All the elements of a page, which share a worker. */
export class Page implements Surroundings {
  readonly dialect: string;
  readonly sheet: Sheet;
  private readonly language: Language;
  private readonly makeBlock = blockMaker(new Store(() => localStorage), location.pathname);
  /** In the order of the document. */
  private hosts = new Map<HTMLElement, readonly BlockView[]>();
  private readonly repaint = pacedPainter(
    () => this.sheet.driver?.isBusy ?? false,
    (isSlow) => this.paint(isSlow),
  );
  private readonly nearScreen = new IntersectionObserver((entries) => this.wake(entries), { rootMargin: "100% 0px" });

  constructor(private readonly options: PageOptions) {
    const { dialect, file, connect } = options;
    this.dialect = dialect;
    this.language = { lexer: lexerOf(dialect), words: wordsOf(dialect) };
    this.sheet = new Sheet({
      dialect,
      file: file?.startsWith("/") ? file : undefined,
      connect,
      language: this.language,
      onChange: this.repaint,
      onSolved: (block) => this.announce(block),
    });
    addEventListener("storage", ({ key }) => this.takeFromOtherTab(key));
    addEventListener(
      "beforeunload",
      (event) => this.views.some(({ block }) => block.trouble) && event.preventDefault(),
    );
  }

  private get views(): BlockView[] {
    return [...this.hosts.values()].flat();
  }

  /** Takes the elements that are now in the document. */
  update(hosts: readonly HTMLElement[]): void {
    for (const [host, views] of this.hosts) {
      if (hosts.includes(host)) continue;
      for (const view of views) view.destroy();
      this.nearScreen.unobserve(host);
      this.hosts.delete(host);
    }
    const keys = new Set(this.views.map(({ block }) => block.key));
    this.hosts = new Map(hosts.map((host) => [host, this.hosts.get(host) ?? this.fill(host, keys)]));
    this.sheet.setBlocks(this.views.map(({ block }) => block));
  }

  check(host: HTMLElement): void {
    this.hosts.get(host)?.at(-1)?.check();
  }

  /** The attributes `before` and `after` hold what the page shows as prose. */
  get text(): string {
    const parts = [...this.hosts].flatMap(([host, views], at) => [
      host.getAttribute("before") ?? (at === 0 ? "" : "\n\n"),
      ...views.map(({ block }) => block.piece.lead + block.text),
      host.getAttribute("after") ?? "",
    ]);
    return parts.join("").replace(/\n?$/, "\n");
  }

  readonly download = (): void => {
    const stem = (this.options.file ?? location.pathname).replace(/.*\/|\.(?:v|html?)$/g, "");
    // A module's name is an identifier.
    download(`${/^[\p{L}_][\p{L}\p{M}\p{N}_']*$/u.test(stem) && stem !== "index" ? stem : "Page"}.v`, this.text);
  };

  readonly stepBeyond = (from: BlockView): void => {
    const shown = [...this.hosts].flatMap(([host, views]) => (host.hidden ? [] : views));
    const next = shown.slice(shown.indexOf(from) + 1).find(({ hasSteps }) => hasSteps);
    if (!next) return;
    const details = this.hostOf(next.block)?.closest("details");
    if (details) details.open = true;
    next.wake().focus();
    next.dom.scrollIntoView({ block: "center" });
    next.stepForward();
  };

  private fill(host: HTMLElement, keys: Set<string>): BlockView[] {
    const pieces = piecesOf(this.language, sourceOf(host), host.hasAttribute("editable"));
    const views = pieces.map((piece) => new BlockView(this.makeBlock(piece, keys), this));
    const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.options.style];
    root.replaceChildren(...views.map(({ dom }) => dom));
    this.nearScreen.observe(host);
    return views;
  }

  private wake(entries: readonly IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries)
      if (isIntersecting) for (const view of this.hosts.get(target as HTMLElement) ?? []) view.wake();
  }

  private hostOf(block: Block): HTMLElement | undefined {
    return [...this.hosts].find(([, views]) => views.some((view) => view.block === block))?.[0];
  }

  private announce(block: Block): void {
    this.paint(false);
    const detail = { name: block.piece.name, text: block.text };
    this.hostOf(block)?.dispatchEvent(new CustomEvent("bantam-solved", { bubbles: true, composed: true, detail }));
  }

  private takeFromOtherTab(key: string | null): void {
    const view = this.views.find(({ block }) => block.key === key);
    view?.block.restore();
    view?.refresh();
  }

  private paint(isSlow: boolean): void {
    for (const [host, views] of this.hosts) {
      for (const view of views) view.paint(isSlow);
      const exercises = views.filter(({ block }) => block.piece.locked);
      host.toggleAttribute("solved", exercises.length > 0 && exercises.every(({ block }) => block.isSolved));
    }
  }
}
