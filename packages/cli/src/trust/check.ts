import { type Declaration, Environment, isSameLogic, type Logic, V7_LOGIC } from "@bantam/kernel";
import { Refusal, replayLibrary } from "@bantam/kernel/host";
import { printLine } from "../streams.ts";
import { gatherLibraries, type LibraryFile, logicOf, reading } from "./libraries.ts";

function namesOf(declaration: Declaration): string[] {
  if (!Array.isArray(declaration)) return [declaration.name];
  return declaration.flatMap(({ name, constructors }) => [
    name,
    ...constructors.map((constructor) => constructor.name),
  ]);
}

function replay(start: Environment, { file, library }: LibraryFile, declarations: readonly Declaration[]): Environment {
  const foreign = declarations.flatMap(namesOf).find((name) => !name.startsWith(`${library.name}.`));
  if (foreign) throw new Refusal(`${file} holds the module ${library.name}, so it cannot declare ${foreign}.`);
  return reading(file, () => replayLibrary(start, library));
}

function describeLogic(logic: Logic): string {
  const rules = [
    logic.eta && "η",
    logic.templates && "template polymorphism",
    logic.variableParameters && "parameters that vary",
    logic.strongSingletons && "strong elimination of singletons",
  ].filter(Boolean);
  const set = `Set is ${logic.impredicativeSet ? "impredicative" : "predicative"}`;
  const more = rules.length > 0 ? ` It has ${rules.join(", ")}.` : "";
  return `${set}, and ${logic.propInSet ? "includes" : "does not include"} Prop.${more}`;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** With `allowed`, any axiom whose full name does not end in one of these names is a failure. */
export function checkFiles(
  files: readonly string[],
  included: readonly string[],
  allowed: readonly string[] | undefined,
): boolean {
  const libraries = gatherLibraries(files, included);
  let environment = Environment.empty("", logicOf(libraries));
  let count = 0;
  const axioms: string[] = [];
  for (const entry of libraries) {
    const declarations = reading(entry.file, () => entry.library.declarations());
    environment = replay(environment, entry, declarations);
    count += declarations.length;
    for (const declaration of declarations) {
      if (!Array.isArray(declaration) && declaration.kind === "axiom") axioms.push(declaration.name);
    }
  }
  const listing = axioms.length === 0 ? "No axioms." : `Axioms:\n${axioms.map((name) => `  ${name}`).join("\n")}`;
  printLine(`Checked ${counted(count, "declaration")} in ${counted(libraries.length, "module")}.\n${listing}`);
  const { logic } = environment;
  if (!isSameLogic(logic, V7_LOGIC)) printLine(`The logic is not Coq 7.2's: ${describeLogic(logic)}`);
  const forbidden = axioms.filter((name) => allowed?.every((suffix) => !`.${name}`.endsWith(`.${suffix}`)));
  if (forbidden.length > 0) throw new Refusal(`These axioms are not allowed: ${forbidden.join(", ")}.`);
  return true;
}
