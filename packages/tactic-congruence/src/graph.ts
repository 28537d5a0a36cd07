import {
  apply,
  type Constructor,
  equalTerms,
  headBetaIotaZeta,
  headNormal,
  headOf,
  instantiate,
  lift,
  makeBound,
  makeLambda,
  makeProduct,
  occursBound,
  PROP,
  type Scope,
  sortFamilyOf,
  stripCasts,
  type Term,
  typeOf,
} from "@bantam/sdk";

/** Why two vertices are equal. The proof is built only if it is needed. */
export type Reason =
  | { readonly kind: "given"; readonly proof: Term }
  | { readonly kind: "congruence" }
  /** They are the arguments, at this position after the parameters, of two equal constructions. */
  | { readonly kind: "injection"; readonly left: Vertex; readonly right: Vertex; readonly position: number };

export interface Edge {
  readonly left: Vertex;
  readonly right: Vertex;
  readonly reason: Reason;
}

/** A term. An application is taken one argument at a time. */
export interface Vertex {
  readonly id: number;
  readonly term: Term;
  readonly parts: readonly [operator: Vertex, operand: Vertex] | undefined;
  /** The constructor at its head, with the number of arguments that it still lacks. */
  readonly head: { readonly constructor: Constructor; readonly missing: number } | undefined;
  /** Edges join only different classes, so each class is a tree, and the path between two members is unique. */
  readonly edges: Edge[];
  group: Group;
}

/** A class of equal terms. */
export interface Group {
  readonly id: number;
  readonly members: Vertex[];
  /** The applications that have a member as a part. */
  readonly users: Vertex[];
  /** A member that is a constructor with all its arguments. */
  construction: Vertex | undefined;
  /** The members that are constructors and still lack some. */
  readonly partials: Vertex[];
}

const IMPLICATION = makeLambda("A", PROP, makeLambda("B", PROP, makeProduct(undefined, makeBound(1), makeBound(1))));

/** A term without the redexes at its head, if that shows an application or a global. Otherwise it is an atom as it stands. */
function bare(scope: Scope, written: Term): Term {
  const term = stripCasts(written);
  if (!["lambda", "let", "case", "fix"].includes(headOf(term).kind)) return term;
  const reduced = headBetaIotaZeta(scope, term);
  return ["application", "constant", "inductive", "constructor"].includes(reduced.kind) ? reduced : term;
}

/** The least congruence that holds some equations, and in which constructors are injective. */
export class Graph {
  readonly vertices: Vertex[] = [];
  /** Two equal terms with different constructors, once there are any. */
  clash: readonly [Vertex, Vertex] | undefined;
  private readonly byHash = new Map<number, Vertex[]>();
  /** Applications, by the classes of their parts. */
  private readonly bySignature = new Map<string, Vertex[]>();
  private readonly pending: Edge[] = [];
  private readonly types = new Map<Vertex, Term>();

  constructor(readonly scope: Scope) {}

  typeOf(vertex: Vertex): Term {
    const type = this.types.get(vertex) ?? instantiate(this.scope, typeOf(this.scope, vertex.term));
    this.types.set(vertex, type);
    return type;
  }

  /** The vertex of a term, which is added with its parts if it is new. */
  add(whole: Term): Vertex {
    const waiting = [bare(this.scope, whole)];
    for (;;) {
      this.scope.workspace.poll();
      const term = waiting[waiting.length - 1];
      let vertex = this.find(term);
      if (!vertex) {
        const halves = this.halvesOf(term);
        const [operator, operand] = halves?.map((half) => this.find(half)) ?? [];
        if (halves && !(operator && operand)) {
          waiting.push(operator ? halves[1] : halves[0]);
          continue;
        }
        vertex = this.create(term, operator && operand && [operator, operand]);
      }
      waiting.pop();
      if (waiting.length === 0) return vertex;
    }
  }

  assume(left: Term, right: Term, proof: Term): void {
    this.pending.push({ left: this.add(left), right: this.add(right), reason: { kind: "given", proof } });
  }

  /** Draws all consequences, or stops at a clash. */
  close(): void {
    for (let next = 0; next < this.pending.length && !this.clash; next++) {
      this.scope.workspace.poll();
      this.join(this.pending[next]);
    }
    this.pending.length = 0;
  }

  /** The arguments of a construction, after the parameters. */
  argumentsOf(construction: Vertex): Vertex[] {
    const args: Vertex[] = [];
    for (let vertex = construction; vertex.parts; vertex = vertex.parts[0]) args.unshift(vertex.parts[1]);
    const { inductive } = construction.head?.constructor ?? {};
    return inductive === undefined
      ? args
      : args.slice(this.scope.context.environment.inductive(inductive).parameterCount);
  }

  find(term: Term): Vertex | undefined {
    return this.byHash.get(term.hash)?.find((vertex) => equalTerms(vertex.term, term));
  }

  private halvesOf(term: Term): [Term, Term] | undefined {
    if (term.kind === "application")
      return [apply(term.head, term.args.slice(0, -1)), bare(this.scope, term.args[term.args.length - 1])];
    if (term.kind !== "product" || term.body.range > 0) return undefined;
    const sides = [term.domain, lift(term.body, -1)];
    if (sides.some((side) => sortFamilyOf(this.scope, side) !== "Prop")) return undefined;
    return [apply(IMPLICATION, [sides[0]]), bare(this.scope, sides[1])];
  }

  /** The constructors of a proposition are neither distinct nor injective, so they count as plain functions. */
  private headOf(term: Term, operator: Vertex | undefined): Vertex["head"] {
    if (operator) return operator.head && { ...operator.head, missing: operator.head.missing - 1 };
    if (term.kind !== "constructor") return undefined;
    const { family, parameterCount, constructors } = this.scope.context.environment.inductive(term.inductive);
    return family === "Prop"
      ? undefined
      : { constructor: term, missing: parameterCount + constructors[term.index].argumentCount };
  }

  private create(term: Term, parts: Vertex["parts"]): Vertex {
    const id = this.vertices.length;
    const group: Group = { id, members: [], users: [], construction: undefined, partials: [] };
    const vertex: Vertex = { id, term, parts, head: this.headOf(term, parts?.[0]), edges: [], group };
    group.members.push(vertex);
    if (vertex.head?.missing === 0) group.construction = vertex;
    else if (vertex.head) group.partials.push(vertex);
    this.vertices.push(vertex);
    this.byHash.set(term.hash, [...(this.byHash.get(term.hash) ?? []), vertex]);
    for (const part of parts ?? []) part.group.users.push(vertex);
    this.file(vertex);
    return vertex;
  }

  /** Only a function whose result type is fixed takes equal arguments to equal results. */
  private isDependent(operator: Vertex): boolean {
    const type = headNormal(this.scope, this.typeOf(operator));
    return type.kind !== "product" || occursBound(type.body, 0);
  }

  /** Files an application under the classes of its parts, and notes what it is then equal to. */
  private file(vertex: Vertex): void {
    if (!vertex.parts) return;
    const [operator, operand] = vertex.parts;
    const key = `${operator.group.id} ${operand.group.id}`;
    const filed = this.bySignature.get(key) ?? [];
    const twin = filed.find(({ parts }) => parts?.[1] === operand || !this.isDependent(operator));
    if (!twin) this.bySignature.set(key, [...filed, vertex]);
    else if (twin.group !== vertex.group)
      this.pending.push({ left: twin, right: vertex, reason: { kind: "congruence" } });
    // A function that equals a constructor builds what that does.
    if (!vertex.head) for (const partial of operator.group.partials) this.add(apply(partial.term, [operand.term]));
  }

  private join(edge: Edge): void {
    const { left, right } = edge;
    if (left.group === right.group) return;
    left.edges.push(edge);
    right.edges.push(edge);
    const [small, large] = [left.group, right.group].sort(
      (a, b) => a.members.length + a.users.length - b.members.length - b.users.length,
    );
    const affected = small.partials.length > 0 ? [...small.users, ...large.users] : small.users;
    for (const member of small.members) {
      member.group = large;
      large.members.push(member);
    }
    for (const user of small.users) large.users.push(user);
    large.partials.push(...small.partials);
    if (small.construction && large.construction) this.compare(small.construction, large.construction);
    large.construction ??= small.construction;
    for (const user of affected) this.file(user);
  }

  /** An argument whose type depends on others cannot be taken out by itself. */
  private compare(left: Vertex, right: Vertex): void {
    const [ours, theirs] = [left.head?.constructor, right.head?.constructor];
    if (!ours || ours.index !== theirs?.index) {
      this.clash = [left, right];
      return;
    }
    const binders = this.scope.context.environment.inductive(ours.inductive).constructors[ours.index].arguments;
    const isFree = binders.flatMap(({ type, value }, earlier) =>
      value ? [] : [earlier === 0 || !occursBound(type, 0, earlier)],
    );
    const others = this.argumentsOf(right);
    this.argumentsOf(left).forEach((argument, position) => {
      if (isFree[position])
        this.pending.push({
          left: argument,
          right: others[position],
          reason: { kind: "injection", left, right, position },
        });
    });
  }
}
