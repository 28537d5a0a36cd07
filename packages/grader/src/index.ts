import { availableParallelism } from "node:os";
import { Refusal } from "@bantam/kernel/host";
import { isFile } from "@bantam/project";
import { asJson, asRow, asText, provedAmong } from "./report.ts";
import type { Grade, GradingOptions } from "./results.ts";
import type { Answer, Job } from "./worker.ts";

/** A worker ends its own sentences at the limits. It is ended from outside only if it has not, this long after. */
const GRACE_SECONDS = 5;

/**
 * Prints a grade for each submission, in their order, and says whether everything was proved. It throws a `Refusal` if
 * the exercise itself is at fault.
 */
export async function gradeAndReport(
  options: GradingOptions,
  format: "text" | "json" | "csv",
  print: (text: string) => void,
): Promise<boolean> {
  const { exercise, submissions, limits } = options;
  if (!isFile(exercise)) throw new Refusal(`There is no file ${exercise}.`);
  const { Tinypool } = await import("tinypool");
  const threads = Math.min(availableParallelism(), submissions.length);
  const pool = new Tinypool({
    filename: new URL("worker.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    env: {},
    resourceLimits: {
      maxOldGenerationSizeMb: 2 * limits.megabytes + 128,
      maxYoungGenerationSizeMb: 96,
      stackSizeMb: 8,
    },
  });
  pool.on("error", () => {});
  async function ask(submission: string | undefined): Promise<Answer> {
    // A new worker reads the exercise first, and one that shows no dialect is graded in both.
    const signal = AbortSignal.timeout(Math.ceil(3 * (limits.totalSeconds + limits.seconds + GRACE_SECONDS) * 1000));
    try {
      return (await pool.run({ options, submission } satisfies Job, { signal })) as Answer;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (signal.aborted) return { refusal: "It ran out of time." };
      return { refusal: code === "ERR_WORKER_OUT_OF_MEMORY" ? "It ran out of memory." : message };
    }
  }

  try {
    const sheet = await ask(undefined);
    if (!("names" in sheet)) throw new Refusal("refusal" in sheet ? sheet.refusal : "");
    if (format === "csv") print(asRow(["submission", "proved", ...sheet.names]));
    const grade = async (file: string): Promise<Grade> => {
      const answer = await ask(file);
      const reason = "refusal" in answer ? answer.refusal : "";
      return {
        file,
        results:
          "results" in answer ? answer.results : sheet.names.map((name) => ({ name, verdict: "failed", reason })),
      };
    };
    const grades: (Grade | undefined)[] = [];
    let [taken, printed] = [0, 0];
    // Each job starts when a worker is free, since its time runs from then.
    const serve = async (): Promise<void> => {
      for (let at = taken++; at < submissions.length; at = taken++) {
        grades[at] = await grade(submissions[at]);
        for (let next = grades[printed]; next; next = grades[++printed]) {
          const cells = [next.file, provedAmong(next.results), ...next.results.map(({ verdict }) => verdict)];
          print(format === "csv" ? asRow(cells) : format === "json" ? asJson(next) : asText(next));
        }
      }
    };
    await Promise.all(Array.from({ length: threads }, serve));
    return grades.every((each) => each && provedAmong(each.results) === each.results.length);
  } finally {
    await pool.destroy();
  }
}
