// The worker's entry. Its name is the address of the catalogue.
import { downloadFile } from "@bantam/sdk/browser";
import type { Catalogue } from "../catalogue.ts";
import type { News, Report, Request } from "../protocol.ts";
import { Checker, causeOf } from "./checker.ts";
import { PluginImporter } from "./plugins.ts";

const report = (news: Report): void => self.postMessage(news);
const tell = (news: News): void => report({ ...news, revision: 0 });
const importer = new PluginImporter(() => tell({ kind: "spent" }));

/** Unlike a timer, a message to oneself is not slowed down. */
function pause(channel: MessageChannel): Promise<void> {
  return new Promise((resolve) => {
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(undefined);
  });
}

async function start(): Promise<Checker | undefined> {
  tell({ kind: "activity", activity: { kind: "starting" } });
  try {
    const address = new URL(self.name, import.meta.url);
    const catalogue = JSON.parse(new TextDecoder().decode(await downloadFile(address))) as Catalogue;
    const channel = new MessageChannel();
    const site = { catalogue, address, importPlugin: (plugin: URL) => importer.import(plugin) };
    return new Checker({ site, report, pause: () => pause(channel), now: Date.now });
  } catch (error) {
    const message = `Cannot fetch the catalogue of the library: ${causeOf(error)}.`;
    tell({ kind: "activity", activity: { kind: "broken", message } });
    return undefined;
  }
}

const started = start();
self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  importer.allowRetries();
  void started.then((checker) => checker?.receive(data));
});
