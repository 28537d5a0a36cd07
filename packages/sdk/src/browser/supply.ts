import { Interruption, Refusal } from "@bantam/kernel/host";

/** Ends a sentence that needs something which has not arrived. After `fetch`, the sentence can be run again. */
export class Missing extends Interruption {
  readonly fetch: () => Promise<unknown>;

  constructor(what: string, fetch: () => Promise<unknown>) {
    super(what);
    this.fetch = fetch;
  }
}

/** Something that is at hand, or the way to fetch it, with the keys of what will be asked for next. */
export type Offer<Content> =
  | { readonly content: Content }
  | { readonly fetch: () => Promise<Content>; readonly needs?: readonly string[] | undefined };

/** Lets synchronous code read what arrives asynchronously. */
export class Supply<Content> {
  readonly offers: Map<string, Offer<Content>>;
  /** Why each download failed. It is not tried again while it is listed here. */
  readonly failures = new Map<string, string>();
  private readonly onFailure: ((message: string) => void) | undefined;

  constructor(offers: Iterable<readonly [string, Offer<Content>]>, onFailure: Supply<Content>["onFailure"]) {
    this.offers = new Map(offers);
    this.onFailure = onFailure;
  }

  isAtHand(key: string): boolean {
    return "content" in (this.offers.get(key) ?? {});
  }

  /** `undefined` if it is not on offer. Throws `Missing` until it has arrived, and a `Refusal` if it failed to. */
  get(key: string, what: string): Content | undefined {
    const offer = this.offers.get(key);
    if (!offer || "content" in offer) return offer?.content;
    const failure = this.failures.get(key);
    if (failure === undefined) throw new Missing(what, () => this.fetch([key, ...(offer.needs ?? [])]));
    const message = `Cannot fetch ${what}: ${failure}.\nCheck the connection, and run this again.`;
    this.onFailure?.(message);
    throw new Refusal(message);
  }

  async fetch(keys: readonly string[]): Promise<void> {
    const fetchOne = async (key: string): Promise<void> => {
      const offer = this.offers.get(key);
      if (!offer || "content" in offer) return;
      try {
        this.offers.set(key, { content: await offer.fetch() });
      } catch (error) {
        this.failures.set(key, (error instanceof Error ? error.message : String(error)).replace(/\.$/, ""));
      }
    };
    await Promise.all([...new Set(keys)].map(fetchOne));
  }
}
