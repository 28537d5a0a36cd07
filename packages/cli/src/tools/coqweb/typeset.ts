import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { readBytes, writeWhole } from "@bantam/project";
import { withScratchFolder } from "../scratch.ts";

export type PrintedFormat = "dvi" | "ps" | "pdf";

/** What the document inputs is looked for in the working folder. */
function runTex(folder: string, program: string, ...words: string[]): void {
  const env = { ...process.env, TEXINPUTS: [".", process.cwd(), process.env.TEXINPUTS ?? ""].join(delimiter) };
  const { status, error, stdout, stderr } = spawnSync(program, words, {
    cwd: folder,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw new Refusal(`Cannot run ${program}, which comes with TeX Live: ${error.message}`);
  if (status === 0) return;
  const cause = /^![^]*?^l\.\d+.*/m.exec(stdout)?.[0] ?? (stdout + stderr).slice(-1000);
  throw new Refusal(
    `${program} failed. Check the LaTeX in the comments; coqweb -latex writes the whole document.\n${cause}`,
  );
}

export function typeset(latex: string, format: PrintedFormat): Uint8Array {
  return withScratchFolder((folder) => {
    writeWhole(join(folder, "coqweb.tex"), latex);
    const pass = (): void =>
      runTex(
        folder,
        format === "pdf" ? "pdflatex" : "latex",
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        "coqweb.tex",
      );
    pass();
    // The second pass knows the pages of the labels.
    pass();
    if (format === "ps") runTex(folder, "dvips", "-q", "-o", "coqweb.ps", "coqweb.dvi");
    return readBytes(join(folder, `coqweb.${format}`));
  });
}
