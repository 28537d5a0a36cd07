import {
  type ElaborationOptions,
  type Expression,
  elaborateJudgment,
  elaborateType,
  type Judgment,
  type Reduction,
} from "@bantam/elaborator";
import type { Reference, Term } from "@bantam/kernel";
import { locating, Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { asVariable, expectName, expectString, isNode, nodeTree, type Tree, variableTree } from "@bantam/syntax";
import type { Binding } from "../clauses/bindings.ts";
import { hypotheses, hypothesis, type Tactic } from "../goals/goal.ts";
import { asIdentifier } from "./arguments.ts";
import { tacticOf } from "./interpreter.ts";
import { type NamedPattern, readNamedPattern } from "./named-patterns.ts";
import { readReduction, readReference, readTerm } from "./operands.ts";
import { guarded, type LanguageForm } from "./primitives.ts";
import { elaborating, expressionAt, storedExpression } from "./terms.ts";
import { type Bindings, bindVariable, findVariable, freshBindings, isArgument, type Value } from "./values.ts";

/** A part of a tactic as it was written, with the variables in force there. The tactic reads it when and where it needs it. */
export class Phrase {
  readonly tree: Tree;
  readonly variables: Bindings;
  private parts: readonly Phrase[] | undefined;

  constructor(tree: Tree, variables: Bindings) {
    this.tree = tree;
    this.variables = variables;
  }

  /** The name of the node, or `undefined` for a leaf. */
  get name(): string | undefined {
    return this.tree.kind === "node" ? this.tree.name : undefined;
  }

  get span(): Span | undefined {
    return this.tree.span;
  }

  /** A variable that holds a list gives its items, and one that holds a phrase, such as a pattern, gives that. */
  get children(): readonly Phrase[] {
    const { tree, variables: bindings } = this;
    if (this.parts) return this.parts;
    const parts: Phrase[] = [];
    for (const child of tree.kind === "node" ? tree.children : []) {
      const leaf = isNode(child, "IDENTIFIER") ? child.children[0] : child;
      const value = leaf.kind === "variable" ? findVariable(bindings, leaf.name) : undefined;
      if (value?.kind !== "list") parts.push(value?.kind === "phrase" ? value.phrase : new Phrase(child, bindings));
      else
        for (const item of value.items)
          parts.push(
            item.kind === "phrase" ? item.phrase : new Phrase(child, bindVariable(bindings, expectName(leaf), item)),
          );
    }
    this.parts = parts;
    return this.parts;
  }

  at(index: number): Phrase {
    const child = this.children.at(index);
    if (!child) throw new Refusal(`The tactic ${this.name ?? ""} needs more arguments`, this.span);
    return child;
  }

  /** The first child that is a node of this name. */
  find(name: string): Phrase | undefined {
    return this.children.find((child) => child.name === name);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** The name that the phrase is as written, if it is no more than one. */
  private writtenName(): string | undefined {
    const { tree } = this;
    if (tree.kind === "identifier") return tree.name;
    const stored = storedExpression(tree);
    if (stored && (stored.kind !== "term" || stored.term.kind !== "variable")) return undefined;
    const leaf = asVariable(isNode(tree, "COMMAND") || isNode(tree, "IDENTIFIER") ? tree.children[0] : tree);
    return leaf && expectName(leaf);
  }

  /** The value of the variable of the tactic language that the phrase is, if it is one. */
  value(): Value | undefined {
    const name = this.writtenName();
    return name === undefined ? undefined : findVariable(this.variables, name);
  }

  /** The identifier that the phrase is or holds, if any. It need not denote anything. */
  asName(): string | undefined {
    const value = this.value();
    if (!value) return this.writtenName();
    if (value.kind !== "untyped") return isArgument(value) ? asIdentifier(value) : undefined;
    return value.expression.kind === "term" ? asIdentifier(value.expression) : undefined;
  }

  /** The number that the phrase is or holds, if any. */
  asInteger(): number | undefined {
    const value = this.value();
    if (value) return value.kind === "integer" ? value.value : undefined;
    const leaf = isNode(this.tree, "COMMAND") ? this.tree.children[0] : this.tree;
    if (leaf.kind === "number") return leaf.value;
    const digits = isNode(leaf, "NUMERAL") ? expectString(leaf.children[0]) : "";
    return /^\d+$/.test(digits) ? Number(digits) : undefined;
  }

  private expected<Item>(item: Item | undefined, wanted: string): Item {
    if (item !== undefined) return item;
    const subject = this.value() ? `The variable ${this.writtenName()} must hold` : "This argument must be";
    throw new Refusal(`${subject} ${wanted}`, this.span);
  }

  identifier(): string {
    return this.expected(this.asName(), "an identifier");
  }

  integer(): number {
    return this.expected(this.asInteger(), "a number");
  }

  identifierOrInteger(): string | number {
    return this.expected(this.asInteger() ?? this.asName(), "an identifier or a number");
  }

  string(): string {
    const value = this.value();
    return value?.kind === "string" ? value.value : expectString(this.tree);
  }

  /** The name of a hypothesis that the goal has. */
  hypothesis(goal: Scope): string {
    return locating(this.span, () => hypothesis(goal, this.expected(this.asName(), "a hypothesis")).name);
  }

  reference(goal: Scope): Reference {
    return readReference({ goal, bindings: this.variables }, this.tree);
  }

  term(goal: Scope, options?: ElaborationOptions): Term {
    return readTerm({ goal, bindings: this.variables }, this.tree, options);
  }

  judgment(goal: Scope, options?: ElaborationOptions): Judgment {
    return elaborating({ goal, bindings: this.variables }, this.tree, options, elaborateJudgment);
  }

  type(goal: Scope, options?: ElaborationOptions): Term {
    return elaborating({ goal, bindings: this.variables }, this.tree, options, elaborateType);
  }

  /** The term with its names resolved, before typing. */
  expression(goal: Scope): Expression {
    return expressionAt({ goal, bindings: this.variables }, this.tree);
  }

  pattern(goal: Scope): NamedPattern {
    return readNamedPattern({ goal, bindings: this.variables }, this.tree);
  }

  reduction(goal: Scope): Reduction {
    return readReduction({ goal, bindings: this.variables }, this.tree);
  }

  /** The tactic under `TACTIC`, or under `BY`. */
  tactic(): Tactic {
    const isWrapped = this.name === "BY" || this.name === "TACTIC";
    return isWrapped ? this.at(0).tactic() : tacticOf(this.variables, this.tree);
  }

  /** The numbers of `(AT …)`. If they are negative, all the others are meant. */
  occurrences(): number[] {
    const numbers = this.children.map((child) => child.integer());
    return numbers[0] < 0 ? numbers.map((number) => -Math.abs(number)) : numbers;
  }

  /** The items of `(BINDINGS …)`, with their terms unread. */
  lazyBindings(): { readonly label: string | number | undefined; readonly value: Phrase }[] {
    return this.children.map((item) => {
      if (item.children.length === 1) return { label: undefined, value: item.at(0) };
      // The label names a variable of the lemma, which may be spelt like a variable that holds a term.
      const label = item.at(0);
      const isHeld = label.tree.kind === "number" || /^(identifier|integer)$/.test(label.value()?.kind ?? "");
      return { label: isHeld ? label.identifierOrInteger() : expectName(label.tree), value: item.at(1) };
    });
  }

  bindings(goal: Scope, options?: ElaborationOptions): Binding[] {
    return this.lazyBindings().map(({ label, value }): Binding => {
      const term = value.term(goal, options);
      if (label === undefined) return { kind: "positional", term };
      return typeof label === "string"
        ? { kind: "named", name: label, term }
        : { kind: "numbered", index: label, term };
    });
  }
}

/** A phrase outside any tactic, so without variables. */
export function phraseOf(tree: Tree): Phrase {
  return new Phrase(tree, freshBindings(undefined));
}

/** A tactic that reads its own node. Called by its name, it gets a variable for each argument. */
export function phraseTactic(name: string, run: (call: Phrase) => Tactic): LanguageForm {
  const form: LanguageForm = {
    name,
    isBlameless: true,
    evaluate: ({ bindings }, node) => ({
      kind: "tactic",
      tree: node,
      tactic: guarded(form, bindings.policies, () => run(new Phrase(node, bindings))),
    }),
    run({ all }) {
      const names = all.map((_, index) => `argument ${index + 1}`);
      const bindings = all.reduce(
        (outer, value, at) => bindVariable(outer, names[at], value),
        freshBindings(undefined),
      );
      const leaves = names.map((leaf) => variableTree(leaf));
      return run(new Phrase(nodeTree(name, leaves), bindings));
    },
  };
  return form;
}

/** One place of an `in` clause. */
export interface Place {
  /** `undefined` for the conclusion. */
  readonly hypothesis: string | undefined;
  /** Of a local definition. */
  readonly part: "both" | "type" | "value";
  /** None means all. */
  readonly occurrences: readonly number[];
  /** Whether it is one of those that `*` stands for. */
  readonly isImplied: boolean;
}

const CONCLUSION: Place = { hypothesis: undefined, part: "both", occurrences: [], isImplied: false };

/** The places of `(IN …)`, the conclusion last. Without a clause, there is the conclusion alone. */
export function placesOf(clause: Phrase | undefined, goal: Scope): Place[] {
  if (!clause) return [CONCLUSION];
  const isImplied = clause.has("ALL_HYPOTHESES");
  return clause.children.flatMap((item): Place[] => {
    const occurrences = item.find("AT")?.occurrences() ?? [];
    if (item.name === "CONCLUSION") return [{ ...CONCLUSION, occurrences, isImplied }];
    if (item.name === "ALL_HYPOTHESES")
      return hypotheses(goal).map(({ name }) => ({ ...CONCLUSION, hypothesis: name, isImplied }));
    const part = item.at(0).string() as Place["part"];
    const names = item.children.slice(1).filter(({ name }) => name !== "AT");
    return names.map((name) => ({ hypothesis: name.hypothesis(goal), part, occurrences, isImplied }));
  });
}
