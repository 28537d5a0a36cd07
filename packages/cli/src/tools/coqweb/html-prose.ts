import { type Prose, readProse } from "./prose.ts";

export const htmlText = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[character] ?? "quot"};`);

const STYLES: Readonly<Record<string, string>> = {
  chapter: "h2",
  section: "h2",
  subsection: "h3",
  subsubsection: "h4",
  paragraph: "strong",
  textbf: "strong",
  bf: "strong",
  emph: "em",
  em: "em",
  it: "em",
  textit: "em",
  textsl: "em",
  texttt: "code",
  tt: "code",
  footnote: "small",
};

const ENVIRONMENTS: Readonly<Record<string, string>> = { itemize: "ul", description: "ul", enumerate: "ol" };

const SIGNS: ReadonlyMap<string, string> = new Map(
  `forall∀ exists∃ to→ rightarrow→ leftarrow← leftrightarrow↔ Rightarrow⇒ Leftrightarrow⇔ wedge∧ land∧ vee∨ lor∨ neg¬ lnot¬ le≤ leq≤
  ge≥ geq≥ ne≠ neq≠ in∈ notin∉ subseteq⊆ subset⊂ cup∪ cap∩ emptyset∅ times× cdot· ldots… dots… cdots⋯ infty∞ sum∑ prod∏ vdash⊢
  alphaα betaβ gammaγ deltaδ epsilonε etaη lambdaλ muμ piπ sigmaσ tauτ phiφ omegaω GammaΓ DeltaΔ SigmaΣ PiΠ`
    .split(/\s+/)
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
);

const MARKS: Readonly<Record<string, string>> = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  '"': "\u0308",
};

function formulaOf(source: string): string {
  const signs = source.replace(/\\([a-zA-Z]+)/g, (command, name: string) => SIGNS.get(name) ?? command);
  const scripts = htmlText(signs).replace(
    /(?<!\\)([_^])(?:\{([^{}]*)\}|([\p{L}\d]))/gu,
    (_, sign: string, group?: string, one?: string) => {
      const tag = sign === "_" ? "sub" : "sup";
      return `<${tag}>${group ?? one}</${tag}>`;
    },
  );
  return `<span class="formula">${scripts.replace(/\\([{}_])/g, "$1")}</span>`;
}

const styled = (command: string, html: string): string => {
  const tag = Object.hasOwn(STYLES, command) ? STYLES[command] : "span";
  return `<${tag}>${html}</${tag}>`;
};

/** What some LaTeX becomes, by the first pattern that it matches. The rest is shown as it was written. */
const TRANSLATIONS: readonly (readonly [RegExp, (...groups: string[]) => string])[] = [
  [/^(?:\$\$|\\\[)(.*)..$/s, (source) => `<div class="display">${formulaOf(source)}</div>`],
  [/^\$(.*)\$$/s, formulaOf],
  [/^\\\((.*)\\\)$/s, formulaOf],
  [/^\\verb\*?.(.*).$/, (text) => `<code>${htmlText(text)}</code>`],
  [/^\\begin\{verbatim\}(.*)\\end\{verbatim\}$/s, (text) => `<pre>${htmlText(text)}</pre>`],
  [
    /^\\(begin|end)\{([a-z]+)\}$/,
    (side, name) =>
      `<${side === "end" ? "/" : ""}${Object.hasOwn(ENVIRONMENTS, name) ? ENVIRONMENTS[name] : "blockquote"}>`,
  ],
  [/^\\item\[?(.*?)\]?$/s, (label) => `<li><strong>${htmlOfProse(label)}</strong>`],
  [/^\{\\(bf|em|it|tt)\b(.*)\}$/s, (command, text) => styled(command, htmlOfProse(text))],
  [/^\\([`'^"~])\{?([a-zA-Z])\}?$/, (mark, letter) => (letter + MARKS[mark]).normalize()],
  [/^\\([%&#_{}$ ])$/, htmlText],
  [/^\\((?:La)?TeX|Coq)(?:\{\})?$/, htmlText],
  [/^\\(?:\\|par|newline)$/, () => "<br>"],
  [/^(?:~|\\,)$/, () => "&nbsp;"],
  [/^\\(?:noindent|(?:small|med|big)skip|newpage|(?:label|index|vspace)\{.*)$/s, () => ""],
];

function partOf(part: Prose): string {
  switch (part.kind) {
    case "text":
      return htmlText(part.text).replace(/\n\s*\n/g, '<span class="break"></span>');
    case "code":
      return `<code>${htmlText(part.text)}</code>`;
    case "styled":
      return styled(part.command.replace("*", ""), part.parts.map(partOf).join(""));
    case "latex":
      for (const [pattern, translate] of TRANSLATIONS) {
        const match = pattern.exec(part.text);
        if (match) return translate(...match.slice(1));
      }
      return SIGNS.get(part.text.slice(1)) ?? htmlText(part.text);
  }
}

export function htmlOfProse(text: string): string {
  return readProse(text).map(partOf).join("");
}
