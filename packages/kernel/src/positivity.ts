import type { Context } from "./context.ts";
import type { InductiveInfo, Shape } from "./declarations.ts";
import { type InductiveFault, KernelError } from "./error.ts";
import { isConvertible } from "./reduction/conversion.ts";
import { expandProducts, headNormalForm } from "./reduction/normal-forms.ts";
import { lift, occursBound } from "./substitution.ts";
import { instantiateProducts } from "./telescope.ts";
import type { Term } from "./term.ts";
import { spine } from "./traversal.ts";

/** A nested type whose constructors are being examined; its parameters lie under `depth` binders. */
interface Container {
  readonly name: string;
  readonly parameters: readonly Term[];
  readonly depth: number;
}

const OTHER: Shape = { kind: "other" };

/**
 * Strict positivity of the constructors of a block. Every context here starts with the types of the block and then its parameters,
 * and has no local definition: reduction has expanded them, so that none hides an occurrence.
 */
export class Positivity {
  /** How many parameters, from the first, have been the same in every occurrence so far. */
  uniformCount: number;
  private readonly containers: Container[] = [];
  private constructorName = "";

  constructor(
    private readonly typeCount: number,
    private readonly parameterCount: number,
  ) {
    this.uniformCount = parameterCount;
  }

  /** Checks that `type` builds the type at `position` of the block, and returns the shapes of its arguments. */
  checkConstructor(context: Context, name: string, type: Term, position: number): Shape[] {
    this.constructorName = name;
    const { shapes, inner, body } = this.checkArguments(context, type);
    if (this.levelOf(inner, spine(body).head) !== position) throw this.fault(inner, "bad-conclusion", body);
    this.checkMember(inner, body, false);
    return shapes;
  }

  private checkArguments(context: Context, type: Term): { shapes: Shape[]; inner: Context; body: Term } {
    const { binders, body } = expandProducts(context, type);
    const shapes: Shape[] = [];
    let inner = context;
    for (const binder of binders) {
      shapes.push(this.shapeOf(inner, binder.type));
      inner = inner.push(binder);
    }
    return { shapes, inner, body };
  }

  /**
   * The block's types may occur only at the end of `type`. It may be a family, as a parameter of a container. What that
   * ranges over is then judged in the container's constructors.
   */
  private shapeOf(context: Context, type: Term): Shape {
    const reduced = headNormalForm(context, type);
    if (reduced.kind === "product" || reduced.kind === "lambda") {
      if (reduced.kind === "product" && this.occurs(context, reduced.domain))
        throw this.fault(context, "not-positive", type);
      return this.shapeOf(context.push({ name: reduced.name, type: reduced.domain }), reduced.body);
    }
    const { head, args } = spine(reduced);
    const level = this.levelOf(context, head);
    if (level < this.typeCount) {
      this.checkMember(context, reduced, context.environment.logic.variableParameters === true);
      return { kind: "member", index: level };
    }
    if (!this.occurs(context, reduced)) {
      const index = level - this.typeCount;
      return index < this.parameterCount ? { kind: "parameter", index } : OTHER;
    }
    const container = head.kind === "inductive" ? context.environment.inductive(head.name) : undefined;
    if (container?.block.length !== 1 || args.length < container.parameterCount) {
      throw this.fault(context, "not-positive", type);
    }
    return this.nestedShape(context, container, args);
  }

  /** A type of the block is applied to its own parameters, or to as many as must stay; the rest are like indices. */
  private checkMember(context: Context, member: Term, mayVary: boolean): void {
    const { args } = spine(member);
    const isOwn = (at: number): boolean =>
      at < args.length && this.levelOf(context, headNormalForm(context, args[at])) === this.typeCount + at;
    let same = 0;
    while (same < this.parameterCount && isOwn(same)) same++;
    if (same < this.parameterCount && !mayVary) throw this.fault(context, "parameters-differ", member);
    this.uniformCount = Math.min(this.uniformCount, same);
    this.checkIndices(context, args.slice(same));
  }

  private checkIndices(context: Context, indices: readonly Term[]): void {
    const culprit = indices.find((index) => this.occurs(context, index));
    if (culprit !== undefined) throw this.fault(context, "occurs-in-index", culprit);
  }

  /** The constructors of the container, given its uniform parameters, must be positive in turn. */
  private nestedShape(context: Context, container: InductiveInfo, args: readonly Term[]): Shape {
    const { name, constructors, uniformCount = container.parameterCount } = container;
    const parameters = args.slice(0, uniformCount);
    this.checkIndices(context, args.slice(uniformCount));
    const shapes = parameters.map((parameter) => this.shapeOf(context, parameter));
    const isThis = (open: Container): boolean =>
      open.name === name &&
      open.parameters.every((known, at) => isConvertible(context, lift(known, context.depth - open.depth), args[at]));
    if (!this.containers.some(isThis)) {
      this.containers.push({ name, parameters, depth: context.depth });
      for (const { type } of constructors) {
        const { inner, body } = this.checkArguments(context, instantiateProducts(type, parameters));
        this.checkIndices(inner, spine(body).args.slice(uniformCount));
      }
      this.containers.pop();
    }
    return { kind: "nested", inductive: name, parameters: shapes };
  }

  /** The position in the context, from the outside, of a bound variable. Infinite for any other term. */
  private levelOf(context: Context, term: Term): number {
    return term.kind === "bound" ? context.depth - 1 - term.index : Infinity;
  }

  private occurs(context: Context, term: Term): boolean {
    return occursBound(term, context.depth - this.typeCount, this.typeCount);
  }

  private fault(context: Context, fault: InductiveFault, term: Term): KernelError {
    return new KernelError({ rule: "inductive", name: this.constructorName, fault, term }, context);
  }
}
