import {
  type Binder,
  type CoFix,
  type Fix,
  freshName,
  functionBinders,
  normalBetaIota,
  Refusal,
  type Scope,
  sortFamilyOf,
  type Term,
  typeOf,
  under,
} from "@bantam/sdk";
import type { Addresses } from "./addresses.ts";
import { type Content, type Element, element } from "./elements.ts";

/** The proofs whose types are exported: those that are neither atoms nor casts. */
const TYPED: readonly Term["kind"][] = ["lambda", "let", "application", "case", "fix", "cofix"];

/** Writes the terms of one document, and numbers their nodes. */
export class TermWriter {
  /** The type of each proof that has been written, by the identifier of its node. */
  readonly innerTypes: { readonly id: string; readonly scope: Scope; readonly type: Term }[] = [];
  private count = 0;
  private readonly prefix: "i" | "t";
  private readonly addresses: Addresses;
  private readonly holeType: (id: number) => Term | undefined;

  constructor(prefix: "i" | "t", addresses: Addresses, holeType: (id: number) => Term | undefined) {
    [this.prefix, this.addresses, this.holeType] = [prefix, addresses, holeType];
  }

  nextId(): string {
    return `${this.prefix}${this.count++}`;
  }

  wrap(tag: string, scope: Scope, term: Term, attributes: Element["attributes"] = {}): Element {
    return element(tag, attributes, this.term(scope, term));
  }

  /** The type of a run of abstractions is that of its first, so the inner ones get none. */
  term(scope: Scope, term: Term, isInnerLambda = false): Content {
    return () => {
      scope.workspace.poll();
      const id = this.nextId();
      const node = this.node(scope, term);
      if (term.kind === "sort" || term.kind === "inductive") return { ...node, attributes: { ...node.attributes, id } };
      if (term.kind === "product")
        return { ...node, attributes: { type: sortFamilyOf(scope, term, this.holeType), id } };
      const type = typeOf(scope, term, this.holeType);
      const sort = sortFamilyOf(scope, type, this.holeType);
      if (sort === "Prop" && this.prefix === "i" && TYPED.includes(term.kind) && !isInnerLambda)
        this.innerTypes.push({ id, scope, type: normalBetaIota(scope, type) });
      return { ...node, attributes: { sort, ...node.attributes, id } };
    };
  }

  /** No two binders on a path have one name. */
  private target(tag: string, scope: Scope, { name, type, value }: Binder, body: Term, isInnerLambda = false): Element {
    const binder = name && freshName(name, new Set(scope.context.binders().flatMap((outer) => outer.name ?? [])));
    return element(tag, { binder }, this.term(under(scope, { name: binder, type, value }), body, isInnerLambda));
  }

  private functions(scope: Scope, term: Fix | CoFix): Element[] {
    const inner = under(scope, functionBinders(term));
    return term.functions.map(({ name = "_", type, body }, index) =>
      element(
        term.kind === "fix" ? "FixFunction" : "CofixFunction",
        { name, recIndex: term.kind === "fix" ? term.decreasing[index] : undefined },
        this.wrap("type", scope, type),
        this.wrap("body", inner, body),
      ),
    );
  }

  private node(scope: Scope, term: Term): Element {
    const typeAddress = (name: string): { uri: string; noType: number } => {
      const { term: reference, position } = scope.context.environment.inductive(name);
      return { uri: this.addresses.uri(reference), noType: position };
    };
    switch (term.kind) {
      case "bound":
        return element("REL", { value: term.index + 1, binder: scope.context.binder(term.index).name ?? "_" });
      case "variable":
        return element("VAR", { relUri: `${this.addresses.distance(term.name)},${term.name}` });
      case "meta":
        return element("META", { no: term.id });
      case "existential":
        throw new Refusal(`The XML format has no place for the existential variable ?${term.id}. Solve it first.`);
      case "sort":
        return element("SORT", { value: term.sort.family });
      case "cast":
        return element("CAST", {}, this.wrap("term", scope, term.term), this.wrap("type", scope, term.type));
      case "let":
        return element(
          "LETIN",
          {},
          this.wrap("term", scope, term.value),
          this.target("letintarget", scope, term, term.body),
        );
      case "product":
      case "lambda": {
        const continues = term.kind === "lambda" && term.body.kind === "lambda";
        const target = this.target("target", scope, { name: term.name, type: term.domain }, term.body, continues);
        return element(
          term.kind === "product" ? "PROD" : "LAMBDA",
          {},
          this.wrap("source", scope, term.domain),
          target,
        );
      }
      case "application":
        return element("APPLY", {}, ...[term.head, ...term.args].map((part) => this.term(scope, part)));
      case "constant":
        return element("CONST", { uri: this.addresses.uri(term) });
      case "inductive":
        return element("MUTIND", typeAddress(term.name));
      case "constructor":
        return element("MUTCONSTRUCT", { ...typeAddress(term.inductive), noConstr: term.index + 1 });
      case "case": {
        const { uri, noType } = typeAddress(term.inductive);
        const head = [
          this.wrap("patternsType", scope, term.predicate),
          this.wrap("inductiveTerm", scope, term.scrutinee),
        ];
        return element(
          "MUTCASE",
          { uriType: uri, noType },
          ...head,
          ...term.branches.map((branch) => this.wrap("pattern", scope, branch)),
        );
      }
      case "fix":
      case "cofix":
        return element(term.kind.toUpperCase(), { noFun: term.index }, ...this.functions(scope, term));
    }
  }
}
