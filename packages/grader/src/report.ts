import { stringify } from "csv-stringify/sync";
import type { Grade, Result } from "./results.ts";

const MOST_LINES = 12;

/** A reason quotes the submission, whose control characters a terminal would obey. */
const harmless = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, "\ufffd");

function lineOf({ name, verdict, reason, line, column }: Result, width: number): string {
  const place = verdict === "proved" || line === undefined ? "" : `line ${line}, column ${column}: `;
  const lines = `${place}${reason ?? ""}`.split("\n");
  const shown = lines.length > MOST_LINES ? ["…", ...lines.slice(-MOST_LINES)] : lines;
  return `  ${name.padEnd(width)}  ${verdict.padEnd(8)}  ${shown.join("\n      ")}`.trimEnd();
}

export const provedAmong = (results: readonly Result[]): number =>
  results.filter(({ verdict }) => verdict === "proved").length;

export function asText(grade: Grade): string {
  const { file, results } = grade;
  const width = Math.max(...results.map(({ name }) => name.length));
  const lines = [
    `${file}: ${provedAmong(results)} of ${results.length} proved`,
    ...results.map((result) => lineOf(result, width)),
  ];
  return harmless(`${lines.join("\n")}\n`);
}

export const asJson = (grade: Grade): string => `${JSON.stringify(grade)}\n`;

/** A cell that starts like a formula gets an apostrophe first. */
export const asRow = (cells: readonly (string | number)[]): string =>
  stringify([cells], { escape_formulas: true, quoted_match: /[;\t]/ });
