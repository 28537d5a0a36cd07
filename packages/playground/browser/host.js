import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const TEXT_TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };
const PREFIX = "/someone/playground/";

/**
 * Runs in the page and in the worker. It asks the host for the time synchronously, so it works inside a loop too. The
 * worker's date moves only when the host skips, so that a slow machine does not meet the time limit.
 */
function followHostClock(address) {
  const [realNow, realTimeout] = [Date.now, setTimeout];
  let [skipped, askedAt] = [0, 0];
  const ask = () => {
    const request = new XMLHttpRequest();
    request.open("GET", address, false);
    request.send();
    [skipped, askedAt] = [Number(request.responseText), realNow()];
    return askedAt + skipped;
  };
  const now = () => (realNow() - askedAt > 100 ? ask() : realNow() + skipped);
  const follow = async () => {
    const answer = await (await fetch(address)).text();
    [skipped, askedAt] = [Math.max(skipped, Number(answer)), realNow()];
  };
  // While a request blocks the page, Firefox handles events and holds back timers. So the page asks in the background.
  if ("document" in globalThis) setInterval(() => follow().catch(() => {}), 50);
  Date.now = "document" in globalThis ? () => realNow() + skipped : () => (now(), skipped);
  globalThis.setTimeout = (action, delay, ...args) => {
    if (!(delay >= 10_000)) return realTimeout(action, delay, ...args);
    const due = ask() + delay;
    const timer = setInterval(() => {
      if (now() < due) return;
      clearInterval(timer);
      action(...args);
    }, 100);
    return timer;
  };
}

function send(response, name, contents) {
  const type = TEXT_TYPES[extname(name)];
  if (type) response.writeHead(200, { "content-type": type, "content-encoding": "gzip" }).end(gzipSync(contents));
  else response.writeHead(200, { "content-type": "application/octet-stream" }).end(contents);
}

/** What a bad network may do with a request, for `host.mishap`. */
export const MISHAPS = {
  missing: (response) => response.writeHead(404).end(),
  stall: () => {},
  stallHalfway: (response) => response.writeHead(200, { "content-length": 9999 }).write("B"),
  signIn: (response) =>
    response
      .writeHead(200, { "content-type": "text/html", "cache-control": "max-age=3600" })
      .end("<!doctype html><h1>Sign in</h1>"),
};

/**
 * A plain static host: the site lies in a subfolder, text is gzipped, and no other header is set. It counts what it
 * sends. While `mishap` is a pattern and one of `MISHAPS`, that befalls the paths that match. With `hasClock`, the site's
 * scripts take their time from the host, and `skip` puts it forward. With `isShared`, pages of other hosts may use its
 * files, as a CDN's.
 */
export async function startHost(folder, { hasClock = false, isShared = false } = {}) {
  let skipped = 0;
  const [sockets, afflicted] = [[], []];
  const host = {
    requests: [],
    mishap: undefined,
    /** Ends the mishap, and breaks off the answers that it held up. */
    recover() {
      host.mishap = undefined;
      for (const response of afflicted.splice(0)) if (!response.writableEnded) response.destroy();
    },
    skip: (seconds) => (skipped += seconds * 1000),
    bytesSent: () => sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0),
    close: () => server.close().closeAllConnections(),
  };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, host.address);
    if (pathname === "/clock")
      return response
        .writeHead(200, { "content-type": "text/plain", "cache-control": "no-store" })
        .end(String(skipped));
    if (pathname === "/blank") return send(response, "blank.html", "<!doctype html><title>Blank</title>");
    const file = join(folder, pathname.slice(PREFIX.length) || "index.html");
    host.requests.push(pathname);
    if (isShared) response.setHeader("access-control-allow-origin", "*");
    if (!pathname.startsWith(PREFIX) || !existsSync(file)) return MISHAPS.missing(response);
    const isTimed = hasClock && /\/(page|worker)-\w+\.js$/.test(pathname);
    const clock = isTimed ? `(${followHostClock.toString()})("/clock");` : "";
    const serve = () => send(response, file, Buffer.concat([Buffer.from(clock), readFileSync(file)]));
    if (!host.mishap?.[0].test(pathname)) return serve();
    afflicted.push(response);
    return host.mishap[1](response, serve);
  });
  server.on("connection", (socket) => sockets.push(socket));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  host.address = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  return host;
}
