// Serves the tarballs of a folder as an npm registry on the loopback address, and writes its port to a file.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";

const [folder, portFile] = process.argv.slice(2);
const routes = new Map();
const server = createServer((request, response) => {
  const body = routes.get(decodeURIComponent(request.url));
  response.writeHead(body ? 200 : 404).end(body);
});

server.listen(0, "127.0.0.1", () => {
  const { port } = server.address();
  for (const file of readdirSync(folder)) {
    const bytes = readFileSync(join(folder, file));
    const manifest = JSON.parse(execFileSync("tar", ["-xzOf", join(folder, file), "package/package.json"]));
    const dist = {
      tarball: `http://127.0.0.1:${port}/${file}`,
      integrity: `sha512-${createHash("sha512").update(bytes).digest("base64")}`,
    };
    const { name, version } = manifest;
    routes.set(`/${file}`, bytes);
    routes.set(
      `/${name}`,
      JSON.stringify({ name, "dist-tags": { latest: version }, versions: { [version]: { ...manifest, dist } } }),
    );
  }
  writeFileSync(portFile, `${port}`);
});
