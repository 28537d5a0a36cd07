/** The levels of terms, as in the manual's table of precedences. */
export const LEVEL = {
  atom: 0,
  postfix: 1,
  /** A term that needs no parentheses after `return`, or as the argument of a tactic. */
  simple: 8,
  argument: 9,
  application: 10,
  negativeNumber: 35,
  cast: 100,
  top: 200,
} as const;
