// `npm run playground`: builds the site, and serves it unless told --build-only.
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { buildSite, serveSite } from "./dist/site.js";

try {
  const { values } = parseArgs({ options: { port: { type: "string" }, "build-only": { type: "boolean" } } });
  const port = values.port === undefined ? undefined : Number(values.port);
  if (port !== undefined && !(Number.isInteger(port) && port > 0 && port < 2 ** 16))
    throw new Error(`--port takes a number from 1 to 65535, not "${values.port}".`);
  const output = join(import.meta.dirname, "site");
  await buildSite(import.meta.dirname, output);
  console.log(`The site is in ${relative(process.cwd(), output)}.`);
  if (!values["build-only"])
    console.log(`Open ${await serveSite(output, port)} in a browser. Ctrl-C stops the server.`);
} catch (error) {
  console.error(`Error: ${error.message}`);
  process.exitCode = 1;
}
