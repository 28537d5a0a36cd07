import { join, resolve } from "node:path";

/** All the bundles of this package lie side by side in its `dist`. */
export const OWN_FOLDER = resolve(import.meta.dirname, "..");

/** What a browser runs. It is bundled when this package is built, since an installation has no sources. */
export const WEB_FOLDER = join(OWN_FOLDER, "web");

export const ELEMENT_SCRIPT = "bantam-proof.js";
export const COURSE_STYLE = "course.css";

/** The file that lists the plugins of `WEB_FOLDER`, as a catalogue does. */
export const PLUGIN_LIST = "plugins.json";
