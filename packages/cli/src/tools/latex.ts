/** The marks of Unicode that LaTeX can put on a letter in any font. */
const ACCENTS: Readonly<Record<string, string>> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0308": '"',
  "\u030c": "v",
  "\u0327": "c",
};

/** In the order of Unicode, from U+03B1. Omicron has no command. */
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon phi chi psi omega".split(
    " ",
  );

const LETTERS: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  Æ: "AE",
  œ: "oe",
  Œ: "OE",
  ø: "o",
  Ø: "O",
  å: "aa",
  Å: "AA",
};

const SIGNS: Readonly<Record<string, string>> = {
  "∀": "forall",
  "∃": "exists",
  "→": "rightarrow",
  "↔": "leftrightarrow",
  "⇒": "Rightarrow",
  "∧": "wedge",
  "∨": "vee",
  "¬": "neg",
  "≤": "leq",
  "≥": "geq",
  "≠": "neq",
  "×": "times",
  "∈": "in",
  "…": "ldots",
};

/** What no font is sure to have is written as its code point. */
function foreign(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [base, mark, ...more] = character.normalize("NFD");
  const sign = SIGNS[character] ?? GREEK[code - 0x3b1];
  if (character in LETTERS) return `{\\${LETTERS[character]}}`;
  if (/[a-z]/i.test(base) && mark in ACCENTS && more.length === 0) return `\\${ACCENTS[mark]}{${base}}`;
  if (sign) return `\\ensuremath{\\${sign}}`;
  return latexText(`<U+${code.toString(16).toUpperCase().padStart(4, "0")}>`);
}

/**
 * ASCII that LaTeX sets as the given text, whatever the document's encodings. Special characters come from the typewriter
 * font, the only one that has them all, and no ligature joins two signs.
 */
export function latexText(text: string): string {
  return text.replace(
    /([\\{}$&#^_%~<>|"])|([-`',](?=[-`',])|[!?](?=`))|[^\t\n -~]/gu,
    (character, special?: string, joining?: string) => {
      if (special) return `{\\ttfamily\\char${special.charCodeAt(0)}}`;
      return joining ? `${joining}{\\kern0pt}` : foreign(character);
    },
  );
}

export function expandTabs(line: string): string {
  return line.split("\t").reduce((done, next) => done + " ".repeat(8 - (done.length % 8)) + next);
}

/** One line in the typewriter font, with its spaces. */
export const typewriterLine = (line: string): string =>
  `\\texttt{${expandTabs(line).split(" ").map(latexText).join("~")}}`;
