import { assignLevels } from "./admission.ts";
import { apply, makeProduct, makeSort, TYPE } from "./builders.ts";
import { branchTypes, caseResultType, checkCasePredicate, findInductiveInstance } from "./case.ts";
import { type Context, contextUnder } from "./context.ts";
import type { Template } from "./declarations.ts";
import { KernelError } from "./error.ts";
import { frozen } from "./freezing.ts";
import { checkCoFixGuard } from "./guard/cofix.ts";
import { checkFixGuard } from "./guard/fix.ts";
import { productFamily } from "./logic.ts";
import { Conversions } from "./reduction/conversion.ts";
import { expandProducts, headNormalForm } from "./reduction/normal-forms.ts";
import { lift, substitute, substituteWith } from "./substitution.ts";
import { withSort } from "./template.ts";
import type { Application, Case, CoFix, Fix, Lambda, Let, Product, Sort, SortTerm, Term, Universe } from "./term.ts";
import { BASE_LEVEL, type Levels } from "./universes.ts";

type TypeOfHole = (hole: Term, context: Context) => Term;

/** An application whose arguments before `position` are checked. Those from `start` on are not yet put into `type`. */
interface OpenApplication {
  readonly term: Application;
  type: Term;
  start: number;
  position: number;
  /** If the head is a template: that, and the highest sort in which its parameters have ended so far. */
  readonly template: Template | undefined;
  sort: Sort | undefined;
}

/** A binder that is checked but for its body, which lies in `inner`. For a product, `sort` is that of the domain. */
interface OpenBinder {
  readonly term: Product | Lambda | Let;
  readonly inner: Context;
  readonly sort: Sort | undefined;
}

const typeAt = (universe: Universe): SortTerm => makeSort({ family: "Type", universe });
const TYPE_OF_SMALL_SORTS = frozen(typeAt(BASE_LEVEL));
/** Keeps the table of known types well below the size at which engines refuse to grow one. */
const MOST_KNOWN_TYPES = 1 << 20;

/** The typing rules. Without `levels`, universe levels are ignored. */
export class Typing {
  /** The types of applications, so that a shared subterm is checked once. */
  private readonly known = new Map<Term, { readonly context: Context; readonly type: Term }>();
  private steps = 0;

  constructor(
    readonly levels: Levels | undefined,
    private readonly typeOfHole?: TypeOfHole,
  ) {}

  infer(context: Context, term: Term): Term {
    if (++this.steps % 1024 === 0) context.poll();
    switch (term.kind) {
      case "bound": {
        const binder = context.storedBinder(term.index);
        if (binder === undefined) throw new KernelError({ rule: "unbound-index", index: term.index }, context);
        return lift(binder.type, term.index + 1);
      }
      case "variable": {
        const variable = context.variable(term.name);
        if (variable === undefined) throw new KernelError({ rule: "unbound-variable", name: term.name }, context);
        return variable.type;
      }
      case "constant":
      case "inductive":
      case "constructor":
        return context.environment.typeOfGlobal(term);
      case "sort":
        return this.inferSort(term.sort);
      case "product":
      case "lambda":
      case "let":
        return this.inferBinders(context, term);
      case "cast":
        this.check(context, term.term, term.type);
        return term.type;
      case "application":
        return this.knownType(context, term) ?? this.inferApplication(context, term);
      case "case":
        return this.inferCase(context, term);
      case "fix":
      case "cofix":
        return this.inferBlock(context, term);
      case "meta":
      case "existential":
        if (this.typeOfHole === undefined) throw new KernelError({ rule: "hole", term }, context);
        return this.typeOfHole(term, context);
    }
  }

  /** Checks that `expected` is a type, and that `term` has it. */
  check(context: Context, term: Term, expected: Term): void {
    this.checkType(context, expected);
    const actual = this.infer(context, term);
    if (!this.converts(context, actual, expected, true)) {
      throw new KernelError({ rule: "type-mismatch", term, actual, expected }, context);
    }
  }

  /** A sort is a type, and so is any product of types. Their own sorts would only add levels that nothing bounds. */
  checkType(context: Context, term: Term): void {
    let [inner, body] = [context, term];
    for (; body.kind === "product"; body = body.body) {
      this.checkType(inner, body.domain);
      inner = contextUnder(inner, body);
    }
    if (body.kind !== "sort") this.sortOf(inner, body);
  }

  sortOf(context: Context, term: Term): SortTerm {
    return asSort(context, term, this.infer(context, term));
  }

  converts(context: Context, a: Term, b: Term, cumulative: boolean): boolean {
    const constraints = Conversions.decide(context, a, b, cumulative);
    if (constraints === undefined) return false;
    for (const constraint of constraints) this.levels?.enforce(constraint);
    return true;
  }

  /** Prop : Type(0), Set : Type(0), and Type(i) : Type(j) when i < j. */
  private inferSort(sort: Sort): Term {
    if (this.levels === undefined) return TYPE;
    return sort.family === "Type" ? typeAt(this.levels.above(sort.universe)) : TYPE_OF_SMALL_SORTS;
  }

  /** A loop, because a long proof is a long chain of binders. */
  private inferBinders(outer: Context, root: Term): Term {
    const open: OpenBinder[] = [];
    let inner = outer;
    let term = root;
    for (; term.kind === "product" || term.kind === "lambda" || term.kind === "let"; term = term.body) {
      const sort = term.kind === "product" ? this.sortOf(inner, term.domain).sort : undefined;
      if (term.kind === "lambda") this.checkType(inner, term.domain);
      if (term.kind === "let") this.check(inner, term.value, term.type);
      inner = contextUnder(inner, term);
      open.push({ term, inner, sort });
    }
    return open.reduceRight((type, binder) => this.closeBinder(binder, type), this.infer(inner, term));
  }

  /**
   * Given b : B under the binder, [x:A]b : (x:A)B and [x:=v:A]b : B{x/v}. Where (x:A)b is in a Type, that is as high as
   * the sorts of both A and b.
   */
  private closeBinder({ term, inner, sort }: OpenBinder, type: Term): Term {
    if (term.kind === "lambda") return makeProduct(term.name, term.domain, type);
    if (term.kind === "let") return substitute(type, [term.value]);
    const result = asSort(inner, term.body, type);
    if (sort?.family !== "Type") return result;
    if (productFamily(inner.environment.logic, () => "Type", result.sort.family) !== "Type") return result;
    if (this.levels === undefined) return TYPE;
    const level = result.sort.family === "Type" ? result.sort.universe : BASE_LEVEL;
    return typeAt(this.levels.maximum(sort.universe, level));
  }

  private knownType(context: Context, term: Term): Term | undefined {
    const entry = this.known.get(term);
    return entry !== undefined && (term.range === 0 || entry.context === context) ? entry.type : undefined;
  }

  /** Applications in argument position wait on a stack, because they nest as deep as computed data does. */
  private inferApplication(context: Context, root: Application): Term {
    const waiting: OpenApplication[] = [];
    let current = this.openApplication(context, root);
    for (;;) {
      if (current.position < current.term.args.length) {
        const argument = current.term.args[current.position];
        if (argument.kind === "application" && this.knownType(context, argument) === undefined) {
          waiting.push(current);
          current = this.openApplication(context, argument);
        } else {
          this.takeArgument(context, current, this.infer(context, argument));
        }
        continue;
      }
      const type = resultOf(current);
      if (this.known.size === MOST_KNOWN_TYPES) this.known.clear();
      this.known.set(current.term, { context, type });
      const outer = waiting.pop();
      if (outer === undefined) return type;
      this.takeArgument(context, outer, type);
      current = outer;
    }
  }

  private openApplication(context: Context, term: Application): OpenApplication {
    const { head } = term;
    const template = head.kind === "inductive" ? context.environment.inductive(head.name).template : undefined;
    const sort = template && { family: template.floor };
    return { term, type: this.infer(context, head), start: 0, position: 0, template, sort };
  }

  private higherSort(a: Sort, b: Sort): Sort {
    if (a.family !== "Type" || b.family !== "Type") return a.family === "Type" || b.family === "Prop" ? a : b;
    return this.levels ? { family: "Type", universe: this.levels.maximum(a.universe, b.universe) } : a;
  }

  /** Γ ⊢ (f a) : B{x/a}, when Γ ⊢ f : (x:A)B and Γ ⊢ a : A. */
  private takeArgument(context: Context, open: OpenApplication, actual: Term): void {
    const { term, position } = open;
    const argument = term.args[position];
    if (open.type.kind !== "product") {
      const type = withArguments(open, open.type);
      open.type = headNormalForm(context, type);
      open.start = position;
      if (open.type.kind !== "product") {
        const head = apply(term.head, term.args.slice(0, position));
        throw new KernelError({ rule: "not-a-function", head, type, argument }, context);
      }
    }
    const expected = withArguments(open, open.type.domain);
    if (!this.converts(context, actual, expected, true)) {
      throw new KernelError(
        { rule: "argument-mismatch", head: term.head, position, argument, actual, expected },
        context,
      );
    }
    if (open.sort && open.template?.parameters.includes(position))
      open.sort = this.higherSort(open.sort, asSort(context, argument, expandProducts(context, actual).body).sort);
    open.type = open.type.body;
    open.position++;
  }

  private inferCase(context: Context, { inductive, predicate, scrutinee, branches }: Case): Term {
    const type = this.infer(context, scrutinee);
    const instance = findInductiveInstance(context, type);
    if (instance === undefined) throw new KernelError({ rule: "case-not-inductive", term: scrutinee, type }, context);
    const { name, constructors } = instance.inductive;
    if (name !== inductive) {
      throw new KernelError({ rule: "case-wrong-inductive", term: scrutinee, type, expected: inductive }, context);
    }
    if (branches.length !== constructors.length) {
      const counts = { expected: constructors.length, actual: branches.length };
      throw new KernelError({ rule: "case-branch-count", inductive, ...counts }, context);
    }
    const areEqual = (inner: Context, a: Term, b: Term): boolean => this.converts(inner, a, b, false);
    const arity = this.infer(context, predicate);
    const { dependent } = checkCasePredicate(context, instance, scrutinee, predicate, arity, areEqual);
    for (const [index, expected] of branchTypes(instance, predicate, dependent).entries()) {
      const branch = branches[index];
      const actual = this.infer(context, branch);
      if (this.converts(context, actual, expected, true)) continue;
      const constructorName = constructors[index].name;
      throw new KernelError({ rule: "case-branch", constructorName, branch, actual, expected }, context);
    }
    return caseResultType(instance, predicate, dependent, scrutinee);
  }

  /** Each body has its announced type, given all the functions of the block, and is guarded. */
  private inferBlock(context: Context, term: Fix | CoFix): Term {
    for (const { type } of term.functions) this.checkType(context, type);
    const inner = context.pushFunctions(term);
    for (const { name, type, body } of term.functions) {
      const actual = this.infer(inner, body);
      const expected = lift(type, term.functions.length);
      if (!this.converts(inner, actual, expected, true)) {
        throw new KernelError({ rule: "recursive-body", name, body, actual, expected }, inner);
      }
    }
    checkGuard(context, term);
    return term.functions[term.index].type;
  }
}

function asSort(context: Context, term: Term, type: Term): SortTerm {
  const sort = type.kind === "sort" ? type : headNormalForm(context, type);
  if (sort.kind !== "sort") throw new KernelError({ rule: "not-a-type", term, type }, context);
  return sort;
}

function withArguments({ term, start, position }: OpenApplication, type: Term): Term {
  return type.range === 0 ? type : substituteWith(type, position - start, (index) => term.args[position - 1 - index]);
}

function resultOf(open: OpenApplication): Term {
  const type = withArguments(open, open.type);
  const { sort, template, position } = open;
  return sort && template?.parameters.every((at) => at < position) ? withSort(type, makeSort(sort)) : type;
}

/** The guard condition of one block, which is taken to be well typed. A hole is taken to be guarded. */
export function checkGuard(context: Context, term: Fix | CoFix): void {
  if (term.kind === "fix") checkFixGuard(context, term);
  else checkCoFixGuard(context, term);
}

/** Checks the whole term but for universe levels. Holes are refused unless `typeOfHole` is given. */
export function inferType(context: Context, term: Term, typeOfHole?: TypeOfHole): Term {
  return new Typing(undefined, typeOfHole).infer(context, term);
}

/** Like `inferType`, and also checks that the universe constraints of the term could be added. */
export function checkTerm(context: Context, term: Term): Term {
  const levels = context.environment.levels();
  // Hypotheses of a proof have no levels until it is saved.
  const isPlain = context.depth === 0 && context.variables() === context.environment.sectionVariables();
  return isPlain
    ? new Typing(levels).infer(context, assignLevels(term, levels, context.poll))
    : inferType(context, term);
}
