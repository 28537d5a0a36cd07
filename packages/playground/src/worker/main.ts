// The worker's entry. Its name is the address of the catalogue.
import type { Plugin } from "@bantam/kernel/host";
import type { Catalogue } from "../catalogue.ts";
import type { Report, Request } from "../protocol.ts";
import { Checker } from "./checker.ts";
import { causeOf } from "./downloads.ts";

const catalogueAddress = new URL(self.name, import.meta.url);
const report = (news: Report): void => self.postMessage(news);

/** Files are stored compressed, since static hosts compress only text. Some hosts have the browser unpack them. */
async function fetchBytes(address: string): Promise<Uint8Array> {
  const response = await fetch(new URL(address, catalogueAddress));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(unpacked).arrayBuffer());
}

/** A browser remembers that an import failed, so a second attempt needs another address. */
async function importPlugin(address: string): Promise<Plugin> {
  const { href } = new URL(address, catalogueAddress);
  const module = (await import(href).catch(() => import(`${href}?${Date.now()}`))) as { default: Plugin };
  return module.default;
}

/** Unlike a timer, a message to oneself is not slowed down. */
function pause(channel: MessageChannel): Promise<void> {
  return new Promise((resolve) => {
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(undefined);
  });
}

async function start(): Promise<Checker | undefined> {
  try {
    const catalogue = JSON.parse(new TextDecoder().decode(await fetchBytes(catalogueAddress.href))) as Catalogue;
    const channel = new MessageChannel();
    const network = { bytes: fetchBytes, plugin: importPlugin };
    return new Checker({ catalogue, network, report, pause: () => pause(channel), now: Date.now });
  } catch (error) {
    const message = `Cannot fetch the catalogue of the library: ${causeOf(error)}.`;
    report({ kind: "activity", revision: 0, activity: { kind: "broken", message } });
    return undefined;
  }
}

const started = start();
self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  void started.then((checker) => checker?.receive(data));
});
