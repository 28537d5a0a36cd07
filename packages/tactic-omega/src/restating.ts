import { arrow, equalTerms, roles, type Scope, sortFamilyOf, type Term, typeOf } from "@bantam/sdk";
import { hasRules, instancesFor } from "./rules.ts";
import { readInteger, theory } from "./vocabulary.ts";

/** What a proposition or an integer has become, with the proof of `before <-> after` or `before = after`. */
interface Restatement {
  readonly result: Term;
  readonly proof: Term;
}

/** Brings propositions on `N`, `positive` and the like down to `Z`, by the library's rules. */
export class Restating {
  private readonly known = new Map<Term, Restatement | undefined>();

  constructor(private readonly scope: Scope) {}

  /** The statement of a hypothesis, and its proof. */
  premise(statement: Term, proof: Term): Restatement {
    const change = this.change(statement);
    if (!change) return { result: statement, proof };
    return { result: change.result, proof: this.direction("proj1", statement, change, proof) };
  }

  /** The statement of a goal, and what makes a proof of the goal from a proof of that. */
  conclusion(statement: Term): { readonly result: Term; readonly restore: (proof: Term) => Term } {
    const change = this.change(statement);
    if (!change) return { result: statement, restore: (proof) => proof };
    return { result: change.result, restore: (proof) => this.direction("proj2", statement, change, proof) };
  }

  /** The proofs of what the library knows about an unknown. */
  factsAbout(unknown: Term): Restatement[] {
    return [...instancesFor(this.scope, "fact", unknown)].map((fact) =>
      fact.complete(this.scope, (part) => this.unchanged(part)),
    );
  }

  private direction(side: "proj1" | "proj2", before: Term, { result, proof }: Restatement, given: Term): Term {
    return roles.logic[side].term(this.scope, arrow(before, result), arrow(result, before), proof, given);
  }

  private change(term: Term): Restatement | undefined {
    if (!hasRules(this.scope)) return undefined;
    if (!this.known.has(term)) this.known.set(term, this.applyRule(term));
    return this.known.get(term);
  }

  private applyRule(term: Term): Restatement | undefined {
    const { scope } = this;
    scope.workspace.poll();
    const [rule] = instancesFor(scope, "rule", term);
    if (!rule || readInteger(scope, term) !== undefined) return undefined;
    if (term.kind === "product" && sortFamilyOf(scope, term.domain) !== "Prop") return undefined;
    const change = rule.complete(scope, (part) => this.change(part) ?? this.unchanged(part));
    return equalTerms(change.result, term) ? undefined : change;
  }

  private unchanged(term: Term): Restatement {
    const { scope } = this;
    const type = typeOf(scope, term);
    const proof =
      type.kind === "sort" ? theory.iff_refl.term(scope, term) : roles.equality.refl.term(scope, type, term);
    return { result: term, proof };
  }
}
