import type { Program } from "../program.ts";
import { HaskellPrinter } from "./haskell.ts";
import type { Naming } from "./naming.ts";
import { OcamlPrinter } from "./ocaml.ts";
import type { Printer } from "./printer.ts";
import { TypeScriptPrinter } from "./typescript.ts";

export function printerFor(program: Program, naming: Naming): Printer {
  return new { Ocaml: OcamlPrinter, Haskell: HaskellPrinter, TypeScript: TypeScriptPrinter }[program.settings.language](
    program,
    naming,
  );
}
