const PATIENCE_SECONDS = 30;

class Stall extends Error {}

/** Gives up on an action that goes too long without ending or calling `onProgress`. */
export async function unlessStalled<Result>(
  action: (onProgress: () => void, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const stalled = new Promise<never>((_, reject) =>
    controller.signal.addEventListener("abort", () =>
      reject(new Stall(`nothing came for ${PATIENCE_SECONDS} seconds`)),
    ),
  );
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onProgress = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(), PATIENCE_SECONDS * 1000);
  };
  onProgress();
  try {
    return await Promise.race([stalled, action(onProgress, controller.signal)]);
  } finally {
    clearTimeout(timer);
  }
}

const bytesOf = async (stream: ReadableStream | undefined): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await new Response(stream).arrayBuffer());

function receive(url: string | URL, cache: "default" | "reload"): Promise<Uint8Array<ArrayBuffer>> {
  return unlessStalled(async (onProgress, signal) => {
    const request = { cache, signal };
    const response = await fetch(url, request);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const watcher = new TransformStream({
      transform(chunk, output) {
        onProgress();
        output.enqueue(chunk);
      },
    });
    return bytesOf(response.body?.pipeThrough(watcher));
  });
}

/** A published package holds its `.vo` files under gzip. Some hosts have the browser unpack them, and some do not. */
async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return bytesOf(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).catch(() => {
    throw new Error("what came is damaged");
  });
}

/**
 * Fetches a file, and unpacks it if it is under gzip. It fails if the transfer stalls, if a web page comes instead, or
 * if `isExpected` says no. The browser's cache may hold the wrong answer, so a second attempt goes past it.
 */
export async function downloadFile(
  url: string | URL,
  isExpected: (contents: Uint8Array) => boolean = () => true,
): Promise<Uint8Array> {
  const attempt = async (cache: "default" | "reload"): Promise<Uint8Array> => {
    const contents = await unpack(await receive(url, cache));
    if (/^\s*</.test(new TextDecoder().decode(contents.subarray(0, 1000))))
      throw new Error("a web page came in its place, as when a network wants you to sign in");
    if (!isExpected(contents)) throw new Error("what came is damaged, or is something else");
    return contents;
  };
  try {
    return await attempt("default");
  } catch (error) {
    if (error instanceof Stall) throw error;
    return attempt("reload");
  }
}
