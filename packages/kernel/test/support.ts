// A tiny notation for kernel terms, so that these tests reach the kernel with no elaborator in between:
//   (pi x A B)  (-> A B C)  (fun x A b)  (let x v A b)  (: t A)  (case I P t branch…)  (f a b)  ?1
//   (fix (f position type body)…)  (cofix (f type body)…)    where the first function is the chosen one
import * as kernel from "../src/index.ts";
import { Context, Environment, KernelError, type Term } from "../src/index.ts";

/** The logic of Coq 8.16. */
export const TODAY = {
  impredicativeSet: false,
  propInSet: true,
  eta: true,
  templates: true,
  variableParameters: true,
  strongSingletons: true,
};

type Tree = string | Tree[];

function readTree(source: string): Tree {
  const open: Tree[][] = [[]];
  for (const token of source.match(/[()]|[^\s()]+/g) ?? []) {
    if (token === "(") open.push([]);
    else {
      const finished = token === ")" ? (open.pop() ?? []) : token;
      open[open.length - 1].push(finished);
    }
  }
  if (open.length !== 1 || open[0].length !== 1) throw new Error(`unbalanced: ${source}`);
  return open[0][0];
}

/** An environment with the names of its constructors. Each method returns a new world. */
export class World {
  constructor(
    readonly environment: Environment = Environment.empty("Test"),
    private readonly constructors: ReadonlyMap<string, Term> = new Map(),
  ) {}

  get context(): Context {
    return Context.of(this.environment);
  }

  with(environment: Environment): World {
    return new World(environment, this.constructors);
  }

  term(source: string, bound: readonly string[] = []): Term {
    return this.build(readTree(source), bound);
  }

  define(name: string, body: string, type?: string, opaque = false): World {
    const entry = { name, body: this.term(body), type: type === undefined ? undefined : this.term(type), opaque };
    return this.with(this.environment.addDefinition(entry));
  }

  axiom(name: string, type: string): World {
    return this.with(this.environment.addAxiom(name, this.term(type)));
  }

  variable(name: string, type: string, value?: string): World {
    const entry = { name, type: this.term(type), value: value === undefined ? undefined : this.term(value) };
    return this.with(this.environment.addVariable(entry));
  }

  inductive(
    name: string,
    arity: string,
    constructors: Record<string, string>,
    parameters: Record<string, string> = {},
  ): World {
    return this.block([[name, arity, constructors]], parameters);
  }

  block(
    types: [string, string, Record<string, string>][],
    parameters: Record<string, string> = {},
    coinductive = false,
  ): World {
    const names = Object.keys(parameters);
    const scope = [...types.map(([name]) => name), ...names];
    const environment = this.environment.addInductive({
      coinductive,
      parameters: names.map((name, at) => ({ name, type: this.term(parameters[name], names.slice(0, at)) })),
      types: types.map(([name, arity, constructors]) => ({
        name,
        arity: this.term(arity, names),
        constructors: Object.entries(constructors).map(([name, type]) => ({ name, type: this.term(type, scope) })),
      })),
    });
    const added = types.flatMap(([name]) => environment.inductive(name).constructors);
    return new World(
      environment,
      new Map([...this.constructors, ...added.map(({ name, term }) => [name, term] as const)]),
    );
  }

  convertible(a: string, b: string): boolean {
    return kernel.isConvertible(this.context, this.term(a), this.term(b));
  }

  /** "accepted", or why the kernel refuses to define the term. */
  verdict(body: string, type?: string): string {
    return verdict(() => this.define("candidate", body, type));
  }

  private name(name: string, bound: readonly string[]): Term {
    if (bound.includes(name)) return kernel.makeBound(bound.length - 1 - bound.lastIndexOf(name));
    if (name === "Prop" || name === "Set" || name === "Type") return kernel.sortOfFamily(name);
    if (name.startsWith("?")) return kernel.makeMeta(Number(name.slice(1)));
    if (this.context.variable(name) !== undefined) return kernel.makeVariable(name);
    return this.constructors.get(name) ?? this.environment.findInductive(name)?.term ?? kernel.makeConstant(name);
  }

  private build(tree: Tree, bound: readonly string[]): Term {
    if (typeof tree === "string") return this.name(tree, bound);
    const part = (at: number, ...more: string[]): Term => this.build(tree[at], [...bound, ...more]);
    const parts = (from: number): Term[] => tree.slice(from).map((item) => this.build(item, bound));
    const name = String(tree[1]);
    switch (tree[0]) {
      case "pi":
        return kernel.makeProduct(name, part(2), part(3, name));
      case "->":
        return parts(1).reduceRight((body, domain) => kernel.makeProduct(undefined, domain, kernel.lift(body, 1)));
      case "fun":
        return kernel.makeLambda(name, part(2), part(3, name));
      case "let":
        return kernel.makeLet(name, part(2), part(3), part(4, name));
      case ":":
        return kernel.makeCast(part(1), part(2));
      case "case":
        return kernel.makeCase({ inductive: name, predicate: part(2), scrutinee: part(3), branches: parts(4) });
      case "fix":
      case "cofix": {
        const rows = tree.slice(1);
        const inner = [...bound, ...rows.map((row) => String(row[0]))];
        const functions = rows.map((row) => ({
          name: String(row[0]),
          type: this.build(row[row.length - 2], bound),
          body: this.build(row[row.length - 1], inner),
        }));
        const decreasing = rows.map((row) => Number(row[1]));
        return tree[0] === "fix" ? kernel.makeFix(functions, decreasing, 0) : kernel.makeCoFix(functions, 0);
      }
      default:
        return kernel.apply(part(0), parts(1));
    }
  }
}

export function verdict(action: () => unknown): string {
  try {
    action();
    return "accepted";
  } catch (error) {
    if (!(error instanceof KernelError)) throw error;
    return "fault" in error.problem ? error.problem.fault : error.problem.rule;
  }
}

export const basics = new World()
  .inductive("False", "Prop", {})
  .inductive("True", "Prop", { I: "True" })
  .inductive("bool", "Set", { true: "bool", false: "bool" })
  .inductive("nat", "Set", { O: "nat", S: "(-> nat nat)" })
  .inductive("list", "Set", { nil: "(list A)", cons: "(-> A (list A) (list A))" }, { A: "Set" })
  .inductive("eq", "(-> A Prop)", { refl: "(eq A x x)" }, { A: "Set", x: "A" })
  .define("plus", "(fix (f 0 (-> nat nat nat) (fun n nat (fun m nat (case nat nat n m (fun p nat (S (f p m))))))))")
  .define(
    "mult",
    "(fix (f 0 (-> nat nat nat) (fun n nat (fun m nat (case nat nat n O (fun p nat (plus m (f p m))))))))",
  )
  .define("second", "(fun x nat (fun y nat y))");

export function numeral(value: number, zero: Term = basics.term("O")): Term {
  const successor = basics.term("S");
  let term = zero;
  for (let count = 0; count < value; count++) term = kernel.apply(successor, [term]);
  return term;
}
