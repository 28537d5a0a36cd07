import {
  type ConstantInfo,
  Context,
  type Declaration,
  type Environment,
  type InductiveInfo,
  productOver,
  splitProducts,
} from "@bantam/kernel";
import { box, type Document, lineBreak, newline, render, separated } from "@bantam/syntax";
import { type Dictionary, phrase, TermWriter } from "./terms.ts";

const WIDTH = 110;

function constantDocument(writer: TermWriter, name: string, constant: ConstantInfo): Document {
  const type = writer.term(constant.type);
  const body = constant.proof();
  if (body === undefined) return [phrase(`Axiom ${name} :`, type), "."];
  // The field of a sealed module is checked with the earlier fields unfolded, and that cast sees through `Opaque`.
  const isSealed =
    constant.kind === "opaque" && (body.kind === "constant" || body.kind === "inductive") && body.name.includes(".@");
  const value = isSealed ? phrase(writer.term(body), "<:", type) : writer.term(body);
  const definition = [phrase(`Definition ${name} :`, type, ":=", value), "."];
  // `Qed` needs either `Proof term`, which Rocq 9.2 deprecates, or a tactic, and the files load no tactic.
  return constant.kind === "definition" ? definition : [definition, newline, `Global Opaque ${name}.`];
}

function inductiveDocument(writer: TermWriter, { names }: Dictionary, member: InductiveInfo): Document {
  const { documents, inner } = writer.telescope(member.parameters);
  const keyword = member.position > 0 ? "with" : member.coinductive ? "CoInductive" : "Inductive";
  const arity = inner.term(productOver(member.indices, member.sort));
  const constructors = member.constructors.map((constructor) => {
    const type = splitProducts(constructor.type, member.parameterCount).body;
    return [lineBreak(1, 2), phrase(`| ${names.declared(constructor.name)} :`, inner.term(type))];
  });
  return box("v", 0, phrase(`${keyword} ${names.declared(member.name)}`, ...documents, ":", arity, ":="), constructors);
}

/** One command of today's Coq. Throws `Inexpressible` if there is none. */
export function writeDeclaration(
  environment: Environment,
  known: Omit<Dictionary, "block">,
  declaration: Declaration,
): string {
  const dictionary = { ...known, block: Array.isArray(declaration) ? declaration[0].block : [] };
  const writer = new TermWriter(dictionary, Context.of(environment));
  const document = Array.isArray(declaration)
    ? [
        separated(
          newline,
          declaration.map((member) => inductiveDocument(writer, dictionary, member)),
        ),
        ".",
      ]
    : constantDocument(writer, known.names.declared(declaration.name), declaration);
  return render(document, { width: WIDTH });
}
