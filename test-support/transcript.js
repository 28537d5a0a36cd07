// Replays a transcript in a session. packages/cli/test/transcripts/README.md gives the format.
import { formatFailure } from "../packages/vernac/dist/index.js";

/** Drops the numbers of existential variables, and all white space but what separates two words. */
const squeeze = (text) =>
  text
    .replace(/\?\d+/g, "?")
    .replace(/\s+/g, " ")
    .replace(/ ?([^\w' ]) ?/g, "$1")
    .trim();

/** The names that a search lists, without their qualifiers. */
const listed = (text) => [...text.matchAll(/^(?:[\w']+\.)*([\w']+) ?:/gm)].map((entry) => entry[1]);

/** For each mark, whether an answer agrees with the recorded one. */
const judges = {
  ">>>": ({ failures, text }, recorded) => failures.length === 0 && squeeze(text) === squeeze(recorded),
  ">>~": ({ failures, text }, recorded) =>
    failures.length === 0 && listed(recorded).every((name) => listed(text).includes(name)),
  ">>?": ({ failures }) => failures.length === 0,
  ">>!": ({ failures }) => failures.length > 0 && failures.every(({ kind }) => kind === "refusal" || kind === "syntax"),
};

function stepsOf(transcript) {
  const steps = [];
  for (const [index, line] of transcript.split("\n").entries()) {
    const mark = line.slice(0, 3);
    if (mark in judges) steps.push({ line: index + 1, mark, input: line.slice(4), recorded: "" });
    else if (steps.length > 0 && !line.startsWith("## ")) steps.at(-1).recorded += `${line}\n`;
  }
  return steps;
}

/** What `coqtop` answers to a line: a sentence that fails does not stop the next. */
function answerTo(session, input) {
  const source = { text: `${input}\n` };
  const printed = [];
  const failures = [];
  for (let step = session.step(source); step; step = session.step(source, step.span.end)) {
    printed.push(...step.messages.map(({ level, text }) => (level === "warning" ? `Warning: ${text}` : text)));
    if (!step.failure) continue;
    failures.push(step.failure);
    printed.push(formatFailure(step.failure));
  }
  return { failures, text: printed.join("\n") };
}

/** Describes the first step that the session answers otherwise than recorded, or returns `undefined`. */
export function firstDifference(session, transcript) {
  const steps = stepsOf(transcript);
  if (steps.length === 0) return "The transcript has no step.";
  for (const { line, mark, input, recorded } of steps) {
    const answer = answerTo(session, input);
    if (!judges[mark](answer, recorded))
      return `line ${line}: ${mark} ${input}\nrecorded:\n${recorded}answered:\n${answer.text}`;
  }
  return undefined;
}
