import {
  type Application,
  type Binder,
  betaApply,
  type Case,
  type CoFix,
  type Context,
  type Fix,
  familyOf,
  functionBinders,
  headNormalForm,
  type InductiveInfo,
  inferType,
  instantiateProducts,
  type Lambda,
  type Let,
  lift,
  makeBound,
  type Name,
  occursBound,
  PersistentMap,
  type Product,
  spine,
  type Telescope,
  type Term,
} from "@bantam/kernel";
import { box, type Document, lineBreak, separated, space } from "@bantam/syntax";
import { checkTodaysGuard } from "./guard.ts";
import { Inexpressible, identifier, type ModuleNames } from "./names.ts";

/** What all the terms of one declaration are written with. */
export interface Dictionary {
  readonly names: ModuleNames;
  /** The types being declared, which are written by their base names. */
  readonly block: readonly string[];
  readonly isLeftOut: (name: string) => boolean;
  /** Whether to write a block even if today's Coq will find it unguarded. */
  readonly ignoresGuards?: boolean;
}

const indented = lineBreak(1, 2);
export const phrase = (...parts: Document[]): Document => box("hov", 2, separated(space, parts));

/** A function's body, with the names that its abstractions suggest, once it has been given `count` variables. */
function openFunction(term: Term, count: number): { names: Name[]; body: Term } {
  const names: Name[] = [];
  let body = term;
  for (; names.length < count && body.kind === "lambda"; body = body.body) names.push(body.name);
  const missing = Array.from({ length: count - names.length }, (_, at) => makeBound(count - names.length - 1 - at));
  return { names, body: betaApply(lift(body, missing.length), missing) };
}

/** The first products of a type, up to `limit` of them, with local definitions expanded. */
function productsOf(context: Context, type: Term, limit = Infinity): Telescope {
  const binders: Binder[] = [];
  let body = type;
  while (binders.length < limit) {
    body = headNormalForm(context.pushAll(binders), body);
    if (body.kind !== "product") break;
    binders.push({ name: body.name, type: body.domain });
    body = body.body;
  }
  return { binders, body };
}

/** Coq 7.2 lets a program analyse a proof that holds a proposition. Today's Coq wants it to hold only proofs. */
function checkElimination(context: Context, { name, family, parameterCount, constructors }: InductiveInfo): void {
  if (family !== "Prop" || constructors.length !== 1) return;
  const { binders } = productsOf(context, constructors[0].type);
  const isProof = ({ type }: Binder, at: number): boolean => {
    const inner = context.pushAll(binders.slice(0, at));
    return at < parameterCount || familyOf(headNormalForm(inner, inferType(inner, type))) === "Prop";
  };
  if (!binders.every(isProof)) {
    throw new Inexpressible(`it builds data from a proof of ${name}, which holds a proposition or a predicate`);
  }
}

/** Writes fully explicit terms in the syntax of today's Coq. One writer knows the binders of one place. */
export class TermWriter {
  constructor(
    private readonly dictionary: Dictionary,
    private readonly context: Context,
    private readonly bound: PersistentMap<string | number, string> = PersistentMap.empty(),
  ) {}

  /** Documents are built on demand, so that the depth of a term costs no stack. */
  term(term: Term): Document {
    return () => this.node(term);
  }

  /** `(x : A)` for each binder, and the writer under them. */
  telescope(binders: readonly Binder[]): { documents: Document[]; inner: TermWriter } {
    const documents: Document[] = [];
    const inner = binders.reduce<TermWriter>((outer, binder) => {
      const next = outer.under(binder);
      documents.push(box("hov", 1, "(", next.nameOf(0), " :", space, outer.term(binder.type), ")"));
      return next;
    }, this);
    return { documents, inner };
  }

  private under(binder: Binder): TermWriter {
    const { depth } = this.context;
    const wished = identifier(binder.name === "_" ? "x" : (binder.name ?? "x"));
    let name = wished;
    for (let suffix = 0; this.bound.has(name) || this.dictionary.names.isGlobal(name); suffix++) {
      name = `${wished}${suffix < 3 ? suffix : depth + suffix}`;
    }
    return new TermWriter(this.dictionary, this.context.push(binder), this.bound.set(name, name).set(depth, name));
  }

  private underAll(binders: readonly Binder[], names: readonly Name[]): { variables: string[]; inner: TermWriter } {
    const named = binders.map((binder, at) => ({ ...binder, name: names[at] ?? binder.name }));
    const inner = named.reduce<TermWriter>((outer, binder) => outer.under(binder), this);
    return { variables: binders.map((_, at) => inner.nameOf(binders.length - 1 - at)), inner };
  }

  private nameOf(index: number): string {
    const name = this.bound.get(this.context.depth - 1 - index);
    if (name === undefined) throw new Inexpressible("it has an unbound variable");
    return name;
  }

  private global(name: string): string {
    const { names, block, isLeftOut } = this.dictionary;
    if (isLeftOut(name)) throw new Inexpressible(`it uses ${name}`);
    return block.includes(name) ? names.declared(name) : names.reference(name);
  }

  private atom(term: Term): Document {
    const isAtomic = ["bound", "sort", "constant", "inductive", "constructor", "cast"].includes(term.kind);
    return isAtomic ? this.term(term) : ["(", this.term(term), ")"];
  }

  /** A term before `with`, which a term that ends in a block would take for its own. */
  private closed(term: Term): Document {
    return term.kind === "application" || term.kind === "case" ? this.term(term) : this.atom(term);
  }

  private node(term: Term): Document {
    switch (term.kind) {
      case "bound":
        return this.nameOf(term.index);
      case "sort":
        return term.sort.family;
      case "constant":
      case "inductive":
        return this.global(term.name);
      case "constructor":
        return this.constructorName(this.context.environment.inductive(term.inductive), term.index);
      case "cast":
        return box("hov", 1, "(", this.atom(term.term), space, ": ", this.term(term.type), ")");
      case "application":
        return this.application(term);
      case "product":
        return occursBound(term.body, 0) ? this.binding(term) : this.arrow(term);
      case "lambda":
        return this.binding(term);
      case "let":
        return this.localDefinition(term);
      case "case":
        return this.match(term);
      case "fix":
      case "cofix":
        return this.block(term);
      case "variable":
      case "meta":
      case "existential":
        throw new Inexpressible("it is not closed");
    }
  }

  private constructorName({ name, constructors }: InductiveInfo, index: number): string {
    this.global(name);
    return this.global(constructors[index].name);
  }

  private application({ head, args }: Application): Document {
    return phrase(this.atom(head), ...args.map((argument) => this.atom(argument)));
  }

  private arrow({ domain, body }: Product): Document {
    const left = domain.kind === "application" ? this.term(domain) : this.atom(domain);
    return box("hov", 0, left, " ->", space, this.term(lift(body, -1, 1)));
  }

  private binding(term: Product | Lambda): Document {
    const binders: Binder[] = [];
    let body: Term = term;
    for (; body.kind === term.kind && (body.kind === "lambda" || occursBound(body.body, 0)); body = body.body) {
      binders.push({ name: body.name, type: body.domain });
    }
    const { documents, inner } = this.telescope(binders);
    const heading = term.kind === "lambda" ? phrase("fun", ...documents, "=>") : [phrase("forall", ...documents), ","];
    return box("hov", 0, heading, indented, inner.term(body));
  }

  private localDefinition({ name, value, type, body }: Let): Document {
    const inner = this.under({ name, type, value });
    const heading = phrase(`let ${inner.nameOf(0)} :`, this.term(type), ":=", this.term(value), "in");
    return box("hv", 0, heading, space, inner.term(body));
  }

  private match(term: Case): Document {
    const inductive = this.context.environment.inductive(term.inductive);
    const { parameters, matched } = this.matchedType(term, inductive);
    const wildcards = parameters.map(() => "_");
    const branches = term.branches.map((branch, index) => {
      const fields = productsOf(
        this.context,
        instantiateProducts(inductive.constructors[index].type, parameters),
      ).binders;
      const { names, body } = openFunction(branch, fields.length);
      const { variables, inner } = this.underAll(fields, names);
      const pattern = phrase("|", this.constructorName(inductive, index), ...wildcards, ...variables, "=>");
      return [space, box("hov", 2, pattern, space, inner.term(body))];
    });
    return box("hv", 0, phrase("match", this.closed(term.scrutinee), ...matched, "with"), branches, space, "end");
  }

  /** The `as`, `in` and `return` clauses. */
  private matchedType(term: Case, inductive: InductiveInfo): { parameters: readonly Term[]; matched: Document[] } {
    const { context } = this;
    const { binders, body: sort } = productsOf(context, inferType(context, term.predicate));
    if (familyOf(sort) !== "Prop") checkElimination(context, inductive);
    const { names, body } = openFunction(term.predicate, binders.length);
    const { variables, inner } = this.underAll(binders, names);
    const parameters = spine(headNormalForm(context, inferType(context, term.scrutinee))).args.slice(
      0,
      inductive.parameterCount,
    );
    const indices = variables.slice(0, inductive.indices.length);
    const matched: Document[] = [`as ${variables.at(indices.length) ?? "_"}`];
    if (indices.length > 0)
      matched.push(phrase("in", this.global(inductive.name), ...parameters.map(() => "_"), ...indices));
    return { parameters, matched: [...matched, phrase("return", inner.atom(body))] };
  }

  private block(term: Fix | CoFix): Document {
    if (!this.dictionary.ignoresGuards) checkTodaysGuard(this.context, term);
    const { variables, inner } = this.underAll(functionBinders(term), []);
    const functions = term.functions.map(({ type, body }, at) => {
      const count = term.kind === "fix" ? term.decreasing[at] + 1 : 0;
      return inner.recursiveFunction(
        `${at === 0 ? term.kind : "with"} ${variables[at]}`,
        lift(type, variables.length),
        body,
        count,
      );
    });
    return box(
      "hv",
      0,
      separated(space, variables.length > 1 ? [...functions, `for ${variables[term.index]}`] : functions),
    );
  }

  /** Today's Coq takes the arguments, up to the decreasing one, before the colon. */
  recursiveFunction(heading: string, type: Term, definition: Term, count: number): Document {
    const { binders, body: result } = productsOf(this.context, type, count);
    const { names, body } = openFunction(definition, count);
    const { documents, inner } = this.telescope(
      binders.map((binder, at) => ({ ...binder, name: names[at] ?? binder.name })),
    );
    const decreasing = count === 0 ? [] : [`{struct ${inner.nameOf(0)}}`];
    return box(
      "hov",
      2,
      phrase(heading, ...documents, ...decreasing, ":", inner.term(result), ":="),
      space,
      inner.closed(body),
    );
  }
}
