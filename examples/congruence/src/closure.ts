import {
  apply,
  applyLibrary,
  equalTerms,
  occursBound,
  type Scope,
  sortFamilyOf,
  stripCasts,
  type Term,
  typeOf,
} from "@bantam/sdk";

/** A term in the graph. An application is taken one argument at a time. */
interface Vertex {
  readonly term: Term;
  readonly type: Term;
  readonly parts: readonly [Vertex, Vertex] | undefined;
  /** Edges join only different classes, so each class is a tree and the path between two members is unique. */
  readonly edges: { readonly to: Vertex; readonly proof: () => Term }[];
  members: Vertex[];
}

/** The least congruence that holds some equations, with a proof of each of its pairs. */
export class Closure {
  private readonly scope: Scope;
  private readonly vertices: Vertex[] = [];

  constructor(scope: Scope) {
    this.scope = scope;
  }

  assume(left: Term, right: Term, proof: Term): void {
    this.join(this.vertexOf(left), this.vertexOf(right), () => proof);
  }

  /** A proof of `left = right`, if that follows. */
  prove(left: Term, right: Term): Term | undefined {
    const [from, to] = [this.vertexOf(left), this.vertexOf(right)];
    this.saturate();
    return from.members === to.members ? this.explain(from, to) : undefined;
  }

  /** The classes of more than one term. */
  classes(): Term[][] {
    this.saturate();
    const classes = new Set(this.vertices.map(({ members }) => members));
    return [...classes].filter((members) => members.length > 1).map((members) => members.map(({ term }) => term));
  }

  private vertexOf(given: Term): Vertex {
    const term = stripCasts(given);
    const known = this.vertices.find((vertex) => equalTerms(vertex.term, term));
    if (known) return known;
    const vertex: Vertex = { term, type: typeOf(this.scope, term), parts: this.partsOf(term), edges: [], members: [] };
    vertex.members.push(vertex);
    this.vertices.push(vertex);
    return vertex;
  }

  /** Only a plain function between sets respects `=`. Any other application is an atom. */
  private partsOf(term: Term): Vertex["parts"] {
    if (term.kind !== "application") return undefined;
    const operator = apply(term.head, term.args.slice(0, -1));
    const type = typeOf(this.scope, operator);
    if (type.kind !== "product" || occursBound(type.body, 0)) return undefined;
    if ([type, type.domain].some((part) => sortFamilyOf(this.scope, part) !== "Set")) return undefined;
    return [this.vertexOf(operator), this.vertexOf(term.args[term.args.length - 1])];
  }

  private join(left: Vertex, right: Vertex, proof: () => Term): void {
    if (left.members === right.members) return;
    left.edges.push({ to: right, proof });
    right.edges.push({
      to: left,
      proof: () => this.lemma("Coq.Init.Logic.sym_eq", left.type, left.term, right.term, proof()),
    });
    const members = [...left.members, ...right.members];
    for (const member of members) member.members = members;
  }

  private saturate(): void {
    for (let changed = true; changed; ) {
      this.scope.workspace.poll();
      changed = this.vertices.some((left) => this.vertices.some((right) => this.joinIfCongruent(left, right)));
    }
  }

  private joinIfCongruent(left: Vertex, right: Vertex): boolean {
    if (!left.parts || !right.parts || left.members === right.members) return false;
    const [[f, x], [g, y]] = [left.parts, right.parts];
    if (f.members !== g.members || x.members !== y.members) return false;
    const terms = [x.type, left.type, f.term, g.term, x.term, y.term];
    this.join(left, right, () =>
      this.lemma("Congruence.Congruence.apply_congruent", ...terms, this.explain(f, g), this.explain(x, y)),
    );
    return true;
  }

  private explain(from: Vertex, to: Vertex): Term {
    const proofs = new Map([[from, (): Term => this.lemma("Coq.Init.Logic.refl_equal", from.type, from.term)]]);
    for (const [vertex, soFar] of proofs) {
      if (vertex === to) return soFar();
      for (const { to: next, proof } of vertex.edges) {
        const terms = [from.type, from.term, vertex.term, next.term];
        if (!proofs.has(next))
          proofs.set(next, () => this.lemma("Coq.Init.Logic.trans_eq", ...terms, soFar(), proof()));
      }
    }
    throw new Error("two terms of one class are not connected");
  }

  private lemma(name: string, ...args: readonly Term[]): Term {
    return applyLibrary(this.scope, name, ...args);
  }
}
