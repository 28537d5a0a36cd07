import { apply, makeBound, makeLambda, Refusal, roles, type Term } from "@bantam/sdk";
import { type Equation, project } from "@bantam/tactics-core/parts";
import type { Edge, Graph, Vertex } from "./graph.ts";

const { equality } = roles;

/** Builds the proofs of the equations that a graph holds. */
export class Prover {
  private readonly proofs = new Map<Edge, Term>();

  constructor(private readonly graph: Graph) {}

  equation(left: Vertex, right: Vertex): Equation {
    return { equality, type: this.graph.typeOf(left), left: left.term, right: right.term };
  }

  /** A proof of `from = to`, for two members of one class. */
  prove(from: Vertex, to: Vertex): Term {
    const { scope } = this.graph;
    const type = this.graph.typeOf(from);
    const towardsEnd = new Map<Vertex, Edge | undefined>([[to, undefined]]);
    for (const vertex of towardsEnd.keys()) {
      if (vertex === from) break;
      for (const edge of vertex.edges) {
        const next = edge.left === vertex ? edge.right : edge.left;
        if (!towardsEnd.has(next)) towardsEnd.set(next, edge);
      }
    }
    let proof: Term | undefined;
    for (let at = from, edge = towardsEnd.get(at); edge; edge = towardsEnd.get(at)) {
      scope.workspace.poll();
      const next = edge.left === at ? edge.right : edge.left;
      const step =
        edge.left === at
          ? this.proveEdge(edge)
          : equality.sym.term(scope, type, next.term, at.term, this.proveEdge(edge));
      proof = proof ? equality.trans.term(scope, type, from.term, at.term, next.term, proof, step) : step;
      at = next;
    }
    return proof ?? equality.refl.term(scope, type, from.term);
  }

  private proveEdge(edge: Edge): Term {
    const { reason } = edge;
    if (reason.kind === "given") return reason.proof;
    const proof =
      this.proofs.get(edge) ?? (reason.kind === "congruence" ? this.byCongruence(edge) : this.byInjection(reason));
    this.proofs.set(edge, proof);
    return proof;
  }

  /** `f x = g y`, by way of `g x`. */
  private byCongruence({ left, right }: Edge): Term {
    if (!left.parts || !right.parts) throw new TypeError("only applications are congruent");
    const { graph } = this;
    const { scope } = graph;
    const [[f, x], [g, y], type] = [left.parts, right.parts, graph.typeOf(left)];
    const under = (map: Term, a: Vertex, b: Vertex): Term =>
      equality.congruence.term(scope, graph.typeOf(a), type, map, a.term, b.term, this.prove(a, b));
    if (f === g) return under(g.term, x, y);
    const operators = under(makeLambda("f", graph.typeOf(f), apply(makeBound(0), [x.term])), f, g);
    if (x === y) return operators;
    return equality.trans.term(
      scope,
      type,
      left.term,
      apply(g.term, [x.term]),
      right.term,
      operators,
      under(g.term, x, y),
    );
  }

  private byInjection({ left, right, position }: Extract<Edge["reason"], { kind: "injection" }>): Term {
    const args = this.graph.argumentsOf(left).map(({ term }) => term);
    const path = left.head && { outer: undefined, constructor: left.head.constructor, args, position };
    const place = { path, left: args[position], written: undefined };
    const part = project(this.graph.scope, this.equation(left, right), this.prove(left, right), place);
    if (!part || part.isPacked) throw new Refusal("congruence cannot handle this equality between dependent terms.");
    return part.proof;
  }
}
