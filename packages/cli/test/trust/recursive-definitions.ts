// A seeded generator of well-typed recursive definitions, guarded or not, in the notation of the kernel's tests.
import { pick, type Random } from "../../../../test-support/random-terms.ts";
import { World } from "../../../kernel/test/support.ts";

const A = { A: "Set" };
const loop = (name: string, type: string, result: string, branches: string) =>
  `(${name} 0 (-> ${type} ${result}) (fun x ${type} (case ${type.match(/\w+/)?.[0]} ${result} x ${branches})))`;

export const world = new World()
  .inductive("empty", "Set", {})
  .inductive("bool", "Set", { true: "bool", false: "bool" })
  .inductive("nat", "Set", { O: "nat", S: "(-> nat nat)" })
  .inductive("list", "Set", { nil: "(list A)", cons: "(-> A (list A) (list A))" }, A)
  .inductive("same", "(-> Set Type)", { reflexive: "(same A A)" }, A)
  .inductive("tree", "Set", {
    node: "(-> (list tree) tree)",
    fan: "(-> (-> nat tree) tree)",
    fans: "(-> (list (-> nat tree)) tree)",
  })
  .block([
    ["even", "Set", { none: "even", after_odd: "(-> odd even)" }],
    ["odd", "Set", { after_even: "(-> even odd)" }],
  ])
  .block([["flow", "Set", { next: "(-> A (flow A) (flow A))" }]], A, true)
  .block(
    [["web", "Set", { knot: "(-> (flow web) web)", bunch: "(-> (list web) web)", ray: "(-> (-> nat web) web)" }]],
    {},
    true,
  )
  .axiom("any", "(pi A Set A)")
  .axiom("use", "(pi A Set (pi B Set (-> A B)))")
  .axiom("equation", "(pi A Set (pi B Set (same A B)))")
  .define("first", "(fun A Set (fun B Set (fun a A (fun b B a))))")
  .define("call", "(fun A Set (fun B Set (fun k (-> A B) (fun a A (k a)))))")
  .define("always", "(fun A Set (fun b bool A))")
  .define(
    "some",
    `(fun A Set (fun B Set (fun k (-> A B) (fix ${loop("g", "(list A)", "B", "(any B) (fun a A (fun r (list A) (case bool B (any bool) (k a) (g r))))")}))))`,
  )
  .define(
    "alternate",
    `(fun B Set (fun k (-> even B) (fix ${loop("g", "even", "B", "(any B) (fun o odd (h o))")} ${loop("h", "odd", "B", "(fun e even (k e))")})))`,
  );

type Type = string | readonly ["list" | "flow", Type] | readonly ["->", Type, Type];
const show = (type: Type): string => (typeof type === "string" ? type : `(${type.map(show).join(" ")})`);
const headOf = (type: Type) => (typeof type === "string" ? type : type[0]);
const isSame = (a: Type, b: Type) => show(a) === show(b);

const BRANCHING: Type = ["->", "nat", "tree"];
const FAMILIES: readonly (readonly Type[])[] = [
  ["nat"],
  ["even", "odd"],
  ["tree", ["list", "tree"], ["list", BRANCHING]],
];
const COINDUCTIVE: readonly Type[] = ["web", ["flow", "web"], ["flow", "nat"]];

/** The arguments of each constructor. */
function constructorsOf(type: Type): Record<string, Type[]> {
  if (type[0] === "list") return { nil: [], cons: [type[1], type] };
  if (type[0] === "flow") return { next: [type[1], type] };
  const known: Record<string, Record<string, Type[]>> = {
    nat: { O: [], S: ["nat"] },
    even: { none: [], after_odd: ["odd"] },
    odd: { after_even: ["even"] },
    tree: { node: [["list", "tree"]], fan: [BRANCHING], fans: [["list", BRANCHING]] },
    web: { knot: [["flow", "web"]], bunch: [["list", "web"]], ray: [["->", "nat", "web"]] },
  };
  return known[headOf(type)] ?? {};
}

/** `source` is a name, with any arguments that come before the decreasing one. */
interface Variable {
  readonly source: string;
  readonly type: Type;
  readonly isRecursive?: boolean;
}
/** The innermost first. */
type Scope = readonly Variable[];

export class RecursiveDefinitions {
  private names = 0;
  /** The inductive types of the definition under way. */
  private family: readonly Type[] = [];

  constructor(private readonly random: Random) {}

  next(): string {
    this.names = 0;
    const isCo = this.random(4) === 0;
    this.family = isCo ? COINDUCTIVE : pick(this.random, FAMILIES);
    if (isCo) return this.coFix(pick(this.random, COINDUCTIVE), 4, []);
    return this.fix(this.family[0], "bool", 4, []);
  }

  private fresh(type: Type): Variable {
    return { source: `v${this.names++}`, type };
  }

  private lambda(types: readonly Type[], scope: Scope, body: (inner: Scope) => string): string {
    if (types.length === 0) return body(scope);
    const variable = this.fresh(types[0]);
    return `(fun ${variable.source} ${show(types[0])} ${this.lambda(types.slice(1), [variable, ...scope], body)})`;
  }

  private oneOrTwo(type: Type, others: readonly Type[]): Type[] {
    return this.random(3) === 0 ? [type, pick(this.random, others)] : [type];
  }

  /** Of type `domain -> result`. Sometimes its functions take a type first. */
  private fix(domain: Type, result: Type, depth: number, scope: Scope): string {
    const domains = this.oneOrTwo(domain, this.family);
    const isPolymorphic = this.random(5) === 0;
    const names = domains.map(() => this.fresh("bool").source);
    const functions = domains.map((from, at): Variable => {
      return {
        source: isPolymorphic ? `(${names[at]} nat)` : names[at],
        type: ["->", from, result],
        isRecursive: true,
      };
    });
    const rows = domains.map((from, at) => {
      const type = show(functions[at].type);
      const body = this.lambda([from], [...functions, ...scope], (inner) =>
        this.random(6) === 0
          ? this.term(result, depth - 1, inner)
          : this.analysis(inner[0].source, from, result, depth, inner),
      );
      return isPolymorphic
        ? `(${names[at]} 1 (pi P Set ${type}) (fun P Set ${body}))`
        : `(${names[at]} 0 ${type} ${body})`;
    });
    return isPolymorphic ? `((fix ${rows.join(" ")}) bool)` : `(fix ${rows.join(" ")})`;
  }

  private coFix(type: Type, depth: number, scope: Scope): string {
    const functions = this.oneOrTwo(type, COINDUCTIVE).map((built) => this.fresh(built));
    const inner = [...functions, ...scope];
    const body = (built: Type) =>
      this.random(4) === 0 ? this.term(built, depth - 1, inner) : this.built(built, depth, inner);
    return `(cofix ${functions.map(({ source, type }) => `(${source} ${show(type)} ${body(type)})`).join(" ")})`;
  }

  private analysis(scrutinee: string, from: Type, result: Type, depth: number, scope: Scope): string {
    const branches = Object.values(constructorsOf(from)).map((fields) =>
      this.lambda(fields, scope, (inner) =>
        fields.length === 0 || this.random(3) === 0 ? this.idle(result) : this.term(result, depth - 1, inner),
      ),
    );
    return `(case ${headOf(from)} ${show(result)} ${scrutinee} ${branches.join(" ")})`;
  }

  /** A term without calls. Where a subterm may be wanted, one that has no value. */
  private idle(type: Type): string {
    return type === "bool" ? "true" : `(case empty ${show(type)} (any empty))`;
  }

  private built(type: Type, depth: number, scope: Scope): string {
    const [name, fields] = pick(this.random, Object.entries(constructorsOf(type)));
    const parts = [
      ...(typeof type === "string" ? [] : [show(type[1])]),
      ...fields.map((field) => this.term(field, depth - 1, scope)),
    ];
    return parts.length === 0 ? name : `(${name} ${parts.join(" ")})`;
  }

  /** A variable, perhaps applied. The nearest is the likeliest, because it is the likeliest to be smaller. */
  private variable(type: Type, depth: number, scope: Scope): string {
    const fitting = scope.filter(
      (known) => isSame(known.type, type) || (known.type[0] === "->" && isSame(known.type[2], type)),
    );
    const isFed = ({ type: own, isRecursive }: Variable) =>
      !isRecursive ||
      isSame(own, type) ||
      (depth >= -1 && scope.some((known) => show(known.type).includes(show(own[1]))));
    const usable = fitting.filter(isFed);
    if (usable.length === 0) return this.idle(type);
    const chosen = this.random(2) === 0 ? usable[0] : pick(this.random, usable);
    return isSame(chosen.type, type)
      ? chosen.source
      : `(${chosen.source} ${this.term(chosen.type[1], depth - 1, scope)})`;
  }

  /** A cast to `type` along an equation between one of its parts and another type. */
  private cast(type: Type, other: Type, part: (wanted: Type) => string): string {
    const contexts: [(hole: Type) => Type, Type][] = [
      [(hole) => hole, type],
      [() => type, other],
    ];
    if (type[0] === "list" || type[0] === "flow") contexts.push([(hole) => [type[0] as "list", hole], type[1]]);
    if (type[0] === "->")
      contexts.push([(hole) => ["->", hole, type[2]], type[1]], [(hole) => ["->", type[1], hole], type[2]]);
    const [around, to] = pick(this.random, contexts);
    const from = this.random(2) === 0 ? to : other;
    return `(case same (fun X Set ${show(around("X"))}) (equation ${show(from)} ${show(to)}) ${part(around(from))})`;
  }

  private term(type: Type, depth: number, scope: Scope): string {
    if (depth <= 0 || this.random(3) === 0) return this.variable(type, depth, scope);
    const part = (wanted: Type, inner = scope) => this.term(wanted, depth - 1, inner);
    const data = scope.filter((known) => Object.keys(constructorsOf(known.type)).length > 0);
    const near = data.length === 0 ? this.family[0] : data[this.random(Math.min(data.length, 2))].type;
    const other = pick(this.random, [near, near, type, pick(this.random, scope).type]);
    const [shown, otherShown] = [show(type), show(other)];
    const isCo = this.family === COINDUCTIVE;
    const choices = [
      () => {
        const variable = this.fresh(other);
        return `(let ${variable.source} ${part(other)} ${otherShown} ${part(type, [variable, ...scope])})`;
      },
      () => `(${part(["->", other, type])} ${part(other)})`,
      () => `(call ${otherShown} ${shown} ${part(["->", other, type])} ${part(other)})`,
      () => `(first ${shown} ${otherShown} ${part(type)} ${part(other)})`,
      () => `(: ${part(type)} ${shown})`,
      () =>
        `(case bool ${pick(this.random, [shown, `(always ${shown})`])} ${pick(this.random, ["true", "(any bool)"])} ${part(type)} ${part(type)})`,
      () => this.cast(type, other, part),
      () => this.cast(type, other, part),
      () => this.analysis(part(near), near, type, depth, scope),
    ];
    const add = (weight: number, choice: () => string) => choices.push(...Array.from({ length: weight }, () => choice));
    if (type[0] === "->") add(9, () => this.lambda([type[1]], scope, (inner) => this.term(type[2], depth, inner)));
    else if (type !== "bool") add(isCo ? 6 : 1, () => this.built(type, depth, scope));
    if (isCo && COINDUCTIVE.some((known) => isSame(known, type))) add(4, () => this.coFix(type, depth - 1, scope));
    if (!isCo) add(4, () => `(${this.fix(near, type, depth - 1, scope)} ${this.term(near, depth - 2, scope)})`);
    if (type === "bool") add(1, () => `(use ${otherShown} bool ${part(other)})`);
    if (near[0] === "list")
      add(2, () => `(some ${show(near[1])} ${shown} ${part(["->", near[1], type])} ${part(near)})`);
    if (near === "even") add(1, () => `(alternate ${shown} ${part(["->", near, type])} ${part(near)})`);
    return pick(this.random, choices)();
  }
}
