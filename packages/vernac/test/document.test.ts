import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { library } from "../../../test-support/script.js";
import { Interruption } from "../../kernel/dist/host.js";
import { nodePlatform } from "../../project/dist/index.js";
import { type DocumentOptions, IncrementalDocument, LimitReached, type OutlineItem, outlineOf } from "../dist/index.js";

const platform = nodePlatform({ packages: [library] });

function finish(document: IncrementalDocument): number {
  let count = 0;
  while (document.checkNext()) count++;
  return count;
}

function open(text: string, options: Partial<DocumentOptions> = {}): IncrementalDocument {
  const document = new IncrementalDocument({ platform, ...options });
  document.edit(text);
  return document;
}

function checked(text: string, options: Partial<DocumentOptions> = {}): IncrementalDocument {
  const document = open(text, options);
  finish(document);
  return document;
}

const statuses = (document: IncrementalDocument): string => document.sentences.map(({ status }) => status).join(" ");

const marks = (document: IncrementalDocument): string[] =>
  document.sentences
    .flatMap(({ diagnostics }) => diagnostics)
    .map(({ span, severity, message }) => {
      const place = document.text.slice(span.start, span.end);
      return severity === "error" ? `error at ${place}` : `${place} ${message}`;
    });

const lastAnswer = (document: IncrementalDocument): string | undefined =>
  document.sentences.at(-1)?.messages[0]?.text.replace(/\s+/g, " ");

const BAD = "Lemma bad : False. Exact I. Auto. Qed. ";
const LOOP = "Goal True. Repeat (Cut True; [Intro; Clear H | Idtac]). ";

describe("editing", () => {
  it("checks again only from the changed sentence", () => {
    const document = checked("Definition a := O. Definition b := a. Check b.");
    document.edit("Definition a := O. Definition b := true. Check b.");
    expect(finish(document)).toBe(2);
    expect(lastAnswer(document)).toBe("b : bool");
    document.edit(`${document.text}\n`);
    expect(finish(document)).toBe(0);
  });

  it("reads a sentence again when its dot becomes part of a name, or arrives", () => {
    const document = checked("Check Peano.");
    document.edit("Check Peano.plus");
    finish(document);
    document.edit("Check Peano.plus .");
    finish(document);
    expect(statuses(document)).toBe("checked");
  });

  it("gives after any edits what a fresh document gives", () => {
    const pieces = ["Lemma a : True.", "Goal False.", "Auto.", "Exact a.", "Qed.", "Save b.", "Abort.", "Section s."];
    const piece = fc.constantFrom(...pieces, "End s.", "Check a", ".", " ", " ", "(*", "*)", '"', "Proof I.", "Undo.");
    const document = open("");
    fc.assert(
      fc.property(fc.array(piece), fc.array(piece), fc.array(piece), (start, first, second) => {
        for (const end of [first, second]) {
          document.edit(start.join(" ") + end.join(" "));
          finish(document);
        }
        expect(document.sentences).toEqual(checked(document.text).sentences);
        expect(JSON.stringify(document.sentences)).not.toContain("Anomaly");
      }),
      { numRuns: 60 },
    );
  });

  it("names the module after its file, and lists what is left open", () => {
    const document = checked("Definition a := O. Check Mine.a. Section s. Goal True.", { file: "/nowhere/Mine.v" });
    expect(marks(document)).toEqual([]);
    expect(document.unfinished().map(({ message }) => message)).toEqual([
      expect.stringContaining("section s"),
      expect.stringContaining("proof of Unnamed_thm"),
    ]);
  });

  it("refuses Quit and goes on", () => {
    expect(statuses(checked("Quit. Check O."))).toBe("failed checked");
  });
});

describe("a failed proof", () => {
  it("has one error, and its lemma is marked wherever it is used", () => {
    const document = checked(`${BAD}Lemma next : O=(S O). Elim bad. Qed. Definition last := next. Check I.`);
    expect(statuses(document)).toBe("checked failed skipped unproved checked checked checked checked checked");
    expect(marks(document).slice(1)).toEqual([
      "Qed. bad is unproved.",
      "bad bad is unproved.",
      "Qed. next rests on bad, which is unproved.",
      "next next rests on bad, which is unproved.",
    ]);
  });

  it("is marked when a hint brings it in, and after its section", () => {
    const document = checked(`Section s. ${BAD}End s. Hints Resolve bad. Lemma other : False. Auto. Qed.`);
    expect(marks(document).at(-1)).toBe("Qed. other rests on bad, which is unproved.");
  });

  it.each([
    "Lemma bad : False. Qed.",
    "Lemma bad : False. Proof I.",
    "Lemma bad : False. Apply (. Qed.",
    "Lemma bad : False. Intros x Qed. Goal True. Abort.",
    "Lemma bad : False := Proof Exact I. Qed.",
    "Goal False. Fail. Save bad.",
    "Definition bad : False. Fail. Defined.",
    "Section s. Local bad : False. Fail. Defined.",
  ])("leaves a lemma that can be used: %s", (proof) => {
    const found = marks(checked(`${proof} Check bad.`));
    expect(found.filter((mark) => mark.startsWith("error"))).toHaveLength(1);
    expect(found.at(-1)).toMatch(/^bad bad .*unproved/);
  });

  it("keeps the section hypotheses that its script uses", () => {
    const section = "Section s. Variables A,B,C:Prop. Hypothesis a:A. Hypothesis b:B. Hypothesis c:C.";
    const document = checked(`${section} Lemma l : A/\\B. Split. Assumption. Fail. Exact b. Qed. End s. Check l.`);
    expect(lastAnswer(document)).toBe("l : (A,B:Prop)A->B->A/\\B");
  });

  it("is skipped whole when its statement fails", () => {
    expect(statuses(checked("Lemma l : nope. Auto. Qed. Check O."))).toBe("failed skipped skipped checked");
  });

  it("is mended by Restart, and not harmed by a failed query", () => {
    const document = checked("Goal True. Fail. Restart. Check nope. Auto. Qed.");
    expect(statuses(document)).toBe("checked failed checked failed checked checked");
  });

  it("never reaches a file", () => {
    const written: string[] = [];
    const options = { platform: { ...platform, write: (path: string) => void written.push(path) } };
    const document = checked(`Write State "/early". ${BAD}Write Module Top. Write State "/late".`, options);
    expect(statuses(document)).toMatch(/^checked .* failed failed$/);
    expect(document.queryAt(Infinity, 'Write State "/query".').failure?.message).toContain("unproved");
    expect(written).toEqual([expect.stringContaining("early")]);
  });
});

describe("interruptions", () => {
  const pollThrowing = (error: Error): { poll: () => void; onSentence: () => void } => {
    let polls = 0;
    return {
      onSentence: () => (polls = 0),
      poll() {
        if (++polls > 5000) throw error;
      },
    };
  };

  it("cancel a sentence and leave the document as it was", () => {
    const document = open(LOOP, pollThrowing(new Interruption("edited")));
    expect(() => finish(document)).toThrow("edited");
    expect(statuses(document)).toBe("checked");
    document.edit("Goal True. Auto. Qed.");
    expect(finish(document)).toBe(2);
  });

  it("fail one sentence at a limit, or on request", () => {
    const limited = checked(`${LOOP}Qed. Check O.`, pollThrowing(new LimitReached("Stopped.")));
    const stopped = open(limited.text);
    stopped.checkNext();
    stopped.failNext("Stopped.");
    finish(stopped);
    expect(statuses(limited)).toBe("checked failed unproved checked");
    expect(stopped.sentences).toEqual(limited.sentences);
  });

  it("let a sentence wait for a resource", () => {
    let isFetched = false;
    const read = (path: string): Uint8Array => {
      if (path.endsWith("/Bool.vo") && !isFetched) throw new Interruption(path);
      return platform.read(path);
    };
    const document = open("Require Bool. Check andb.", { platform: { ...platform, read } });
    expect(() => document.checkNext()).toThrow("Bool.vo");
    isFetched = true;
    finish(document);
    expect(statuses(document)).toBe("checked checked");
  });
});

describe("questions", () => {
  const text = `Require Le.
    Fixpoint twice [pred:nat] : nat := Cases pred of O => O | (S k) => (S (S (twice k))) end.
    Lemma same : (plus:bool)plus=plus. Intros flag. Case flag; Auto. Qed.
    Check (le_trans (twice O)).`;
  const document = checked(text);
  const at = (part: string): ReturnType<typeof document.symbolAt> => document.symbolAt(text.indexOf(part) + 1);

  it("shows the goals between sentences", () => {
    expect(document.goalsAt(text.indexOf("Case flag"))).toEqual({
      name: "same",
      goals: [{ hypotheses: [{ name: "flag", type: "bool" }], conclusion: "flag=flag" }],
    });
    expect(document.goalsAt(text.length)).toBeUndefined();
  });

  it("types globals, hypotheses and bound variables", () => {
    expect(at("twice O")).toMatchObject({ type: "nat->nat", origin: { span: { start: text.indexOf("twice") } } });
    expect(at("same")?.type).toBe("(plus:bool)plus=plus");
    expect([at("flag."), at("flag;")].map((found) => found?.type)).toEqual(["bool", "bool"]);
    expect([at("plus:"), at("plus="), at("pred of")].map((found) => found?.type)).toEqual(["bool", "bool", "nat"]);
  });

  it("finds a name and a module in the library's source", () => {
    const { origin } = at("le_trans") ?? {};
    expect(origin?.file).toMatch(/Arith.Le\.v$/);
    expect(origin?.text.slice(origin.span.start, origin.span.end)).toBe("le_trans");
    expect(at("Le.")?.origin?.file).toBe(origin?.file);
  });

  it("completes hypotheses, globals, qualified names and modules", () => {
    const complete = (source: string): string[] =>
      checked(source)
        .completionsAt(source.length)
        .names.map(({ name }) => name);
    expect(complete("Goal (flag:bool)True. Intros. Case fla")).toEqual(["flag"]);
    expect(complete("Check Peano.plus_n_S")).toEqual(["Peano.plus_n_Sm"]);
    expect(complete("Require Peano_d")).toEqual(["Peano_dec"]);
  });

  it("runs a query and forgets it", () => {
    expect(document.queryAt(text.length, "Definition z := O. Check z.").messages[0].text).toContain("nat");
    expect(document.queryAt(text.length, "Check z.").failure).toBeDefined();
  });
});

it("outlines a text without checking it", () => {
  const shown = ({ name, children }: OutlineItem): string =>
    children.length > 0 ? `${name}(${children.map(shown).join(" ")})` : name;
  const text = `(* Lemma no : x. *) Section s. Variables a,b:nat; c:Set.
    Inductive t [x:=O] : Set := l : {y:nat | y=y} -> t | r : t with u : Set := m : u. End s.
    Record p : Set := mk { f : nat; g : bool }. Tactic Definition go := Auto. Lemma z : nope. Auto. Qed.`;
  const outline = outlineOf(text);
  expect(outline.map(shown)).toEqual(["s(a b c t(l r) u(m))", "p(mk f g)", "go", "z"]);
  expect(text.slice(outline[3].span.start, outline[3].span.end)).toBe("Lemma z : nope. Auto. Qed.");
});

it("runs a command of a plugin on demand, even inside a broken proof", () => {
  const withExtraction = nodePlatform({ packages: [library, `${library}/../extraction`] });
  const document = checked("Lemma l : False. Exact I. Extraction nowhere. Qed.", { platform: withExtraction });
  expect(JSON.stringify(document.sentences)).toContain("nowhere was not found");
});
