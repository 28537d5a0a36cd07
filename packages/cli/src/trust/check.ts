import { type Declaration, Environment, KernelError, type Problem, replayDeclaration } from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { printLine } from "../streams.ts";
import { gatherLibraries, type LibraryFile, reading } from "./libraries.ts";

/** Terms are not shown, because that would take the printer. */
function describeProblem(problem: Problem): string {
  const details = [problem.rule, "fault" in problem ? problem.fault : "", "name" in problem ? problem.name : ""];
  return details.filter(Boolean).join(", ");
}

function namesOf(declaration: Declaration): string[] {
  if (!Array.isArray(declaration)) return [declaration.name];
  return declaration.flatMap(({ name, constructors }) => [
    name,
    ...constructors.map((constructor) => constructor.name),
  ]);
}

function replay(start: Environment, { file, library }: LibraryFile, declarations: readonly Declaration[]): Environment {
  let environment = start.startLibrary(library.name);
  for (const declaration of declarations) {
    try {
      environment = reading(file, () => replayDeclaration(environment, declaration));
    } catch (error) {
      if (!(error instanceof KernelError || error instanceof RangeError)) throw error;
      const cause = error instanceof KernelError ? describeProblem(error.problem) : error.message;
      throw new Refusal(`${file}: the kernel refuses ${namesOf(declaration)[0]} (${cause}).`);
    }
    const foreign = namesOf(declaration).find((name) => !name.startsWith(`${library.name}.`));
    if (foreign) throw new Refusal(`${file} holds the module ${library.name}, so it cannot declare ${foreign}.`);
  }
  return environment;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** With `allowed`, any axiom whose full name does not end in one of these names is a failure. */
export function checkFiles(
  files: readonly string[],
  included: readonly string[],
  allowed: readonly string[] | undefined,
): boolean {
  const libraries = gatherLibraries(files, included);
  let environment = Environment.empty("");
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
  const forbidden = axioms.filter((name) => allowed?.every((suffix) => !`.${name}`.endsWith(`.${suffix}`)));
  if (forbidden.length > 0) throw new Refusal(`These axioms are not allowed: ${forbidden.join(", ")}.`);
  return true;
}
