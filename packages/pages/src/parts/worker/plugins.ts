import type { Plugin } from "@bantam/kernel/host";
import { downloadFile } from "@bantam/sdk/browser";

/**
 * A browser may remember that an import failed, and likewise for each file that the import brought in. Only a new worker
 * can try again. It is asked for when the site can be reached, and only after a request, so that it cannot happen in a loop.
 */
export class PluginImporter {
  private readonly unfinished = new Set<string>();
  private retriable = new Set<string>();

  constructor(private readonly askForNewWorker: () => void) {}

  allowRetries(): void {
    this.retriable = new Set(this.unfinished);
  }

  async import(address: URL): Promise<Plugin> {
    if (this.retriable.has(address.href)) {
      await downloadFile(address);
      this.askForNewWorker();
      return new Promise(() => {});
    }
    this.unfinished.add(address.href);
    const module = (await import(address.href)) as { default: Plugin };
    this.unfinished.delete(address.href);
    return module.default;
  }
}
