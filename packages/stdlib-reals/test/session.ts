import { fileURLToPath } from "node:url";
import { script } from "../../../test-support/script.js";

const packages = [fileURLToPath(new URL("..", import.meta.url))];

export const realsScript = (source: string): ReturnType<typeof script> => script(source, { packages });
