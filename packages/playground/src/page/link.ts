// A link carries its script in the fragment, which a browser sends to no server.
import { MOST_MEGABYTES, type Script } from "./script.ts";

export async function fragmentOf({ name, text }: Script): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const script = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ name, script }).toString()}`;
}

/** A short link can unpack to any size, so reading stops at a limit. */
async function unpack(encoded: string): Promise<string | undefined> {
  const bytes = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let text = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    text += piece.value;
    if (text.length > MOST_MEGABYTES * 2 ** 20) return reader.cancel().then(() => undefined);
  }
  return text;
}

/** `undefined` if the fragment carries no script. Throws an error that is fit to show if it cannot be read. */
export async function scriptIn(fragment: string): Promise<Script | undefined> {
  const fields = new URLSearchParams(fragment.slice(1));
  const encoded = fields.get("script");
  if (encoded === null) return undefined;
  const text = await unpack(encoded).catch(() => {
    throw new Error("The link is damaged or cut short, so its script cannot be read.");
  });
  if (text === undefined) throw new Error(`The script in the link is larger than ${MOST_MEGABYTES} MB.`);
  return { name: fields.get("name") ?? "", text };
}

/** What the page's own address carries, or why that cannot be read. */
export type Linked = Script | Error | undefined;

export const readLink = (): Promise<Linked> => scriptIn(location.hash).catch((error: unknown) => error as Error);
