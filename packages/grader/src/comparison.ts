// Whether the globals of an exercise mean the same in a submission. Both were checked as one module, so names agree.
import {
  apply,
  type ConstantInfo,
  Context,
  type Environment,
  familyOf,
  forEachChild,
  headNormalForm,
  type InductiveInfo,
  inferType,
  isConvertible,
  isSubtype,
  KernelError,
  lambdaOver,
  lift,
  makeBound,
  makeConstant,
  splitProducts,
  substitute,
  type Term,
  transform,
} from "@bantam/kernel";

/** The constants and the inductive types that some terms mention. */
function globalsIn(terms: readonly (Term | undefined)[]): Set<string> {
  const subterms = new Set(terms.filter((term) => term !== undefined));
  const names = new Set<string>();
  for (const term of subterms) {
    if (term.kind === "constant" || term.kind === "inductive") names.add(term.name);
    if (term.kind === "constructor" || term.kind === "case") names.add(term.inductive);
    forEachChild(term, (child) => subterms.add(child));
  }
  return names;
}

const typesOf = (info: InductiveInfo): Term[] => [info.type, ...info.constructors.map(({ type }) => type)];

export class Comparison {
  /** For each global of the exercise that was looked at: the name of the one, itself or under it, that differs. */
  private readonly differences = new Map<string, string | undefined>();
  /** What stands in the submission for a constant that it generalizes over fewer section variables. */
  private readonly adapters = new Map<string, Term>();
  private readonly context: Context;

  /** Of the `tasks`, only the types must agree. */
  constructor(
    private readonly exercise: Environment,
    private readonly submission: Environment,
    private readonly tasks: ReadonlySet<string>,
    poll: () => void,
  ) {
    this.context = Context.of(submission, poll);
  }

  /** The global that is to blame if this one does not mean what it does in the exercise. */
  differenceUnder(name: string): string | undefined {
    if (this.differences.has(name)) return this.differences.get(name);
    // Only the types of one block mention each other, and they are compared together.
    this.differences.set(name, undefined);
    const difference = this.compare(name);
    this.differences.set(name, difference);
    return difference;
  }

  private compare(name: string): string | undefined {
    const [given, found] = [this.exercise, this.submission].map((environment) => environment.fingerprint(name));
    if (given) return given.high === found?.high && given.low === found.low ? undefined : name;
    const constant = this.exercise.findConstant(name);
    const block = constant ? [] : this.exercise.inductive(name).block.map((member) => this.exercise.inductive(member));
    const body = constant && this.bodyThatMatters(constant);
    const members = new Set(block.map((member) => member.name));
    for (const part of globalsIn(constant ? [constant.type, body] : block.flatMap(typesOf))) {
      const difference = members.has(part) ? undefined : this.differenceUnder(part);
      if (difference !== undefined) return difference;
    }
    try {
      return (constant ? this.isSameConstant(constant, body) : this.isSameBlock(block)) ? undefined : name;
    } catch (error) {
      if (error instanceof KernelError) return name;
      throw error;
    }
  }

  /** A proof that is not unfolded may be replaced by any other. */
  private bodyThatMatters(constant: ConstantInfo): Term | undefined {
    if (constant.kind !== "opaque") return constant.body;
    const context = Context.of(this.exercise, this.context.poll);
    return familyOf(headNormalForm(context, inferType(context, constant.type))) === "Prop"
      ? undefined
      : constant.proof();
  }

  private translate(term: Term): Term {
    if (this.adapters.size === 0) return term;
    return transform(term, (part) => (part.kind === "constant" ? this.adapters.get(part.name) : undefined));
  }

  private agree(given: Term, found: Term | undefined): boolean {
    return found !== undefined && isConvertible(this.context, this.translate(given), found);
  }

  private isSameConstant(given: ConstantInfo, body: Term | undefined): boolean {
    const found = this.submission.findConstant(given.name);
    if (!found) return false;
    if (this.tasks.has(given.name) || (given.kind === "opaque" && !body))
      return this.agree(given.type, found.type) || this.adapt(given, found);
    return (
      given.kind === found.kind && this.agree(given.type, found.type) && (!body || this.agree(body, found.proof()))
    );
  }

  /** An admitted statement takes all the variables of its section, and a proof only those that it uses. */
  private adapt(given: ConstantInfo, found: ConstantInfo): boolean {
    const { binders, body } = splitProducts(this.translate(given.type));
    let [context, term, type] = [this.context, makeConstant(found.name) as Term, found.type];
    for (const binder of binders) {
      const takes =
        !binder.value &&
        type.kind === "product" &&
        type.name === binder.name &&
        isConvertible(context, type.domain, binder.type);
      [context, term, type] = [context.push(binder), lift(term, 1), lift(type, 1)];
      if (takes && type.kind === "product")
        [term, type] = [apply(term, [makeBound(0)]), substitute(type.body, [makeBound(0)])];
    }
    if (!isSubtype(context, type, body)) return false;
    this.adapters.set(given.name, lambdaOver(binders, term));
    return true;
  }

  private isSameBlock(block: readonly InductiveInfo[]): boolean {
    const shapeOf = ({ block, coinductive, parameterCount, constructors }: InductiveInfo): string =>
      JSON.stringify([block, coinductive, parameterCount, constructors.map(({ name }) => name)]);
    const found = block.map(({ name }) => this.submission.findInductive(name));
    const hasShape = (given: InductiveInfo, at: number): boolean =>
      found[at] !== undefined && shapeOf(found[at]) === shapeOf(given);
    const types = found.flatMap((member) => (member ? typesOf(member) : []));
    return block.every(hasShape) && block.flatMap(typesOf).every((type, at) => this.agree(type, types[at]));
  }
}
