// Writes the reference of the SDK into site/sdk.
import { fileURLToPath } from "node:url";
import { readSdk } from "./reference.js";

const output = fileURLToPath(new URL("../../site/sdk", import.meta.url));
await (await readSdk()).write(output);
console.log(`Open ${output}/index.html`);
