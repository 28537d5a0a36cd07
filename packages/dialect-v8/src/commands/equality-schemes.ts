// `Scheme Equality`: a boolean equality on an inductive type, the proofs that it is right, and a decision procedure.
import {
  abstractVariables,
  apply,
  arrow,
  baseName,
  type CommandDefinition,
  childAt,
  constructorsOf,
  declareConstant,
  equalTerms,
  findReference,
  headNormal,
  type InductiveInfo,
  isRecursive,
  makeCase,
  makeConstructor,
  makeLambda,
  makeProduct,
  occursBound,
  Refusal,
  search,
  spine,
  type Term,
  type Workspace,
} from "@bantam/sdk";
import { makeFix, missingFeature } from "@bantam/sdk/dialect";
import { inductiveAt } from "./schemes.ts";
import { type Body, Builder, type Declared } from "./term-builder.ts";

/** The test, the proof that it implies equality, and the proof of the converse. */
type Part = "beq" | "dec_bl" | "dec_lb";

/** What a part is for a type, given its test. */
function statementOf(builder: Builder, part: Part, type: Term, test: Term): Term {
  if (part === "beq") return arrow(type, arrow(type, builder.call("Datatypes.bool")));
  return builder.bind(makeProduct, pairOf(type, "x", "y"), (x, y) => {
    const [passes, equal] = [builder.holds(apply(test, [x, y])), builder.equal(type, x, y)];
    return part === "dec_bl" ? arrow(passes, equal) : arrow(equal, passes);
  });
}

const pairOf = (type: Term, ...names: string[]): Declared[] => names.map((name) => ({ name, type }));

/** The parameters of a type, and the parts that are assumed of them. */
interface Given {
  readonly types: readonly Term[];
  readonly parts: Readonly<Partial<Record<Part, readonly Term[]>>>;
}

/** One part for one type, at given parameters. */
class Derivation {
  private readonly type: Term;
  private readonly self: Term & { name: string };

  constructor(
    private readonly builder: Builder,
    private readonly inductive: InductiveInfo,
    private readonly given: Given,
    /** The part that is being defined, by recursion. */
    private readonly part?: Part,
  ) {
    this.type = apply(inductive.term, given.types);
    this.self = builder.fresh();
  }

  statement(part: Part): Term {
    return statementOf(this.builder, part, this.type, this.partOf("beq", this.type));
  }

  value(part: Part): Term {
    const { builder, type } = this;
    const names = part === "beq" ? ["X", "Y"] : ["x", "y"];
    const build: Body = (x, y) =>
      part === "beq" ? this.test(x, y) : part === "dec_bl" ? this.soundness(x, y) : this.completeness(x, y);
    const body = builder.bind(makeLambda, pairOf(type, ...names), build);
    if (!isRecursive(this.inductive)) return body;
    const name = `${baseName(this.inductive.name)}_eqrec`;
    return makeFix([{ name, type: this.statement(part), body: abstractVariables(body, [this.self.name]) }], [0], 0);
  }

  /** The part for the type of an argument. */
  partOf(part: Part, written: Term): Term {
    const { workspace } = this.builder;
    const { head, args } = spine(this.given.types.includes(written) ? written : headNormal(workspace.scope(), written));
    const position = this.given.types.findIndex((type) => equalTerms(type, head));
    const assumed = position < 0 ? undefined : this.given.parts[part]?.at(position);
    if (assumed) return assumed;
    if (head.kind !== "inductive")
      throw new Refusal("An argument of a constructor has a type with no decidable equality.");
    if (head.name === this.inductive.name && part === this.part) return this.self;
    const parts: Part[] = part === "beq" ? [part] : ["beq", part];
    const constant = constantFor(this.builder, workspace.environment.inductive(head.name), part);
    return apply(constant, [...args, ...parts.flatMap((each) => args.map((arg) => this.partOf(each, arg)))]);
  }

  private match(subject: Term, motive: Body, branch: (index: number, args: Term[], types: Term[]) => Term): Term {
    const branches = constructorsOf({ inductive: this.inductive, parameters: this.given.types }).map(
      ({ binders }, index) => {
        if (binders.some(({ type, value }, at) => value || occursBound(type, 0, at)))
          throw new Refusal("Equality cannot be derived for a constructor whose arguments depend on each other.");
        const types = binders.map(({ type }) => type);
        return this.builder.bind(makeLambda, binders, (...args) => branch(index, args, types));
      },
    );
    const predicate = this.builder.fun("z", this.type, motive);
    return makeCase({ inductive: this.inductive.name, predicate, scrutinee: subject, branches, display: undefined });
  }

  private built(index: number, args: readonly Term[]): Term {
    return apply(makeConstructor(this.inductive.name, index), [...this.given.types, ...args]);
  }

  private tests(types: readonly Term[], left: readonly Term[], right: readonly Term[]): Term[] {
    return types.map((type, at) => apply(this.partOf("beq", type), [left[at], right[at]]));
  }

  private passes(left: Term, right: Term): Term {
    return this.builder.holds(apply(this.partOf("beq", this.type), [left, right]));
  }

  private test(x: Term, y: Term): Term {
    const bool = (): Term => this.builder.call("Datatypes.bool");
    return this.match(x, bool, (first, left, types) =>
      this.match(y, bool, (second, right) =>
        first === second ? this.builder.all(this.tests(types, left, right)) : this.builder.call("Datatypes.false"),
      ),
    );
  }

  private soundness(x: Term, y: Term): Term {
    const { builder, type } = this;
    const claim = (left: Term, right: Term): Term => arrow(this.passes(left, right), builder.equal(type, left, right));
    return this.match(
      x,
      (z) => claim(z, y),
      (first, left, types) => {
        const from = this.built(first, left);
        return this.match(
          y,
          (z) => claim(from, z),
          (second, right) => {
            const to = this.built(second, right);
            return builder.fun("H", this.passes(from, to), (hypothesis) =>
              first === second
                ? this.congruence(first, types, left, right, hypothesis)
                : builder.absurd(builder.equal(type, from, to), hypothesis),
            );
          },
        );
      },
    );
  }

  /** Rewrites the arguments one by one, with what the hypothesis says of their tests. */
  private congruence(index: number, types: readonly Term[], left: Term[], right: Term[], hypothesis: Term): Term {
    const { builder } = this;
    const tests = this.tests(types, left, right);
    const from = this.built(index, left);
    let [proof, rest] = [builder.call("Logic.eq_refl", this.type, from), hypothesis];
    types.forEach((type, at) => {
      let passes = rest;
      if (at < types.length - 1) {
        const others = builder.all(tests.slice(at + 1));
        const split = [
          builder.holds(tests[at]),
          builder.holds(others),
          builder.call("Datatypes.andb_prop", tests[at], others, rest),
        ];
        [passes, rest] = [builder.call("Logic.proj1", ...split), builder.call("Logic.proj2", ...split)];
      }
      const equation = apply(this.partOf("dec_bl", type), [left[at], right[at], passes]);
      const motive = (z: Term): Term =>
        builder.equal(this.type, from, this.built(index, [...right.slice(0, at), z, ...left.slice(at + 1)]));
      proof = builder.transport(type, left[at], right[at], equation, motive, proof);
    });
    return proof;
  }

  private completeness(x: Term, y: Term): Term {
    const { builder, type } = this;
    const reflexivity = this.match(
      x,
      (z) => this.passes(z, z),
      (_, args, types) => {
        const tests = this.tests(types, args, args);
        const proofs = types.map((each, at) =>
          apply(this.partOf("dec_lb", each), [args[at], args[at], builder.call("Logic.eq_refl", each, args[at])]),
        );
        if (proofs.length === 0) return builder.call("Logic.eq_refl", builder.call("Datatypes.bool"), builder.all([]));
        return proofs.reduceRight((rest, proof, at) => {
          const others = builder.all(tests.slice(at + 1));
          const both = builder.call("Logic.conj", builder.holds(tests[at]), builder.holds(others), proof, rest);
          return builder.call("Datatypes.andb_true_intro", tests[at], others, both);
        });
      },
    );
    return builder.fun("H", builder.equal(type, x, y), (equation) =>
      builder.transport(type, x, y, equation, (z) => this.passes(x, z), reflexivity),
    );
  }
}

/** Abstracts the parameters of a type, then each of these parts for each of them. */
function generalised(
  builder: Builder,
  { parameters }: InductiveInfo,
  parts: readonly Part[],
  make: typeof makeLambda | typeof makeProduct,
  body: (given: Given) => Term,
): Term {
  const assume = (given: Given, [part, ...later]: readonly Part[]): Term => {
    if (part === undefined) return body(given);
    const binders = given.types.map((type, at) => ({
      name: part === "beq" ? `eq_${parameters[at].name}` : undefined,
      type: statementOf(builder, part, type, given.parts.beq?.at(at) ?? type),
    }));
    return builder.bind(make, binders, (...assumed) =>
      assume({ ...given, parts: { ...given.parts, [part]: assumed } }, later),
    );
  };
  return builder.bind(make, parameters, (...types) => assume({ types, parts: {} }, parts));
}

function checkSimple({ name, block, indices, parameters, coinductive, family }: InductiveInfo): void {
  if (block.length > 1) throw missingFeature("Scheme Equality on mutual types");
  if (indices.length > 0 || coinductive || family === "Prop" || parameters.some(({ type }) => type.kind !== "sort"))
    throw new Refusal(
      `Equality cannot be derived for ${baseName(name)}: it needs data with no index, and only types as parameters.`,
    );
}

function declarePart(builder: Builder, inductive: InductiveInfo, part: Part, name: string): Term {
  checkSimple(inductive);
  const parts: Part[] = part === "beq" ? [part] : ["beq", part];
  const derive = (given: Given): Derivation => new Derivation(builder, inductive, given, part);
  const body = generalised(builder, inductive, parts, makeLambda, (given) => derive(given).value(part));
  const type = generalised(builder, inductive, parts, makeProduct, (given) => derive(given).statement(part));
  return declareConstant(builder.workspace, { name, body, type: part === "beq" ? undefined : type });
}

/** The constant of a part, which is declared unless one of its name is visible. */
function constantFor(builder: Builder, inductive: InductiveInfo, part: Part): Term {
  const name = `${baseName(inductive.name)}_${part}`;
  const { state, environment } = builder.workspace;
  const isAboutIt = (term: Term): boolean =>
    search(environment.typeOfGlobal(term), (subterm) => equalTerms(subterm, inductive.term) || undefined);
  const known = [name, `internal_${name}`].map((each) => findReference(state, each));
  return (
    known.find((found) => found?.kind === "constant" && isAboutIt(found)) ??
    declarePart(builder, inductive, part, `internal_${name}`)
  );
}

function decision(builder: Builder, derivation: Derivation, type: Term, x: Term, y: Term): Term {
  const [bool, no] = [builder.call("Datatypes.bool"), builder.call("Datatypes.false")];
  const use = (part: Part, ...args: Term[]): Term => apply(derivation.partOf(part, type), [x, y, ...args]);
  const equal = builder.equal(type, x, y);
  const answers = [equal, builder.call("Logic.not", equal)];
  const gives = (result: Term): Term => builder.equal(bool, use("beq"), result);
  const refutation = (fails: Term): Term =>
    builder.fun("e", equal, (equation) => {
      const clash = builder.transport(bool, use("beq"), no, fails, (z) => builder.holds(z), use("dec_lb", equation));
      return builder.absurd(builder.call("Logic.False"), clash);
    });
  const analysis = builder.ifThenElse(
    use("beq"),
    (result) => arrow(gives(result), builder.call("Specif.sumbool", ...answers)),
    [
      builder.fun("H", builder.holds(use("beq")), (passes) =>
        builder.call("Specif.left", ...answers, use("dec_bl", passes)),
      ),
      builder.fun("H", gives(no), (fails) => builder.call("Specif.right", ...answers, refutation(fails))),
    ],
  );
  return apply(analysis, [builder.call("Logic.eq_refl", bool, use("beq"))]);
}

export function declareEquality(workspace: Workspace, inductive: InductiveInfo, decides: boolean): void {
  const builder = new Builder(workspace);
  const stem = baseName(inductive.name);
  declarePart(builder, inductive, "beq", `${stem}_beq`);
  if (!decides) return;
  const over = (
    make: typeof makeLambda | typeof makeProduct,
    body: (given: Given, type: Term, x: Term, y: Term) => Term,
  ): Term =>
    generalised(builder, inductive, ["beq", "dec_bl", "dec_lb"], make, (given) => {
      const type = apply(inductive.term, given.types);
      return builder.bind(make, pairOf(type, "x", "y"), (x, y) => body(given, type, x, y));
    });
  const body = over(makeLambda, (given, ...rest) =>
    decision(builder, new Derivation(builder, inductive, given), ...rest),
  );
  const type = over(makeProduct, (_, each, x, y) => {
    const equal = builder.equal(each, x, y);
    return builder.call("Specif.sumbool", equal, builder.call("Logic.not", equal));
  });
  declareConstant(workspace, { name: `${stem}_eq_dec`, body, type });
}

export const equalityCommands: readonly CommandDefinition[] = [true, false].map((decides) => ({
  name: decides ? "DecidableEqualityScheme" : "BooleanEqualityScheme",
  run: (workspace, node) => declareEquality(workspace, inductiveAt(workspace, childAt(node, 0)), decides),
}));
