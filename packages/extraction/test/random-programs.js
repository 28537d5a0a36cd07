// Well-typed programs from a seed. A type is its name followed by its arguments, as in `["list", ["nat"]]`.
import { randomRows } from "./random-patterns.js";

const [NAT, BOOL, PROOF, PARAMETER] = [["nat"], ["bool"], ["O=O"], ["A"]];
const EVIDENCE = "(refl_equal nat O)";

const PRELUDE = `Require PolyList. Require ZArith. Require EqNat. Require Minus. Require Bool.
Inductive tree [A:Set] : Set := leaf : (tree A) | node : (tree A)->A->(tree A)->(tree A).
CoInductive stream [A:Set] : Set := more : A->(stream A)->(stream A).
Definition checked := [A:Set](sig A [_:A]O=O).
Definition chosen := [b:bool; A,B:Set]<Set>Cases b of true => A | false => B end.
Definition nonzero : (n:nat)~(S n)=O := [n,h](O_S n (sym_eq nat (S n) O h)).
Fixpoint cap [limit:nat] : nat->nat := [n]Cases limit n of (S l) (S p) => (S (cap l p)) | _ _ => O end.`;

/** For each inductive type, the fields of its constructors. But for streams, the first constructor is not recursive. */
const KNOWN_TYPES = {
  nat: () => ({ O: [], S: [NAT] }),
  bool: () => ({ true: [], false: [] }),
  list: (item) => ({ nil: [], cons: [item, ["list", item]] }),
  option: (item) => ({ None: [], Some: [item] }),
  prod: (left, right) => ({ pair: [left, right] }),
  sum: (left, right) => ({ inl: [left], inr: [right] }),
  sumbool: () => ({ left: [PROOF], right: [PROOF] }),
  checked: (item) => ({ exist: [item, PROOF] }),
  positive: () => ({ xH: [], xO: [["positive"]], xI: [["positive"]] }),
  Z: () => ({ ZERO: [], POS: [["positive"]], NEG: [["positive"]] }),
  stream: (item) => ({ more: [item, ["stream", item]] }),
  tree: (item) => ({ leaf: [], node: [["tree", item], item, ["tree", item]] }),
};

/** The methods that make a term, and how often each is tried. */
const WEIGHTS = { match: 3, use: 3, value: 2, local: 1, fixpoint: 2, arithmetic: 2, recursor: 1, beyondML: 1 };
const FORMS = Object.entries(WEIGHTS).flatMap(([form, weight]) => Array(weight).fill(form));

const call = (head, args) => (args.length === 0 ? head : `(${head} ${args.join(" ")})`);
const show = ([name, ...args]) => (name === "->" ? `(${show(args[0])}->${show(args[1])})` : call(name, args.map(show)));
const same = (a, b) => show(a) === show(b);
const arrows = (domains, result) => domains.reduceRight((rest, domain) => ["->", domain, rest], result);
const instantiate = (type, value) =>
  type === PARAMETER ? value : [type[0], ...type.slice(1).map((part) => instantiate(part, value))];
const bind = (variables) => variables.map(({ name, type }) => `[${name}:${show(type)}]`).join("");

/**
 * A scope lists variables `{ name, type }`. One may be `within` the argument of a fixpoint, and then perhaps `isSmaller`;
 * the fixpoint's own functions are `recursiveOn` that argument.
 */
class Generator {
  sentences = [];
  types = { ...KNOWN_TYPES };
  /** The latest declared types and functions. */
  declared = [];
  functions = [];
  count = 0;

  constructor(seed) {
    this.state = seed;
  }

  below = (bound) => {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * bound);
  };
  pick = (items) => items[this.below(items.length)];
  some = (least, most, make) => Array.from({ length: least + this.below(most - least + 1) }, make);
  fresh = (stem) => `${stem}${this.count++}`;
  variable = (type) => ({ name: this.fresh("x"), type });
  constructorsOf = ([name, ...args]) =>
    Object.entries(this.types[name]?.(...args) ?? {}).map(([constructor, fields]) => ({ name: constructor, fields }));

  type(scope, depth = 2) {
    const simple = [NAT, NAT, NAT, BOOL, BOOL, ["Z"], ["sumbool", PROOF, PROOF], ...this.declared];
    if (scope.some(({ type }) => type === PARAMETER)) simple.push(PARAMETER, PARAMETER);
    if (depth === 0 || this.below(2) === 0) return this.pick(simple);
    const name = this.pick(["list", "list", "option", "prod", "sum", "checked", "tree", "stream", "->", "->"]);
    const last = this.type(scope, depth - 1);
    if (name === "->") return [name, this.field(scope, depth - 1), last];
    return name === "prod" || name === "sum" ? [name, this.type(scope, depth - 1), last] : [name, last];
  }

  field(scope, depth) {
    return this.below(6) === 0 ? PROOF : this.type(scope, depth);
  }

  construct(type, name, args) {
    const parameters = type.slice(1).map(show);
    if (name === "exist") parameters.push(`[_:${parameters[0]}]O=O`);
    return call(parameters.length > 0 ? `!${name}` : name, [...parameters, ...args]);
  }

  term(scope, type, depth) {
    if (same(type, PROOF)) return this.named(scope, type) ?? EVIDENCE;
    if (depth <= 0) return this.named(scope, type) ?? this.value(scope, type, 0);
    return this[this.pick(FORMS)](scope, type, depth) ?? this.term(scope, type, depth - 1);
  }

  named(scope, type) {
    return this.pick(scope.filter((each) => !each.recursiveOn && same(each.type, type)))?.name;
  }

  value(scope, type, depth) {
    if (type[0] === "->") {
      const parameter = this.variable(type[1]);
      return `(${bind([parameter])}${this.term([...scope, parameter], type[2], depth)})`;
    }
    if (type[0] === "stream" && (depth <= 0 || this.below(2) === 0)) return this.cofixpoint(scope, type, depth);
    const constructors = this.constructorsOf(type);
    if (constructors.length === 0) return undefined;
    const { name, fields } = depth > 0 ? this.pick(constructors) : constructors[0];
    const args = fields.map((field) => this.term(scope, field, depth - 1));
    return this.construct(type, name, args);
  }

  cofixpoint(scope, type, depth) {
    const [name, state] = [this.fresh("f"), this.variable(type[1])];
    const [start, next] = [scope, [...scope, state]].map((each) => this.term(each, state.type, depth - 2));
    const cell = this.construct(type, "more", [state.name, `(${name} ${next})`]);
    return `(CoFix ${name} {${name} : ${show(["->", state.type, type])} := ${bind([state])}${cell}} ${start})`;
  }

  /** An application, perhaps partial, of a local or global function. */
  use(scope, type, depth) {
    const instance = this.below(2) === 0 ? type : this.type(scope, 1);
    const globals = this.functions.map((each) =>
      each.isPolymorphic ? { name: `${each.name} ${show(instance)}`, type: instantiate(each.type, instance) } : each,
    );
    const uses = [...scope, ...globals].flatMap(({ name, type: whole, recursiveOn }) => {
      const smaller = recursiveOn && scope.filter(({ within, isSmaller }) => within === recursiveOn && isSmaller);
      if (smaller?.length === 0) return [];
      const domains = [];
      for (let rest = whole; rest[0] === "->"; rest = rest[2]) {
        domains.push(rest[1]);
        if (same(rest[2], type)) return [{ name, domains, first: smaller && this.pick(smaller).name }];
      }
      return [];
    });
    const chosen = this.pick(uses.filter(({ first }) => first)) ?? this.pick(uses);
    const argument = (domain, at) => (at === 0 && chosen.first) || this.term(scope, domain, depth - 2);
    return chosen && call(chosen.name, chosen.domains.map(argument));
  }

  local(scope, type, depth) {
    const local = this.variable(this.field(scope, 2));
    return `([${local.name}:=${this.term(scope, local.type, depth - 1)}]${this.term([...scope, local], type, depth - 1)})`;
  }

  subject(scope, depth) {
    const matchable = scope.filter(({ type }) => this.constructorsOf(type).length > 0);
    if (matchable.length > 0 && this.below(4) > 0) return this.pick(matchable);
    const type = this.type(scope, 1);
    return { name: this.term(scope, type, depth - 2), type };
  }

  match(scope, type, depth, subjects = this.some(1, 3, () => this.subject(scope, depth)), given) {
    const types = subjects.map((subject) => subject.type);
    const clauses = (given ?? randomRows(this.below, this.constructorsOf, types)).map((row) => {
      const inner = [...scope];
      const write = (pattern, own, subject, isSmaller) => {
        const within = same(own, subject.type) ? subject.within : undefined;
        const variable = { ...this.variable(own), within, isSmaller };
        if (!pattern) {
          if (!within && this.below(4) === 0) return "_";
          inner.push(variable);
          return variable.name;
        }
        const { name, fields } = this.constructorsOf(own)[pattern.index];
        const parts = pattern.parts.map((part, at) => write(part, fields[at], subject, true));
        if (parts.length === 0 || this.below(6) > 0) return call(name, parts);
        inner.push({ name: variable.name, type: own });
        return `(${call(name, parts)} as ${variable.name})`;
      };
      const patterns = row.map((pattern, at) => write(pattern, types[at], subjects[at], subjects[at].isSmaller));
      return `${patterns.join(" ")} => ${this.branch(inner, type, depth - 1)}`;
    });
    return `(<${show(type)}>Cases ${subjects.map(({ name }) => name).join(" ")} of ${clauses.join(" | ")} end)`;
  }

  /** Often a tail call, where there can be one. */
  branch(scope, type, depth) {
    const mayRecur = scope.some(({ isSmaller, within }) => isSmaller && within) && this.below(3) === 0;
    return (mayRecur ? this.use(scope, type, depth) : undefined) ?? this.term(scope, type, depth - this.below(2));
  }

  /** One or two functions that call each other, as `name [x:T] : U := body`, and their type. */
  recursion(scope, result, depth) {
    const structure = this.pick([NAT, NAT, ["list", this.type(scope, 1)], ["tree", this.type(scope, 0)]]);
    const others = this.some(0, 2, () => this.field(scope, 1));
    const [within, type] = [this.fresh("argument"), arrows([structure, ...others], result)];
    const functions = this.some(1, 2, () => ({ name: this.fresh("f"), type, recursiveOn: within }));
    const rows = this.constructorsOf(structure).map(({ fields }, index) => [
      { index, parts: fields.map(() => undefined) },
    ]);
    const definitions = functions.map(({ name }) => {
      const [first, rest] = [{ ...this.variable(structure), within }, others.map(this.variable)];
      const body = this.match([...scope, ...functions, first, ...rest], result, depth, [first], rows);
      return `${name} ${bind([first])} : ${show(arrows(others, result))} := ${bind(rest)}${body}`;
    });
    return { name: functions[0].name, type, domains: [structure, ...others], text: definitions.join(" with ") };
  }

  fixpoint(scope, type, depth) {
    const { name, domains, text } = this.recursion(scope, type, depth - 1);
    const args = domains.map((domain) => this.small(scope, domain, depth - 2));
    return call(`Fix ${name} {${text}}`, args);
  }

  /** Numbers that drive a recursion are kept low, since a function may call itself several times. */
  small(scope, type, depth) {
    const term = this.term(scope, type, depth);
    return same(type, NAT) ? `(cap (S (S (S O))) ${term})` : term;
  }

  recursor(scope, type, depth) {
    const [base, step] = [type, arrows([NAT, type], type)].map((part) => this.term(scope, part, depth - 2));
    return `(nat_rec [_:nat]${show(type)} ${base} ${step} ${this.small(scope, NAT, depth - 2)})`;
  }

  arithmetic(scope, type, depth) {
    const operands = (of) => [0, 1].map(() => this.term(scope, of, depth - 2));
    if (same(type, NAT)) return call(this.pick(["plus", "minus"]), operands(NAT));
    if (same(type, ["Z"])) return call(this.pick(["Zplus", "Zminus"]), operands(type));
    if (same(type, BOOL) && this.below(2) === 0) return call(this.pick(["andb", "orb"]), operands(BOOL));
    if (same(type, BOOL)) return call("negb", [this.term(scope, BOOL, depth - 1)]);
    const [yes, no] = operands(type);
    return `(<${show(type)}>if ${call("beq_nat", operands(NAT))} then ${yes} else ${no})`;
  }

  /** An impossible case, a polymorphic argument, or a type that depends on a value. */
  beyondML(scope, type, depth) {
    const [result, other] = [show(type), this.type(scope, 1)];
    const part = (of, more = []) => this.term([...scope, ...more], of, depth - 2);
    const [x, y, z] = [NAT, type, other].map(this.variable);
    switch (this.below(3)) {
      case 0:
        return `([${x.name}:=${part(NAT)}]([n:nat]<[k:nat]~k=O->${result}>Cases n of
          O => [h](False_rec ${result} (h ${EVIDENCE})) | (S ${x.name}) => [_]${part(type, [x])} end (S ${x.name}) (nonzero ${x.name})))`;
      case 1:
        return `([twice:(B:Set)(B->B)->B->B](twice ${result} ${part(["->", type, type])}
          (twice ${result} [${y.name}:${result}]${y.name} ${part(type)})) [B:Set; g:B->B; b:B](g (g b)))`;
      default: {
        const family = `(chosen b ${result} ${show(other)})`;
        return `([b:bool](<[b:bool]${family}->${result}>Cases b of
          true => ${bind([y])}${part(type, [y])} | false => ${bind([z])}${part(type, [z])} end
          <[b:bool]${family}>Cases b of true => ${part(type)} | false => ${part(other)} end) ${part(BOOL)})`;
      }
    }
  }

  /** The term that puts the numbers which describe a value before the list `rest`. */
  observe(term, type, rest) {
    if (same(type, PROOF)) return rest;
    if (same(type, NAT)) return `(cons ${term} ${rest})`;
    if (type[0] === "->") return this.observe(`(${term} ${this.closed(type[1], 3)})`, type[2], rest);
    const [walk, whole, after] = ["walk", "v", "r"].map(this.fresh);
    if (type[0] === "stream")
      return `(Cases ${term} of (more _ (more ${whole} _)) => ${this.observe(whole, type[1], rest)} end)`;
    const clauses = this.constructorsOf(type).map(({ name, fields }, index) => {
      const names = fields.map(() => this.fresh("v"));
      const next = (tail, field, at) =>
        same(field, type) ? `(${walk} ${names[at]} ${tail})` : this.observe(names[at], field, tail);
      return `${call(name, names)} => (cons (${index}) ${fields.reduceRight(next, after)})`;
    });
    return `(Fix ${walk} {${walk} [${whole}:${show(type)}] : (list nat)->(list nat) :=
      [${after}]Cases ${whole} of ${clauses.join(" | ")} end} ${term} ${rest})`;
  }

  /** A value made of constructors alone, down to its functions. */
  closed(type, depth) {
    const constructors = this.constructorsOf(type);
    if (constructors.length === 0 || type[0] === "stream") return this.term([], type, 2);
    const { name, fields } = depth > 0 ? this.pick([...constructors, constructors.at(-1)]) : constructors[0];
    const args = fields.map((field) => this.closed(field, depth - 1));
    return this.construct(type, name, args);
  }

  declareType() {
    const type = [this.fresh("data")];
    const fieldsOf = (at) => this.some(0, 3, () => (at > 0 && this.below(4) === 0 ? type : this.field([], 1)));
    const constructors = this.some(1, 4, (_, at) => [this.fresh("C"), fieldsOf(at)]);
    const declarations = constructors.map(([name, fields]) => `${name} : ${show(arrows(fields, type))}`);
    this.sentences.push(`Inductive ${type[0]} : Set := ${declarations.join(" | ")}.`);
    this.types[type[0]] = () => Object.fromEntries(constructors);
    this.declared.push(type);
  }

  declareFunction() {
    const form = this.below(3);
    const scope = form === 0 ? [this.variable(PARAMETER)] : [];
    const result = this.type(scope);
    if (form === 1) {
      const { name, type, text } = this.recursion([], result, 4);
      this.sentences.push(`Fixpoint ${text}.`);
      this.functions.push({ name, type });
      return;
    }
    const parameters = [...scope, ...this.some(0, 3, () => this.variable(this.field(scope, 2)))];
    const [name, domains] = [this.fresh("f"), parameters.map(({ type }) => type)];
    const type = arrows(domains, result);
    const [quantifier, abstraction] = form === 0 ? ["(A:Set)", "[A:Set]"] : ["", ""];
    const body = `${abstraction}${bind(parameters)}${this.term(parameters, result, 4)}`;
    this.sentences.push(`Definition ${name} : ${quantifier}${show(type)} := ${body}.`);
    this.functions.push({ name, type, isPolymorphic: form === 0 });
  }

  /** Declares a few types and functions, and gives the name of a list that describes some of their results. */
  program() {
    [this.declared, this.functions] = [[], []];
    this.some(1, 2, () => this.declareType());
    this.some(3, 4, () => this.declareFunction());
    const observeCall = (rest, { name, type, isPolymorphic }) => {
      const instance = this.type([], 1);
      return this.observe(isPolymorphic ? `(${name} ${show(instance)})` : name, instantiate(type, instance), rest);
    };
    const name = this.fresh("row");
    this.sentences.push(
      `Definition ${name} := ${[...this.functions, ...this.functions].reduce(observeCall, "(nil nat)")}.`,
    );
    return name;
  }
}

/** A file of `count` programs, in which `results` has a list of numbers for each. */
export function randomPrograms(seed, count) {
  const generator = new Generator(seed);
  const rows = Array.from({ length: count }, () => generator.program());
  const results = rows.reduceRight((rest, row) => `(cons ${row} ${rest})`, "(nil (list nat))");
  return ["Require Arith.", PRELUDE, ...generator.sentences, `Definition results := ${results}.\n`].join("\n");
}
