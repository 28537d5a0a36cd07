import { Interruption, type Plugin, Refusal } from "@bantam/kernel/host";

/** The site's files, by their addresses in the catalogue. */
export interface Network {
  readonly bytes: (address: string) => Promise<Uint8Array>;
  readonly plugin: (address: string) => Promise<Plugin>;
}

/** Ends a sentence that needs something from the site. After `fetch`, the sentence can be run again. */
export class Missing extends Interruption {
  readonly fetch: () => Promise<unknown>;

  constructor(what: string, fetch: () => Promise<unknown>) {
    super(what);
    this.fetch = fetch;
  }
}

export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Lets synchronous code read what arrives asynchronously. */
export class Downloads<Content> {
  private readonly download: (address: string) => Promise<Content>;
  private readonly arrived = new Map<string, Content>();
  readonly failures = new Map<string, string>();

  constructor(download: (address: string) => Promise<Content>) {
    this.download = download;
  }

  /** Throws `Missing` the first time. Its `fetch` also brings the `companions`, which will be asked for next. */
  get(what: string, address: string, companions: readonly string[] = []): Content {
    const content = this.arrived.get(address);
    if (content !== undefined) return content;
    const failure = this.failures.get(address);
    if (failure === undefined) throw new Missing(what, () => this.fetch([address, ...companions]));
    throw new Refusal(`Cannot fetch ${what}: ${failure}.\nCheck the connection, and run this again.`);
  }

  async fetch(addresses: readonly string[]): Promise<void> {
    const fetchOne = async (address: string): Promise<void> => {
      try {
        this.arrived.set(address, await this.download(address));
      } catch (error) {
        this.failures.set(address, causeOf(error));
      }
    };
    await Promise.all([...new Set(addresses)].filter((address) => !this.arrived.has(address)).map(fetchOne));
  }
}
