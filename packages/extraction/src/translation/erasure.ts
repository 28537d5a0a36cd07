// From Coq's terms to programs: proofs and types are left out.
import {
  type Case,
  type CoFix,
  type Constructor,
  equalTerms,
  exposeProducts,
  type Fix,
  findInductive,
  Refusal,
  type Scope,
  spine,
  stripCasts,
  type Term,
  typeOf,
  under,
} from "@bantam/sdk";
import {
  ABSURD,
  applied,
  type Binding,
  ERASED,
  type Expression,
  functionOf,
  use,
  type Variable,
} from "../expressions.ts";
import type { Signature } from "../types.ts";
import type { Catalogue } from "./catalogue.ts";
import { roleOf, sectionValue } from "./roles.ts";

/** A longer chain of one constructor is built by a loop. */
const LONGEST_CHAIN = 16;
const LINKS_IN_A_PIECE = 100;

interface Place extends Scope {
  /** One for each binder of the context, the outermost first. */
  readonly variables: readonly Variable[];
}

/** The parameters of a function that remain, and its body. */
export interface Opened {
  readonly parameters: readonly Variable[];
  readonly body: Expression;
}

/** Gives a function all its arguments: a variable for each that is kept. Its own binders serve where it has them. */
export function openFunction(value: Expression, { kept, names }: Pick<Signature, "kept" | "names">): Opened {
  const parameters: Variable[] = [];
  const dropped: Variable[] = [];
  let body = value;
  for (const isKept of kept) {
    if (body.kind === "function") {
      (isKept ? parameters : dropped).push(body.parameter);
      body = body.body;
    } else {
      const variable = { name: names[parameters.length] ?? "x" };
      if (isKept) parameters.push(variable);
      body = applied(body, [isKept ? use(variable) : ERASED]);
    }
  }
  return {
    parameters,
    body: dropped.reduce<Expression>(
      (inner, variable) => ({ kind: "let", variable, value: ERASED, body: inner }),
      body,
    ),
  };
}

export class Eraser {
  constructor(private readonly catalogue: Catalogue) {}

  closed(term: Term): Expression {
    return this.erase({ ...this.catalogue.scope, variables: [] }, term);
  }

  /** In a strict language, the body of a corecursive function must wait until its result is matched. */
  suspend(scope: Scope, type: Term, body: Expression): Expression {
    const { binders, body: result } = exposeProducts(scope.context, type);
    const name = findInductive(under(scope, binders), result)?.inductive.name;
    return name !== undefined && this.catalogue.dataType(name).isLazy ? { kind: "delay", inductive: name, body } : body;
  }

  private erase(place: Place, term: Term): Expression {
    return roleOf(place, typeOf(place, term)) === "value" ? this.value(place, term) : ERASED;
  }

  /** For a term that is known to be part of the program. */
  private value(place: Place, term: Term, args: readonly Term[] = []): Expression {
    place.workspace.poll();
    switch (term.kind) {
      case "application":
        return this.value(place, term.head, [...term.args, ...args]);
      case "cast":
        return this.value(place, term.term, args);
      case "variable":
        return this.value(place, sectionValue(place, term.name), args);
      case "constant":
        return this.constant(place, term.name, args);
      case "constructor":
        return this.construction(place, term, args);
      default:
        return applied(
          this.head(place, term),
          args.map((arg) => this.erase(place, arg)),
        );
    }
  }

  private head(place: Place, term: Term): Expression {
    switch (term.kind) {
      case "bound":
        return use(place.variables[place.variables.length - 1 - term.index]);
      case "lambda": {
        const parameter = { name: term.name ?? "x" };
        const inner = {
          ...under(place, { name: term.name, type: term.domain }),
          variables: [...place.variables, parameter],
        };
        return { kind: "function", parameter, body: this.value(inner, term.body) };
      }
      case "let": {
        const variable = { name: term.name ?? "x" };
        const inner = { ...under(place, term), variables: [...place.variables, variable] };
        return { kind: "let", variable, value: this.erase(place, term.value), body: this.value(inner, term.body) };
      }
      case "case":
        return this.match(place, term);
      case "fix":
      case "cofix":
        return this.fixpoint(place, term);
      case "meta":
      case "existential":
        throw new Refusal("A term that is not complete cannot be extracted.");
      default:
        return ERASED;
    }
  }

  private constant(place: Place, name: string, args: readonly Term[]): Expression {
    if (this.catalogue.role(name) !== "value") return ERASED;
    return this.saturate(place, this.catalogue.signature(name), args, (kept) => ({ kind: "call", name, args: kept }));
  }

  private construction(place: Place, constructor: Constructor, args: readonly Term[]): Expression {
    const { inductive, index } = constructor;
    if (this.catalogue.role(inductive) !== "type") return ERASED;
    const { parameterCount } = place.context.environment.inductive(inductive);
    const { kept, names } = this.catalogue.dataType(inductive).constructors[index].signature;
    const build = (fields: readonly Expression[]): Expression =>
      this.catalogue.isWrapper(inductive) ? fields[0] : { kind: "construct", inductive, index, args: fields };
    const signature = { kept: [...Array<boolean>(parameterCount).fill(false), ...kept], names };
    const isLinked = args.length === signature.kept.length && kept.at(-1) && !this.catalogue.dataType(inductive).isLazy;
    if (!isLinked) return this.saturate(place, signature, args, build);
    const { links, base } = unwind(constructor, args);
    const last = this.erase(place, base);
    if (names.length === 1 && links.length > LONGEST_CHAIN) {
      const previous = { name: "x" };
      return { kind: "repeat", count: links.length, step: functionOf([previous], build([use(previous)])), base: last };
    }
    const elements = links.map((link) =>
      link.filter((_, at) => signature.kept[at]).map((arg) => this.erase(place, arg)),
    );
    return linkInPieces(elements, last, build);
  }

  /** Builds with the arguments that are kept. Those that are missing become the parameters of a function. */
  private saturate(
    place: Place,
    { kept, names }: Pick<Signature, "kept" | "names">,
    args: readonly Term[],
    build: (kept: readonly Expression[]) => Expression,
  ): Expression {
    const given = args.map((arg, at) => (kept[at] === false ? ERASED : this.erase(place, arg)));
    if (given.length >= kept.length) return applied(build(given.filter((_, at) => kept[at])), given.slice(kept.length));
    const suggestions = [...names];
    const parameters = kept.map((isKept) => ({ name: (isKept ? suggestions.shift() : undefined) ?? "x" }));
    return applied(functionOf(parameters, build(parameters.filter((_, at) => kept[at]).map(use))), given);
  }

  private match(place: Place, { inductive, scrutinee, branches }: Case): Expression {
    if (branches.length === 0) return ABSURD;
    const info = place.context.environment.inductive(inductive);
    if (info.family === "Prop") {
      // Only a proposition with one constructor, whose arguments are all proofs, can be analysed to make a program.
      return applied(
        this.erase(place, branches[0]),
        Array<Expression>(info.constructors[0].argumentCount).fill(ERASED),
      );
    }
    const { constructors } = this.catalogue.dataType(inductive);
    const subject = this.value(place, scrutinee);
    const opened = branches.map((branch, index) => {
      const { parameters, body } = openFunction(this.erase(place, branch), constructors[index].signature);
      return { fields: parameters, body };
    });
    if (!this.catalogue.isWrapper(inductive)) return { kind: "match", inductive, subject, branches: opened };
    return { kind: "let", variable: opened[0].fields[0], value: subject, body: opened[0].body };
  }

  private fixpoint(place: Place, term: Fix | CoFix): Expression {
    const variables = term.functions.map(({ name }) => ({ name: name ?? "f", isRecursive: true }));
    const inner = {
      ...place,
      context: place.context.pushFunctions(term),
      variables: [...place.variables, ...variables],
    };
    const bindings = term.functions.flatMap(({ type, body }, at): Binding[] => {
      if (roleOf(place, type) !== "value") return [];
      const names = exposeProducts(place.context, type).binders.flatMap(({ name, value }) => (value ? [] : [name]));
      const opened = openFunction(this.value(inner, body), { kept: names.map(() => true), names });
      const result = term.kind === "cofix" ? this.suspend(place, type, opened.body) : opened.body;
      return [{ variable: variables[at], value: functionOf(opened.parameters, result) }];
    });
    return { kind: "fix", bindings, body: use(variables[term.index]) };
  }
}

/** Follows a constructor through its last argument. Each link holds the other arguments. */
function unwind(constructor: Constructor, outermost: readonly Term[]): { links: Term[][]; base: Term } {
  const links: Term[][] = [];
  for (let args = outermost; ; ) {
    links.push(args.slice(0, -1));
    const base = args[args.length - 1];
    const next = spine(stripCasts(base));
    if (next.args.length !== args.length || !equalTerms(next.head, constructor)) return { links, base };
    args = next.args;
  }
}

/** A long list is built from its end, a piece at a time, so that nothing is nested deeply. */
function linkInPieces(
  elements: readonly (readonly Expression[])[],
  last: Expression,
  build: (fields: readonly Expression[]) => Expression,
): Expression {
  const pieces: Binding[] = [];
  let rest = last;
  for (const [done, fields] of elements.toReversed().entries()) {
    if (done > 0 && done % LINKS_IN_A_PIECE === 0) {
      const variable = { name: "rest" };
      pieces.push({ variable, value: rest });
      rest = use(variable);
    }
    rest = build([...fields, rest]);
  }
  return pieces.reduceRight<Expression>((body, piece) => ({ kind: "let", ...piece, body }), rest);
}
