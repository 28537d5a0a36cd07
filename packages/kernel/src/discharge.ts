import { apply, makeCase, makeCast, makeConstant, makeConstructor, makeInductive, makeVariable } from "./builders.ts";
import type { ConstantInfo, InductiveBlockEntry, InductiveInfo } from "./declarations.ts";
import { Deferred } from "./deferred.ts";
import type { Environment } from "./environment.ts";
import { blockEntry, type Typed } from "./inductive.ts";
import { betaApply, replaceVariables, unfoldFixpoint } from "./substitution.ts";
import { lambdaOverVariables, mapBinders, productOverVariables } from "./telescope.ts";
import type { Hypothesis, Term } from "./term.ts";
import { rewriteShared, spine } from "./traversal.ts";

/** A global of a closed section. */
export interface DischargedGlobal {
  readonly kind: "constant" | "inductive";
  readonly oldName: string;
  readonly name: string;
  /** The variables that became its leading arguments, outermost first. */
  readonly abstracted: readonly string[];
}

/** One step of β or ι at the root. */
function contract(environment: Environment, term: Term): Term | undefined {
  const { head, args } = spine(term);
  if (head.kind === "lambda" && args.length > 0) return betaApply(head, args);
  if (head.kind === "case") {
    const built = spine(head.scrutinee);
    if (built.head.kind !== "constructor") return undefined;
    const { parameterCount } = environment.inductive(head.inductive);
    return apply(head.branches[built.head.index], [...built.args.slice(parameterCount), ...args]);
  }
  if (head.kind !== "fix") return undefined;
  const argument = args.at(head.decreasing[head.index]);
  return argument && spine(argument).head.kind === "constructor" ? apply(unfoldFixpoint(head), args) : undefined;
}

/** The βι-normal form, without casts. */
function tidy(environment: Environment, term: Term): Term {
  return rewriteShared(term, (node) => {
    if (node.kind === "cast") return node.term;
    const contracted = contract(environment, node);
    return contracted === undefined ? node : tidy(environment, contracted);
  });
}

/** (variables)type, with the local definitions among them expanded. */
function generalize(variables: readonly Hypothesis[], type: Term): Term {
  return variables.reduceRight(
    (inner, variable) =>
      variable.value === undefined
        ? productOverVariables([variable], inner)
        : replaceVariables(inner, new Map([[variable.name, variable.value]])),
    type,
  );
}

function globalNameOf(node: Term): string {
  if (node.kind === "constant" || node.kind === "inductive") return node.name;
  return node.kind === "constructor" || node.kind === "case" ? node.inductive : "";
}

/** Moves the globals of a section out of it, one by one in their order, each abstracted over the variables it uses. */
export class SectionExit {
  private readonly moved = new Map<string, DischargedGlobal>();

  constructor(
    private readonly inside: Environment,
    private readonly variables: readonly Hypothesis[],
    private readonly rename: (name: string) => string,
  ) {}

  globals(): DischargedGlobal[] {
    return [...this.moved.values()];
  }

  /** Replaces each global that has moved by its new self, applied to the variables it was abstracted over. */
  translate(term: Term): Term {
    return rewriteShared(term, (node) => {
      const global = this.moved.get(globalNameOf(node));
      if (global === undefined) return node;
      if (node.kind === "case") return makeCase({ ...node, inductive: global.name });
      const args = global.abstracted.map(makeVariable);
      if (node.kind === "constructor") return apply(makeConstructor(global.name, node.index), args);
      return apply(node.kind === "constant" ? makeConstant(global.name) : makeInductive(global.name), args);
    });
  }

  constant(old: ConstantInfo): ConstantInfo {
    const used = this.usedBy(old);
    const type = generalize(used, this.restate(old.type));
    const body = old.body && lambdaOverVariables(used, this.restate(old.body));
    // Only printing and export read an opaque proof, so it can wait.
    const proof = new Deferred(() => {
      const inner = body === undefined ? old.proof() : undefined;
      return inner === undefined ? body : lambdaOverVariables(used, this.translate(inner));
    });
    const { name } = this.move("constant", old.name, used);
    const variables = old.variables.filter((variable) => used.every((own) => own.name !== variable));
    return { name, kind: old.kind, type, body, proof: () => proof.value, variables, rank: old.rank };
  }

  /** The variables become the first parameters. The block must then be checked again. */
  block(members: readonly InductiveInfo[]): InductiveBlockEntry {
    const used = this.usedBy(members[0]);
    const prepare = this.moved.size === 0 ? (term: Term): Term => term : (term: Term): Term => this.tidied(term);
    const moved = members.map((member) => this.move("inductive", member.name, used));
    const restated = ({ name, type }: Typed): Typed => ({
      name: this.rename(name),
      type: generalize(used, this.translate(prepare(type))),
    });
    return blockEntry(
      members.map((member) => ({ ...restated(member), constructors: member.constructors.map(restated) })),
      members[0].parameterCount + moved[0].abstracted.length,
      members[0].coinductive,
    );
  }

  private tidied(term: Term): Term {
    const { inside } = this;
    return term.kind === "cast" ? makeCast(tidy(inside, term.term), tidy(inside, term.type)) : tidy(inside, term);
  }

  /** As in Coq 7.2, whose scripts rely on it, statements and definitions leave a section in βι-normal form. */
  private restate(term: Term): Term {
    return this.moved.size === 0 ? term : this.translate(this.tidied(term));
  }

  private usedBy({ variables }: { readonly variables: readonly string[] }): Hypothesis[] {
    const used = this.variables.filter(({ name }) => variables.includes(name));
    return mapBinders(used, (term) => this.restate(term));
  }

  private move(kind: DischargedGlobal["kind"], oldName: string, used: readonly Hypothesis[]): DischargedGlobal {
    const abstracted = used.filter(({ value }) => value === undefined).map(({ name }) => name);
    const global = { kind, oldName, name: this.rename(oldName), abstracted };
    this.moved.set(oldName, global);
    return global;
  }
}
