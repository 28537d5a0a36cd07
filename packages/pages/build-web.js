// Writes web/: the element's script, the checker and the libraries, as a static host serves them.
import { buildWeb } from "./dist/site.js";

await buildWeb();
