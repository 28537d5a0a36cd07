import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const TEXT_TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };
const PREFIX = "/someone/playground/";

/** A plain static host: the site lies in a subfolder, text is gzipped, and no other header is set. It counts what it sends. */
export async function startHost(folder) {
  const host = { address: "", requests: [], bytesSent: () => 0, withheld: undefined, close: undefined };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, host.address);
    const file = join(folder, pathname.slice(PREFIX.length) || "index.html");
    host.requests.push(pathname);
    if (!pathname.startsWith(PREFIX) || !existsSync(file) || host.withheld?.test(pathname))
      return response.writeHead(404).end();
    const type = TEXT_TYPES[extname(file)];
    if (!type) return response.writeHead(200, { "content-type": "application/octet-stream" }).end(readFileSync(file));
    return response
      .writeHead(200, { "content-type": type, "content-encoding": "gzip" })
      .end(gzipSync(readFileSync(file)));
  });
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  host.address = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  host.bytesSent = () => sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0);
  host.close = () => server.close().closeAllConnections();
  return host;
}
