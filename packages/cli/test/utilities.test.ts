import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folderWith, program } from "../../../test-support/folder.js";

test.each([
  ["gallina", "gallina reads V7"],
  ["coqweb", "coqweb reads V7. Use bantam publish."],
])("%s says that it does not read today's syntax", (name, warning) => {
  const { run } = folderWith({ "A.v": "Example same : forall n : nat, n = n. reflexivity. Qed." });
  expect(run(name, name === "coqweb" ? ["-html", "A.v"] : ["A.v"]).stderr).toContain(warning);
});

describe("gallina", () => {
  const specification = (input, ...options) => folderWith().run("gallina", ["-", ...options], { input }).stdout;

  test("keeps statements and definitions, and drops proofs and hints", () => {
    const source = `(* Qed. *)
Lemma a : (Peano.pred O)=O.
Proof.
  (* Save. *) Lemma inner : True. Auto. Qed.
  Auto.
Qed.
Hints Resolve a.
Definition b : [x:=O]nat. Exact O. Defined.
Definition c := "Lemma x.".
Theorem d : True. Proof I.
Theorem e : True := Proof Auto. Qed.
Check e.
`;
    expect(specification(source)).toBe(`(* Qed. *)
Lemma a : (Peano.pred O)=O.
Definition b : [x:=O]nat.
Definition c := "Lemma x.".
Theorem d : True.
Theorem e : True.
Check e.
`);
  });

  test("drops comments on request", () => {
    expect(specification("(* a (* b *) *)\nCheck(* c *)O. (* d *)\n", "-nocomments")).toBe("Check O.\n");
  });

  test("writes a .g file in the encoding of the source", () => {
    const { run, file } = folderWith({ "A.v": Buffer.from("Goal é. Auto. Save.", "latin1") });
    expect(run("gallina", ["A.v", "notes.txt"]).stderr).toContain("notes.txt is ignored");
    expect(readFileSync(file("A.g"), "latin1")).toBe("Goal é.");
    expect(run("gallina", ["B.v"])).toMatchObject({ status: 1, stderr: expect.stringContaining("Cannot read B.v") });
  });
});

describe("coq-tex", () => {
  const example = (name, text) => `\\begin{coq_${name}}\n${text}\n\\end{coq_${name}}\n`;
  const convert = (text, ...options) => folderWith({ "a.tex": text }).run("coq-tex", [...options, "-o", "-", "a.tex"]);
  const shown = ({ stdout }) =>
    [...stdout.matchAll(/\\texttt\{(.*)\}\\\\/g)].map(([, line]) =>
      line
        .replaceAll("~", " ")
        .replace(/\{\\ttfamily\\char(\d+)\}/g, (_, code) => String.fromCharCode(code))
        .trim(),
    );

  test("each environment shows its part, and an answer follows the line that ends its sentence", () => {
    const text = [
      example("eval", "Definition a_1 := O."),
      example("example*", "Check a_1."),
      example("example#", "Check true."),
      example("example", "Check\n a_1. (* 50% *)\nCheck I."),
    ].join("");
    expect(shown(convert(text))).toEqual([
      "Coq < Check a_1.",
      "true",
      ": bool",
      "Coq < Check",
      "Coq <  a_1. (* 50% *)",
      "a_1",
      ": nat",
      "Coq < Check I.",
      "I",
      ": True",
    ]);
  });

  test("folds answers, at spaces on request", () => {
    const text = example("example#", "Check (plus O (pred O)).");
    expect(shown(convert(text, "-n", "10")).slice(0, 2)).toEqual(["(plus O (p", "red O))"]);
    expect(shown(convert(text, "-n", "10", "-w")).slice(0, 2)).toEqual(["(plus O", "(pred O))"]);
  });

  test("copies the rest byte for byte", () => {
    const { run, file } = folderWith({ "a.tex": Buffer.from(`é $x_1$\n${example("example", "Check é.")}`, "latin1") });
    run("coq-tex", ["-sl", "-small", "-hrule", "a.tex"]);
    expect(readFileSync(file("a.v.tex"), "latin1")).toMatch(
      /^é \$x_1\$\n\\begin\{small\}.*\\hrulefill.*Check~\\'\{e\}.*\\textsl\{\\texttt\{Error/s,
    );
  });

  test("refuses an environment without an end, and a toplevel that fails", () => {
    expect(convert("a\n\\begin{coq_eval}\nCheck O.\n").stderr).toContain("a.tex, line 2: this coq_eval is never ended");
    expect(convert(example("eval", "Check O."), "-image", "false")).toMatchObject({ status: 1, stdout: "" });
  });
});

describe("coqweb", () => {
  const A = "(* The first. *)\nInductive t : Set := c : t.\nSection s. Variable v : t. Definition w := v. End s.\n";
  const B = `Require A.
Section s. Variable v : t. Lemma own : v=v. Reflexivity. Qed. End s.
Lemma l : (w:t)w=w.
Proof. Intro c. Apply (t_ind [x:t]c=c (own c) c). Qed.
Definition e := (A.w c).
`;
  const links = (html) =>
    [...html.split('coqweb-index">Index</h1>')[0].matchAll(/<a href="([^"]*)" title/g)].map(([, href]) => href);
  const steps = (html) => {
    const { lines, steps } = JSON.parse(/application\/json">(.*?)<\/script>/.exec(html)[1]);
    return steps.map((goals) => goals.map((goal) => goal.map((line) => lines[line]).join(" |- ")));
  };
  const compiled = () => {
    const folder = folderWith({ "lib/A.v": A, "B.v": B });
    folder.run("coqc", ["-R", "lib", "P", "lib/A.v"]);
    return folder;
  };

  test("links names to their definitions, but not bound variables or hypotheses", () => {
    const { stdout } = compiled().run("coqweb", ["-html", "-R", "lib", "P", "B.v"]);
    expect(links(stdout).join(" ").replaceAll("lib/A.html", "A")).toBe("A A#t #s.v #s.v A#t A#t_ind A#t #own A#w A#c");
    expect(stdout.match(/<details>/g)).toHaveLength(2);
    expect(steps(stdout).slice(2)).toEqual([["(w:t)w=w"], ["(w:t)w=w"], ["c : t |- c=c"], []]);
  });

  test("a .g file, and one that does not check, keep their links and have no goals", () => {
    const { run, write } = compiled();
    run("gallina", ["B.v"]);
    const specification = run("coqweb", ["-html", "-R", "lib", "P", "B.g"]);
    expect([specification.stderr, links(specification.stdout).at(-1)]).toEqual(["", "lib/A.g.html#c"]);
    write("B.v", `${B}Check absent. (* "`);
    const { status, stdout, stderr } = run("coqweb", ["-html", "-R", "lib", "P", "B.v"]);
    expect([status, steps(stdout), links(stdout).at(-1)]).toEqual([0, [], "lib/A.html#c"]);
    expect(stderr).toContain('File "B.v", line 6');
  });

  test("writes a page for each module, and an index", () => {
    const { run, file } = compiled();
    run("coqweb", ["-d", "out/pages", "-R", "lib", "P", "lib/A.v", "B.v"]);
    const page = (name) => readFileSync(file(`out/pages/${name}.html`), "utf8");
    expect(links(page("B"))).toContain("P.A.html#t_ind");
    expect(page("P.A")).toContain('id="t_ind"');
    expect([...page("index").matchAll(/<li><a href="[^"]*">(\w+)/g)].map(([, name]) => name).join(" ")).toBe(
      "c e l own t w",
    );
  });

  test("links to the library's pages on request, and writes no file of the script's", () => {
    const { run, file } = folderWith({ "C.v": "Check plus. Write State s." });
    expect(links(run("coqweb", ["-html", "-library", "../lib/", "C.v"]).stdout)).toEqual([
      "../lib/Coq.Init.Peano.html#plus",
    ]);
    expect(existsSync(file("s.coq"))).toBe(false);
  });

  const TEXT = String.raw`(* 5% of a_b, A/\B <i> & $x_1$ in \emph{[f_g]} *)
Goal True. (* \input{x} </script> *) Auto. Save t.
(*i*) Check hidden. (*i*) (*i secret i*)
Comments "<script>$\end".`;

  test("text stays text in HTML", () => {
    const html = /<main>.*<\/main>/s.exec(folderWith({ "T.v": TEXT }).run("coqweb", ["-html", "T.v"]).stdout)[0];
    expect(html).toContain(
      '5% of a_b, A/\\B &lt;i&gt; &amp; <span class="formula">x<sub>1</sub></span> in <em><code>f_g</code></em>',
    );
    expect(html).not.toMatch(/<\/?script|hidden|secret/);
  });

  test("text stays text in LaTeX, apart from the author's own", () => {
    const { stdout } = folderWith({ "T.v": TEXT }).run("coqweb", ["T.v"]);
    const plain = stdout.replace(/\{\\ttfamily\\char\d+\}/g, "?");
    expect(plain).toContain(String.raw`5? of a?b, A/?B ?i? ? $x_1$ in \emph{{\coqname{f?g}}}`);
    expect(plain).toContain("?script???end?");
    expect(plain).not.toMatch(/\\input|hidden|secret/);
    expect(plain).toMatch(/\\label\{(coq:T:0)\}.*\\pageref\{\1\}/s);
  });
});

describe("coqtop -emacs", () => {
  const converse = (input, ...options) =>
    spawnSync(process.execPath, [program("coqtop"), "-q", "-emacs", ...options], { input, encoding: "latin1" });

  test("prompts once for each line, and marks goals", () => {
    const { stdout, stderr } = converse("Lemma l : True/\\True. Split.\nAbort. Check O.\n");
    expect(stderr).toBe("\nCoq < \xf9\nl < \xf9\nCoq < \xf9");
    expect(stdout).toMatch(/2 subgoals\s+\xfd=+\s+True\s+\xfdsubgoal 2 is:/);
  });

  test("with -numbered, counts accepted sentences and goes back", () => {
    const { stdout, stderr } = converse(
      "Axiom a : True. Lemma l\n: True. Check b.\nBackTo 0.\nBackTo 1.\nCheck a.\n",
      "-numbered",
    );
    expect(stderr.match(/\S+ \S+(?= <)/g)).toEqual(["0 Coq", "1+ Coq", "2 l", "0 Coq", "0 Coq", "0 Coq"]);
    expect(stdout).toMatch(/There is no state 1.*The reference a was not found/s);
  });
});
