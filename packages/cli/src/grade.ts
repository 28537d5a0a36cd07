import { dirname } from "node:path";
import { packageFolders } from "./installation.ts";
import { positiveNumber } from "./limits.ts";
import { optionalPackage } from "./optional.ts";
import { STDOUT, write } from "./streams.ts";

export interface GradeFlags {
  readonly allow?: string[];
  readonly plugin?: string[];
  readonly root?: string;
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly timeout: string;
  readonly total: string;
  readonly memory: string;
}

interface Grader {
  readonly gradeAndReport: (options: object, format: string, print: (text: string) => void) => Promise<boolean>;
}

export function gradeFiles(exercise: string, submissions: readonly string[], flags: GradeFlags): Promise<boolean> {
  const { allow = [], plugin: plugins = [], root, json, csv } = flags;
  const limits = {
    seconds: positiveNumber("--timeout", flags.timeout),
    totalSeconds: positiveNumber("--total", flags.total),
    megabytes: positiveNumber("--memory", flags.memory),
  };
  const packages = packageFolders(undefined, dirname(exercise));
  return (optionalPackage("grader", "The grader") as Grader).gradeAndReport(
    { exercise, submissions, allow, plugins, root, limits, packages },
    json ? "json" : csv ? "csv" : "text",
    (text) => write(STDOUT, text),
  );
}
