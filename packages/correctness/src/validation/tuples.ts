import {
  apply,
  arrow,
  declareInductive,
  findReference,
  type Inductive,
  PROP,
  Refusal,
  roles,
  SET,
  splitProducts,
  type Workspace,
} from "@bantam/sdk";
import { theory } from "../library.ts";
import { newLocal, quantify, termsOf } from "./terms.ts";

/** Declares `sig_n` or `tuple_n` in the manner of those of the module Tuples. */
function declareTuples(workspace: Workspace, name: string, size: number, hasProof: boolean): void {
  const types = Array.from({ length: size }, (_, index) => newLocal(workspace, `T${index + 1}`, SET));
  const members = types.map(({ term }, index) => newLocal(workspace, `x${index + 1}`, term));
  const predicate = newLocal(
    workspace,
    "P",
    termsOf(types).reduceRight((rest, type) => arrow(type, rest), PROP),
  );
  const parameters = hasProof ? [...types, predicate] : types;
  const self = newLocal(workspace, name, quantify(parameters, SET));
  const instance = apply(self.term, termsOf(parameters));
  const conclusion = hasProof ? arrow(apply(predicate.term, termsOf(members)), instance) : instance;
  const { binders, body } = splitProducts(
    quantify([self, ...parameters, ...members], conclusion),
    parameters.length + 1,
  );
  const constructors = [{ name: hasProof ? `exist_${size}` : `Build_${name}`, type: body }];
  const block = { coinductive: false, parameters: binders.slice(1), types: [{ name, arity: SET, constructors }] };
  workspace.delegate({ ...workspace.listener, verbose: false }, (quiet) => declareInductive(quiet, block));
}

/** The type of tuples of a size, with a proof about their components or without. One that the library lacks is declared. */
export function tupleFamily(workspace: Workspace, size: number, hasProof: boolean): Inductive {
  const scope = workspace.scope();
  const name = `${hasProof ? "sig" : "tuple"}_${size}`;
  const known =
    size === (hasProof ? 1 : 2)
      ? (hasProof ? roles.data.sig : roles.data.prod).term(scope)
      : (theory.tuples.member(name).find(scope) ?? findReference(workspace.state, name));
  if (known?.kind === "inductive") return known;
  if (known) throw new Refusal(`This program needs a type of tuples named ${name}, but that name has another meaning.`);
  declareTuples(workspace, name, size, hasProof);
  return tupleFamily(workspace, size, hasProof);
}
