import { baseName, qualify } from "@bantam/elaborator";
import {
  type Context,
  forEachChild,
  freeVariables,
  makeConstant,
  makeInductive,
  makeLet,
  makeVariable,
  type Reference,
  type Term,
} from "@bantam/kernel";
import type { Workspace } from "@bantam/kernel/host";
import { refine } from "@bantam/proof";
import { type Node, nodeTree } from "@bantam/syntax";
import { closeProof, currentProof, type OpenProof, workOn } from "../proofs/desk.ts";
import { advance, firstDraft } from "../proofs/draft.ts";
import { partialProof } from "../proofs/statements.ts";
import { runCommand } from "../session/interpret.ts";

/** The axiom that stands in for a proof has a name that no script can spell. */
const STAND_IN = /([^.]*) \(unproved(?: \d+)?\)$/;

/** The base name of the lemma, if this is the full name of the axiom that stands in for its proof. */
export const unprovedLemmaOf = (name: string): string | undefined => STAND_IN.exec(name)?.[1];

function standInName(workspace: Workspace, lemma: string): string {
  const plain = qualify(workspace.state, `${lemma} (unproved)`);
  return workspace.environment.findConstant(plain) ? plain.replace(/\)$/, ` ${workspace.freshNumber()})`) : plain;
}

/**
 * A lemma takes as arguments, after its section, the variables that its proof uses. For a proof that failed, the best
 * guess is those that it has used so far, and those that its script names.
 */
function likelyVariables(workspace: Workspace, proof: OpenProof, named: readonly string[]): string[] {
  const usedSoFar = workspace.attempt(
    () => [...freeVariables(partialProof(workspace, proof).term)],
    () => [],
  );
  const used = new Set([...usedSoFar, ...named]);
  return proof.root.context.variables().flatMap(({ name }) => (used.has(name) ? name : []));
}

/** Ends the current proof with an axiom in its place; or drops it, if even so it cannot be saved. */
export function assumeCurrentProof(
  workspace: Workspace,
  namesInScript: readonly string[],
  ending: Node = nodeTree("SaveNamed"),
): void {
  const proof = currentProof(workspace);
  const assume = (): void => {
    const { context } = workspace.scope();
    const name = standInName(workspace, proof.name);
    const term = likelyVariables(workspace, proof, namesInScript).reduce<Term>((body, variable) => {
      const type = context.variable(variable)?.type;
      return type ? makeLet(undefined, makeVariable(variable), type, body) : body;
    }, makeConstant(name));
    workspace.environment = workspace.environment.addAxiom(name, proof.root.conclusion, workspace.poll);
    workOn(workspace, { ...proof, draft: firstDraft(proof.root) });
    workOn(workspace, { ...proof, draft: advance(workspace, firstDraft(proof.root), 1, refine(term)) });
    runCommand(workspace, ending);
  };
  workspace.attempt(assume, () => closeProof(workspace, proof));
}

interface Grounds {
  /** The kernel's own record of the declaration, which is never shared between two that differ. */
  readonly key: object;
  readonly terms: () => readonly (Term | undefined)[];
}

/** `undefined` for what comes from a library, which nothing unproved can reach. */
function groundsOf(context: Context, reference: Reference): Grounds | undefined {
  const { environment } = context;
  if (reference.kind === "constructor") return groundsOf(context, makeInductive(reference.inductive));
  if (reference.kind === "variable") {
    const variable = context.variable(reference.name);
    return variable && { key: variable, terms: () => [variable.type, variable.value] };
  }
  if (!reference.name.startsWith(`${environment.library}.`)) return undefined;
  if (reference.kind === "constant") {
    const constant = environment.constant(reference.name);
    return { key: constant, terms: () => [constant.type, constant.proof()] };
  }
  const block = environment.inductive(reference.name).block.map((name) => environment.inductive(name));
  const terms = (): Term[] => block.flatMap((member) => [member, ...member.constructors].map(({ type }) => type));
  return { key: block[0], terms };
}

function referencesIn(context: Context, terms: readonly (Term | undefined)[]): Reference[] {
  const subterms = new Set(terms.filter((term) => term !== undefined));
  const references: Reference[] = [];
  for (const term of subterms) {
    context.poll();
    if (
      term.kind === "constant" ||
      term.kind === "variable" ||
      term.kind === "inductive" ||
      term.kind === "constructor"
    )
      references.push(term);
    else forEachChild(term, (child) => subterms.add(child));
  }
  return references;
}

/** Finds the unproved lemmas that a declaration rests on, however indirectly. Each declaration is read once. */
export class UnprovedLemmas {
  private readonly known = new WeakMap<object, readonly string[]>();

  under(context: Context, root: Reference): readonly string[] {
    const entered = new Map<object, Reference[]>();
    const pending = [root];
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      const grounds = groundsOf(context, next);
      const parts = grounds && entered.get(grounds.key);
      if (!grounds || this.known.has(grounds.key)) {
        pending.pop();
      } else if (parts) {
        this.known.set(grounds.key, [...new Set(parts.flatMap((part) => this.recall(context, part)))]);
      } else {
        // The types of a block mention the block itself.
        const found = referencesIn(context, grounds.terms()).filter(
          (part) => groundsOf(context, part)?.key !== grounds.key,
        );
        entered.set(grounds.key, found);
        for (const part of found) pending.push(part);
      }
    }
    return this.recall(context, root);
  }

  private recall(context: Context, reference: Reference): readonly string[] {
    const lemma = reference.kind === "constant" ? unprovedLemmaOf(reference.name) : undefined;
    const grounds = groundsOf(context, reference);
    return lemma === undefined ? ((grounds && this.known.get(grounds.key)) ?? []) : [lemma];
  }
}

export function describeUnproved(name: string, lemmas: readonly string[]): string {
  if (lemmas.includes(baseName(name))) return `${name} is unproved.`;
  return `${name} rests on ${lemmas.join(", ")}, which ${lemmas.length === 1 ? "is" : "are"} unproved.`;
}
