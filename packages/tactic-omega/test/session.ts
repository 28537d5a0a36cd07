import { fileURLToPath } from "node:url";
import { script } from "../../../test-support/script.js";

const packages = [fileURLToPath(new URL("..", import.meta.url))];

export const withOmega = (source = ""): ReturnType<typeof script> => script(`Require Omega. ${source}`, { packages });
