import { apply, makeCase, makeCast, makeConstant, makeConstructor, makeInductive, makeVariable } from "./builders.ts";
import { Context, contextUnder, type Poll } from "./context.ts";
import type { ConstantInfo, InductiveBlockEntry, InductiveInfo } from "./declarations.ts";
import type { Environment } from "./environment.ts";
import { KernelError } from "./error.ts";
import { frozen } from "./freezing.ts";
import { checkFixGuard } from "./guard/fix.ts";
import { blockEntry, type Typed } from "./inductive.ts";
import { append, itemsOf, type List } from "./list.ts";
import { contractIota, inspectedBy } from "./reduction/iota.ts";
import { betaApply, replaceVariables } from "./substitution.ts";
import { lambdaOverVariables, mapBinders, productOverVariables } from "./telescope.ts";
import { type Hypothesis, mayHaveRedex, type Term } from "./term.ts";
import { forEachChild, globalNameOf, spine, transform, transformShared } from "./traversal.ts";

/** A global of a closed section. */
export interface DischargedGlobal {
  readonly kind: "constant" | "inductive";
  readonly oldName: string;
  readonly name: string;
  /** The variables that became its leading arguments, outermost first. */
  readonly abstracted: readonly string[];
}

/** The globals that have left one section, by their old names. */
type Moves = ReadonlyMap<string, DischargedGlobal>;

/** One step of β or ι at the root. A co-fixpoint stays folded. */
function contract(environment: Environment, term: Term): Term | undefined {
  const { head, args } = spine(term);
  if (head.kind === "lambda" && args.length > 0) return betaApply(head, args);
  const inspected = inspectedBy(head, args);
  if (inspected === undefined || spine(inspected).head.kind !== "constructor") return undefined;
  const contracted = contractIota(environment, head, spine(inspected));
  return contracted && apply(contracted, args);
}

/** The βι-normal form, without casts but for one at the root. What is shared stays shared. */
function tidy(environment: Environment, root: Term, poll: Poll | undefined): Term {
  if (!mayHaveRedex(root)) return root;
  const done = new Map<Term, Term>();
  const normalize = (term: Term): Term =>
    transform(term, (node) => (mayHaveRedex(node) ? done.get(node) : node), finish);
  const finish = (node: Term, original: Term): Term => {
    const contracted = node.kind === "cast" ? node.term : contract(environment, node);
    if (contracted !== undefined) poll?.();
    const result = contracted === undefined ? node : normalize(contracted);
    done.set(original, result).set(result, result);
    return result;
  };
  return root.kind === "cast" ? makeCast(normalize(root.term), normalize(root.type)) : normalize(root);
}

/** Whether the fixpoints of a well-typed term pass the guard. One that is shared is examined in its first place. */
function isGuarded(context: Context, root: Term): boolean {
  const places = new Map([[root, context]]);
  try {
    for (const [node, outer] of places) {
      if (node.kind === "fix") checkFixGuard(outer, node);
      const inner = contextUnder(outer, node);
      forEachChild(node, (child, binders) => places.has(child) || places.set(child, binders === 0 ? outer : inner));
    }
    return true;
  } catch (error) {
    if (error instanceof KernelError) return false;
    throw error;
  }
}

/** (variables)type, with the local definitions among them expanded. */
function generalize(variables: readonly Hypothesis[], type: Term): Term {
  const at = variables.findLastIndex(({ value }) => value !== undefined);
  const inner = productOverVariables(variables.slice(at + 1), type);
  if (at < 0) return inner;
  const { name, value } = variables[at];
  return generalize(variables.slice(0, at), replaceVariables(inner, new Map([[name, value as Term]])));
}

/**
 * Replaces each global that has left these sections, the innermost first, by its new self, applied to the variables
 * that it was abstracted over.
 */
function translation(sections: readonly Moves[]): (term: Term) => Term {
  const destinations = new Map<string, { name: string; args: readonly Term[] } | undefined>();
  const destinationOf = (oldName: string): { name: string; args: readonly Term[] } | undefined => {
    const moves: DischargedGlobal[] = [];
    for (const section of sections) {
      const move = section.get(moves.at(-1)?.name ?? oldName);
      if (move !== undefined) moves.push(move);
    }
    const name = moves.at(-1)?.name;
    return name === undefined
      ? undefined
      : { name, args: moves.reverse().flatMap(({ abstracted }) => abstracted.map(makeVariable)) };
  };
  const translateNode = (node: Term): Term => {
    const oldName = globalNameOf(node);
    if (oldName === undefined) return node;
    if (!destinations.has(oldName)) destinations.set(oldName, destinationOf(oldName));
    const destination = destinations.get(oldName);
    if (destination === undefined) return node;
    const { name, args } = destination;
    if (node.kind === "case") return makeCase({ ...node, inductive: name });
    if (node.kind === "constructor") return apply(makeConstructor(name, node.index), args);
    return apply(node.kind === "constant" ? makeConstant(name) : makeInductive(name), args);
  };
  return (term) => transformShared(term, () => undefined, translateNode);
}

/** A constant as it was inside some sections that have since ended, with the variables that it used in them. */
interface Source extends Pick<ConstantInfo, "type" | "body" | "proof"> {
  readonly variables: readonly Hypothesis[];
  readonly sections: List<Moves>;
  /** Whether its terms will be βι-normal once they are abstracted. */
  readonly isTidy: boolean;
}

/** Its terms are worked out when they are first read, so that it leaves many nested sections in one pass. */
class DischargedConstant implements ConstantInfo {
  private knownType: Term | undefined = undefined;
  private knownProof: Term | undefined = undefined;

  constructor(
    readonly name: string,
    readonly kind: ConstantInfo["kind"],
    readonly variables: readonly string[],
    readonly rank: number,
    readonly source: Source,
  ) {}

  get type(): Term {
    return (this.knownType ??= this.abstracted(generalize, this.source.type));
  }

  get body(): Term | undefined {
    return this.kind === "definition" ? this.proof() : undefined;
  }

  proof(): Term | undefined {
    if (this.kind === "axiom") return undefined;
    return (this.knownProof ??= this.abstracted(
      lambdaOverVariables,
      this.source.body ?? (this.source.proof() as Term),
    ));
  }

  private abstracted(over: typeof generalize, term: Term): Term {
    const translate = translation(itemsOf(this.source.sections));
    return over(mapBinders(this.source.variables, translate), translate(term));
  }
}

/** Moves the globals of a section out of it, one by one in their order, each abstracted over the variables it uses. */
export class SectionExit {
  private readonly moved = new Map<string, DischargedGlobal>();
  private readonly own: ReadonlyMap<string, Hypothesis>;

  constructor(
    private readonly inside: Environment,
    variables: readonly Hypothesis[],
    private readonly rename: (name: string) => string,
    private readonly poll: Poll | undefined,
    private readonly normalizes: boolean,
  ) {
    this.own = new Map(variables.map((variable) => [variable.name, variable]));
  }

  globals(): DischargedGlobal[] {
    return [...this.moved.values()];
  }

  translate(term: Term): Term {
    return translation([this.moved])(term);
  }

  constant(old: ConstantInfo): ConstantInfo {
    const { tidies } = this;
    const used = this.usedBy(old);
    let source = old instanceof DischargedConstant ? old.source : undefined;
    if (source === undefined || (tidies && !source.isTidy)) {
      const [type, body] = [this.restate(old.type), old.body && this.restate(old.body)];
      const isTidy = tidies && type.kind !== "cast" && body?.kind !== "cast";
      source = { type, body, proof: () => old.proof(), variables: [], sections: undefined, isTidy };
    }
    const addsNoRedex = ({ type, value }: Hypothesis): boolean => tidies && value === undefined && type.kind !== "cast";
    const { name } = this.move("constant", old.name, used);
    const outer = used.length === 0 ? old.variables : old.variables.slice(0, -used.length);
    return new DischargedConstant(name, old.kind, outer, old.rank, {
      ...source,
      variables: used.concat(source.variables),
      sections: append(source.sections, this.moved),
      isTidy: source.isTidy && used.every(addsNoRedex),
    });
  }

  /** The variables become the first parameters. The block must then be checked again. */
  block(members: readonly InductiveInfo[]): InductiveBlockEntry {
    const used = this.usedBy(members[0]);
    const inside = members.map(({ type, constructors }) => ({
      type: this.restate(type),
      constructors: constructors.map(({ name, type }) => ({ name: this.rename(name), type: this.restate(type) })),
    }));
    const moved = members.map((member) => this.move("inductive", member.name, used));
    const translate = translation([this.moved]);
    const variables = mapBinders(used, translate);
    const outside = ({ name, type }: Typed): Typed => ({ name, type: generalize(variables, translate(type)) });
    return blockEntry(
      inside.map(({ type, constructors }, at) => ({
        ...outside({ name: moved[at].name, type }),
        constructors: constructors.map(outside),
      })),
      members[0].parameterCount + moved[0].abstracted.length,
      members[0].coinductive,
      members[0].eliminations.includes("Set"),
    );
  }

  /** As in Coq 7.2, whose scripts rely on it, the first global is never normalized. */
  private get tidies(): boolean {
    return this.normalizes && this.moved.size > 0;
  }

  /** Reduction can expose a call that the guard had no need to examine. Such a term stays as it was checked. */
  private restate(term: Term): Term {
    const tidied = this.tidies ? tidy(this.inside, term, this.poll) : term;
    return tidied === term || isGuarded(Context.of(this.inside, this.poll), tidied) ? tidied : term;
  }

  /** A global lists its variables oldest first, so those of this section come last. */
  private usedBy({ variables }: { readonly variables: readonly string[] }): Hypothesis[] {
    const used = variables.slice(variables.findLastIndex((name) => !this.own.has(name)) + 1);
    return mapBinders(
      used.map((name) => this.own.get(name) as Hypothesis),
      (term) => this.restate(term),
    );
  }

  private move(kind: DischargedGlobal["kind"], oldName: string, used: readonly Hypothesis[]): DischargedGlobal {
    const abstracted = used.filter(({ value }) => value === undefined).map(({ name }) => name);
    const global = frozen({ kind, oldName, name: this.rename(oldName), abstracted });
    this.moved.set(oldName, global);
    return global;
  }
}
