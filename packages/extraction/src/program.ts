// The declarations of a program, typed and in order.
import { hasPolicy, Refusal, type Scope, shortestName, makeConstant, type Term } from "@bantam/sdk";
import { components } from "./components.ts";
import { type Expression, type Routine, subexpressions, use } from "./expressions.ts";
import { hasHoles } from "./holes.ts";
import { introduceLoops } from "./passes/loops.ts";
import { foreign, realise } from "./passes/realise.ts";
import { Typing } from "./passes/typing.ts";
import { type Language, Settings } from "./settings.ts";
import { Bodies } from "./translation/bodies.ts";
import { Catalogue, remember } from "./translation/catalogue.ts";
import { type ConstantSignature, namesInType, type Scheme, type TypeDefinition } from "./types.ts";

export interface Definition extends Routine {
  readonly kind: "definition";
  readonly signature: ConstantSignature;
}

/** A constant whose whole value is code that the user gave. */
export interface ForeignValue {
  readonly kind: "foreignValue";
  readonly name: string;
  readonly signature: ConstantSignature;
  readonly code: string;
}

/** Declarations that need each other. */
export type Group =
  | { readonly kind: "types"; readonly members: readonly TypeDefinition[] }
  | {
      readonly kind: "values";
      readonly members: readonly (Definition | ForeignValue)[];
      readonly isRecursive: boolean;
    };

const FAILURES: Readonly<Record<Language, string>> = {
  Ocaml: 'failwith "AXIOM TO BE REALIZED"',
  Haskell: 'Prelude.error "AXIOM TO BE REALIZED"',
  TypeScript: '((): never => { throw new Error("AXIOM TO BE REALIZED"); })()',
};

export const namesOf = (groups: readonly Group[]): string[] =>
  groups.flatMap(({ members }) => members.map(({ name }) => name));

const namesInScheme = ({ parameters, result }: Scheme): string[] => [...parameters, result].flatMap(namesInType);

function namesInExpression(expression: Expression): string[] {
  return subexpressions(expression).flatMap((part) => {
    if (part.kind === "call") return [part.name];
    if (part.kind === "foreign") return namesInScheme(part.scheme);
    return "inductive" in part ? [part.inductive] : [];
  });
}

/** One command's extraction to one language. */
export class Program {
  readonly settings: Settings;
  readonly catalogue: Catalogue;
  readonly bodies: Bodies;
  readonly typing: Typing;
  private readonly values = new Map<string, Definition | ForeignValue | undefined>();

  constructor(scope: Scope, language: Language) {
    this.settings = new Settings(scope.workspace.state, language);
    this.catalogue = new Catalogue(scope, this.settings);
    this.bodies = new Bodies(this.catalogue);
    this.typing = new Typing(this.catalogue);
  }

  expression(term: Term): Expression {
    return this.typing.ofExpression(realise(this.catalogue, this.bodies.ofTerm(term)));
  }

  /** The globals that the declaration of one mentions. */
  dependencies(name: string): string[] {
    if (this.catalogue.role(name) === "value") {
      const value = this.value(name);
      return [
        ...namesInScheme(this.catalogue.signature(name)),
        ...(value?.kind === "definition" ? namesInExpression(value.body) : []),
      ];
    }
    const definition = this.catalogue.definition(name);
    if (definition.kind === "data") return definition.constructors.flatMap(({ signature }) => namesInScheme(signature));
    return definition.kind === "alias" ? namesInType(definition.type) : [];
  }

  /** The declarations of the roots and of what they need, as far as `isWanted` accepts. */
  groups(roots: readonly string[], isWanted: (name: string) => boolean = () => true): Group[] {
    const informative = roots.filter((name) => this.catalogue.role(name) !== "logic");
    const found = components(informative, (name) => this.dependencies(name).filter(isWanted));
    this.checkRealised(found.flat().filter((name) => this.catalogue.role(name) === "value"));
    const isDeclared = (name: string): boolean =>
      !this.settings.isReplaced(name) || (this.catalogue.role(name) === "value" && roots.includes(name));
    return found
      .map((names) => names.filter(isDeclared))
      .filter((names) => names.length > 0)
      .map((names) =>
        this.catalogue.role(names[0]) === "type"
          ? { kind: "types", members: names.map((name) => this.catalogue.definition(name)) }
          : this.valueGroup(names),
      );
  }

  isUnrealised(name: string): boolean {
    return (
      this.catalogue.scope.context.environment.findConstant(name)?.kind === "axiom" && !this.settings.realisation(name)
    );
  }

  /** Otherwise an axiom without code becomes a value that fails. */
  get refusesAxioms(): boolean {
    return hasPolicy(this.settings.state, "extraction as in 7.2");
  }

  checkRealised(names: readonly string[]): void {
    const axioms = names.filter((name) => this.isUnrealised(name) && this.catalogue.role(name) !== "logic");
    if (axioms.length === 0 || !this.refusesAxioms) return;
    const example = shortestName(this.settings.state, makeConstant(axioms[0]));
    const subject =
      axioms.length === 1
        ? `The axiom ${axioms[0]} is informative, and has`
        : `The axioms ${axioms.join(", ")} are informative, and have`;
    throw new Refusal(
      `${subject} no realisation in ${this.settings.language}.\nGive one with: Extract Constant ${example} => "code".`,
    );
  }

  private value(name: string): Definition | ForeignValue | undefined {
    return remember(this.values, name, () => {
      const signature = this.catalogue.signature(name);
      const code = this.settings.realisation(name)?.code;
      if (this.isUnrealised(name) && !this.refusesAxioms) {
        const parameters = signature.names.map((given) => ({ name: given ?? "x" }));
        const failure = foreign(FAILURES[this.settings.language], { ...signature, parameters: [] }, []);
        return { kind: "definition", name, signature, parameters, body: failure };
      }
      if (code === undefined) {
        const opened = this.bodies.ofConstant(name);
        return (
          opened && {
            kind: "definition",
            name,
            signature,
            parameters: opened.parameters,
            body: realise(this.catalogue, opened.body),
          }
        );
      }
      if (!hasHoles(code) && !signature.isThunk) return { kind: "foreignValue", name, signature, code };
      const parameters = signature.names.map((given) => ({ name: given ?? "x" }));
      return { kind: "definition", name, signature, parameters, body: foreign(code, signature, parameters.map(use)) };
    });
  }

  private valueGroup(names: readonly string[]): Group {
    const values = names.flatMap((name) => this.value(name) ?? []);
    const definitions = values.filter((value) => value.kind === "definition");
    if (definitions.length === 0) return { kind: "values", members: values, isRecursive: false };
    const bodies =
      this.settings.language === "TypeScript" ? introduceLoops(definitions) : definitions.map(({ body }) => body);
    const members = definitions.map((definition, at) => ({
      ...definition,
      ...this.typing.ofFunction({ parameters: definition.parameters, body: bodies[at] }, definition.signature),
    }));
    return { kind: "values", members, isRecursive: names.length > 1 || this.dependencies(names[0]).includes(names[0]) };
  }
}
