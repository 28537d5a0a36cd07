export { compileCases } from "./compile.ts";
