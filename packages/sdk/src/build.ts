export { generateParsers } from "@bantam/syntax/generate-parsers";
