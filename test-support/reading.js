import { expect, test } from "vitest";
import { script8 } from "./script.js";

/**
 * Tests how today's dialect reads terms after a preamble. Each pair is a text and a plainer spelling of the same term;
 * or a text and an expression that its refusal must match.
 */
export function testReadings(preamble, pairs) {
  let session;
  test.each(pairs)("%s", (text, expected) => {
    session ??= script8(`${preamble} Set Printing All.`);
    if (expected instanceof RegExp) expect(session.refusal(`Check ${text}.`)).toMatch(expected);
    else expect(session.run(`Check ${text}.`)).toBe(session.run(`Check ${expected}.`));
  });
}
