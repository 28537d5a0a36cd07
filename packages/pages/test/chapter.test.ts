import { expect, test } from "vitest";
import { chapterBody } from "../src/publish/chapter.ts";
import { V7, V8 } from "./languages.ts";

const shown = (source, language = V8) =>
  chapterBody(language, source)
    .html.replace(/ (before|after)="[^"]*"|<\/?pre>(?=<\/bantam)|(?<=proof[^>]*>)<pre>/g, "")
    .replace(/>\n</g, "><")
    .replaceAll("bantam-proof", "proof");

test.each([
  ["(** ** A [b]\n  text *)", '<h2 id="a-b">A <code>b</code></h2><p>text</p>'],
  ["(** * A *) (** * A *)", '<h1 id="a">A</h1><h1 id="a-2">A</h1>'],
  ["(** [f [1] _ _] [ x *)", "<p><code>f [1] _ _</code> [ x</p>"],
  ["(** _a [b] c_, x_y_z, _d *)", "<p><em>a <code>b</code> c</em>, x_y_z, _d</p>"],
  ["(** _[b]_ and _(c)_. *)", "<p><em><code>b</code></em> and <em>(c)</em>.</p>"],
  ["(** a\n\n b\n ----- *)", "<p>a</p><p>b</p><hr>"],
  [
    "(** a\n - b\n\n   c\n   - d\n - e\n f *)",
    "<p>a</p><ul><li><p>b</p><p>c</p><ul><li><p>d</p></li></ul></li><li><p>e</p></li></ul><p>f</p>",
  ],
  ["(** - a\n    - b *)", "<ul><li><p>a</p></li><li><p>b</p></li></ul>"],
  ["(** a\n[[\n  - b\n   _c_\n]]\nd *)", "<p>a</p><pre>- b\n _c_</pre><p>d</p>"],
  ["(**\n - a\n<<\n[b]\n>>\n   c << _d_ >> *)", "<ul><li><p>a</p><pre>[b]</pre><p>c <code>_d_</code></p></li></ul>"],
  ["(** 5% to 7%, $1 or $2, ## %\\emph{%a%}% *)", "<p>5% to 7%, $1 or $2, # a</p>"],
  ["(** printing -> %\\to% *) (* ==== *)", ""],
  ["(* a *) Check (** b *) 0. (** c *)", "<proof>(* a *) Check (** b *) 0.</proof><p>c</p>"],
  ["Goal True. (** a *) auto. Qed.", "<proof>Goal True.</proof><p>a</p><proof>auto. Qed.</proof>"],
  ["Goal True. (** a *) Admitted.", "<proof>Goal True. (** a *) Admitted.</proof>"],
  [
    "(* begin hide *) A. (** b *) (* begin show *) C. (* end show *) (* end hide *) D.",
    "<proof hidden>A.</proof><proof>C.</proof><proof>D.</proof>",
  ],
  [
    "(* end details *) (* begin details : <a> *) B.",
    "<details><summary>&lt;a&gt;</summary><proof>B.</proof></details>",
  ],
  ["A. (** never closed", "<proof>A. (** never closed</proof>"],
])("%j", (source, html) => expect(shown(source)).toBe(html));

test("text from the source stays text", () => {
  const bad = '"></pre><script>&amp;"';
  const source = `(** * ${bad}\n #<script># [${bad}] _${bad}_\n<<\n${bad}\n>> *) Check ${bad}. (** ${bad} *)`;
  const { html } = chapterBody(V8, source);
  expect(html).not.toContain("<script");
  expect(html.match(/&amp;amp;/g)).toHaveLength(11);
});

test("V7's strings are read by its own rules", () => {
  expect(shown('A "\\" (** b *)". (** c *)', V7)).toBe("<proof>A &quot;\\&quot; (** b *)&quot;.</proof><p>c</p>");
});
