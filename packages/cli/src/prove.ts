import { dirname } from "node:path";
import { nodePlatform } from "@bantam/project";
import { type Declared, Session } from "@bantam/vernac";
import { Compiler } from "@bantam/vernac/internal";
import { packageFolders } from "./installation.ts";
import { watchLimits } from "./limits.ts";
import { paint, printFailure, printLine, printMessage, STDOUT } from "./output.ts";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function printStatements(title: string, statements: readonly Declared[]): void {
  if (statements.length === 0) return;
  printLine(title);
  for (const { name, type } of statements)
    printLine(`  ${paint(STDOUT, "bold", name)} : ${type.replaceAll("\n", "\n    ")}`);
}

/** Checks a file without writing anything, and says what it proved and what that rests on. */
export function prove(file: string): boolean {
  const platform = nodePlatform({ packages: packageFolders() });
  const loadPath = platform.isFile(file) ? [{ folder: dirname(file), root: "" }] : [];
  const start = (dialect: string | undefined, onMessage: typeof printMessage): Session =>
    new Session({ platform, dialect, loadPath, onMessage, ...watchLimits({}) });
  const { failure, declared, assumptions } = new Compiler(platform, printMessage, start).compile(file, {
    write: false,
  });
  if (failure) {
    printFailure(failure);
    return false;
  }
  const [theorems, axioms] = ["theorem", "axiom"].map((wanted) => declared.filter(({ kind }) => kind === wanted));
  const assumed = assumptions();
  printStatements("Proved:", theorems);
  printStatements("Assumed without proof:", assumed);
  const others = declared.length - theorems.length - axioms.length;
  const grounds =
    assumed.length === axioms.length
      ? counted(axioms.length, "axiom")
      : `and rests on ${counted(assumed.length, "assumption")}`;
  const counts = [counted(theorems.length, "theorem"), counted(others, "definition"), grounds];
  printLine(`${paint(STDOUT, "green", `${file} is correct`)}: it declares ${counts.join(", ")}.`);
  return true;
}
