// The validation of a program: the function that it computes, with an obligation wherever a proof is due.
import { apply, arrow, equalTerms, freshName, makeCase, makeLambda, roles, type Term } from "@bantam/sdk";
import { theory, truthValues, withinBounds } from "../library.ts";
import type { Argument, Program, ProgramOf, Recursion, Statement } from "../program.ts";
import { connectivePredicate, predicateOf } from "../propagation.ts";
import { type FunctionType, isMutable, type Precondition } from "../types.ts";
import { Induction } from "./induction.ts";
import { enter, generalise, Outcome, promiseOf } from "./specifications.ts";
import { assertionStep, assuming, chain, Numbering, type Run, type RunNames, type Step, unpack } from "./steps.ts";
import type { Store } from "./store.ts";
import { abstract, newLocal, obligation, termsOf } from "./terms.ts";

/** The result of a program that is run only for its effect. */
const nothing = ({ workspace }: Store): Term => roles.data.tt.term(workspace.scope());

/** The name of a loop's induction hypothesis. Obligations do not show it. */
export const NEXT_TURN = "loop";

const RESULT: RunNames = { result: "result" };
const TEST: RunNames = { result: "resultb" };

/** The steps that a program takes, and where they leave it. */
interface Path {
  readonly steps: readonly Step[];
  readonly store: Store;
  readonly result: Term;
}

const pathOf = ({ step, store, result }: Run, ...earlier: readonly Step[]): Path => ({
  steps: [...earlier, step],
  store,
  result,
});

/** Each is named after its parameter, with a number. */
function argumentNames(store: Store, args: readonly Argument[]): string[] {
  const taken = new Set(args.map(({ parameter }) => parameter.name));
  const nameOf = ({ parameter }: Argument): string => {
    const name = freshName(parameter.name, (candidate) => taken.has(candidate) || store.isNameUsed(candidate));
    taken.add(name);
    return name;
  };
  return args.toReversed().map(nameOf).reverse();
}

const proofsOf = (store: Store, preconditions: readonly Precondition[]): Term[] =>
  preconditions.map(({ term }) => obligation(store.read(term)));

class Translation {
  private readonly numbering = new Numbering();
  /** By key, the recursive functions whose bodies are being translated. */
  private readonly inductions = new Map<string, Induction>();

  /** A function of the parameters and inputs, of type `promiseOf`. */
  abstraction(outer: Store, { type, body, keys }: Pick<ProgramOf<"function">, "type" | "body" | "keys">): Term {
    const { store, locals } = enter(outer, type);
    return abstract(locals, this.body(store.restarted(keys), body));
  }

  private body(store: Store, body: Program): Term {
    return assuming(this.numbering, store, body, this.translate(store, body));
  }

  /** A term for the outcome of a program. Its preconditions are left to the caller. */
  private translate(outer: Store, program: Program): Term {
    outer.workspace.poll();
    const store = program.start === undefined ? outer : outer.withLabel(program.start);
    const outcome = new Outcome(store, program);
    const end = ({ steps, store: after, result }: Path): Term => chain(steps, outcome.of(after, result), outcome.type);
    switch (program.kind) {
      case "expression":
        return outcome.of(store, store.read(program.term));
      case "certified":
        return store.read(program.term);
      case "assignment":
        return end(this.assignment(store, program));
      case "access":
      case "update":
        return end(this.element(store, program));
      case "call":
        return end(this.call(store, program));
      case "connective":
        return this.connective(store, program, outcome);
      case "block":
        return end(this.block(store, program.statements));
      case "if": {
        const test = this.run(store, program.test, TEST);
        const branches = program.branches.map((branch) => this.run(test.store, branch, RESULT));
        return this.choice(
          test,
          program.test,
          branches.map((branch) => end(pathOf(branch))),
          outcome.type,
        );
      }
      case "while":
        return this.loop(store, program, outcome);
      case "let": {
        const { variable } = program;
        const value = this.run(store, program.value, { result: variable.name });
        const named = isMutable(variable) ? value.store.nameNext([variable]).store : value.store;
        return end(pathOf(this.run(named.with(variable, value.result), program.body, RESULT), value.step));
      }
      case "function":
        return outcome.of(
          store,
          program.recursion ? this.recursion(store, program, program.recursion) : this.abstraction(store, program),
        );
    }
  }

  private run(store: Store, program: Program, names: RunNames): Run {
    return unpack(this.numbering, store, this.translate(store, program), program, names);
  }

  private assignment(store: Store, { target, value }: ProgramOf<"assignment">): Path {
    const computed = store.nameNext(value.effect.outputs);
    const assigned = computed.store.nameNext([target]);
    const outputs = { store: assigned.store, names: new Map([...computed.names, ...assigned.names]) };
    const run = this.run(store, value, { result: outputs.names.get(target.key) ?? target.name, outputs });
    return { steps: [run.step], store: run.store.with(target, run.result), result: nothing(store) };
  }

  private element(store: Store, program: ProgramOf<"access" | "update">): Path {
    const scope = store.workspace.scope();
    const { target } = program;
    const [size, element] = [store.read(target.type.size), store.read(target.type.element)];
    const index = this.run(store, program.index, { result: "index" });
    const check = assertionStep(this.numbering, store, {
      name: undefined,
      term: withinBounds(scope, index.result, target.type.size),
    });
    if (program.kind === "access") {
      const result = theory.access.term(scope, size, element, index.store.current(target), index.result);
      return { steps: [index.step, check], store: index.store, result };
    }
    const value = this.run(index.store, program.value, { result: "v" });
    const updated = theory.store.term(scope, size, element, value.store.current(target), index.result, value.result);
    const steps = [index.step, ...(program.isGuarded ? [] : [check]), value.step];
    return { steps, store: value.store.nameNext([target]).store.with(target, updated), result: nothing(store) };
  }

  /** The arguments are evaluated from left to right, and then the function. */
  private call(start: Store, { callee, args, contract }: ProgramOf<"call">): Path {
    const names = argumentNames(start, args);
    const steps: Step[] = [];
    let store = start;
    const evaluate = (program: Program, name: string): Term => {
      const run = this.run(store, program, { result: name });
      steps.push(run.step);
      ({ store } = run);
      return run.result;
    };
    const values = args.map(({ parameter, value }, position) => {
      const result = evaluate(value, names[position]);
      store = store.with(parameter, result);
      return result;
    });
    const actuals = (): Term[] => [...values, ...contract.effect.inputs.map((input) => store.current(input))];
    const head =
      callee.kind === "value"
        ? apply(evaluate(callee.program, "vf"), actuals())
        : this.inductionOf(callee.self.key).recur(store.read(callee.measure), actuals());
    const term = apply(head, proofsOf(store, contract.preconditions));
    return pathOf(unpack(this.numbering, store, term, { ...contract, preconditions: [] }, RESULT), ...steps);
  }

  private inductionOf(key: string): Induction {
    const induction = this.inductions.get(key);
    if (!induction) throw new RangeError(`a recursive call of ${key} lies outside its body`);
    return induction;
  }

  /** Both operands are always evaluated. */
  private connective(store: Store, program: ProgramOf<"connective">, outcome: Outcome): Term {
    const scope = store.workspace.scope();
    const predicates = program.operands.map((operand) => store.read(predicateOf(operand)));
    const operands = program.operands.map((operand) => {
      const checks = operand.preconditions.map((precondition) => assertionStep(this.numbering, store, precondition));
      return chain(checks, this.translate(store, operand), new Outcome(store, operand).type);
    });
    const term = theory.tests.member(`prog_bool_${program.connective}`).term(scope, ...predicates, ...operands);
    const postcondition = { name: "Connective", term: connectivePredicate(scope, program) };
    if (program.postcondition && equalTerms(program.postcondition.term, postcondition.term)) return term;
    const run = unpack(this.numbering, store, term, { ...program, preconditions: [], postcondition }, RESULT);
    return run.step(outcome.of(store, run.result), outcome.type);
  }

  private block(start: Store, statements: readonly Statement[]): Path {
    const steps: Step[] = [];
    let [store, result]: [Store, Term] = [start, nothing(start)];
    for (const statement of statements) {
      if (statement.kind === "label") {
        store = store.withLabel(statement.label);
      } else if (statement.kind === "assertion") {
        steps.push(assertionStep(this.numbering, store, statement.assertion));
      } else {
        const run = this.run(store, statement.program, RESULT);
        steps.push(run.step);
        ({ store, result } = run);
      }
    }
    return { steps, store, result };
  }

  /** Each branch has what the test tells in its case as a hypothesis. */
  private choice(run: Run, test: Program, branches: readonly Term[], type: Term): Term {
    const predicate = run.store.read(predicateOf(test));
    const name = this.numbering.next("Test");
    const scope = run.store.workspace.scope();
    const bool = roles.data.bool.inductive(scope);
    const value = newLocal(scope.workspace, "b", bool);
    const cases = makeCase({
      inductive: bool.name,
      predicate: abstract([value], arrow(apply(predicate, [value.term]), type)),
      scrutinee: run.result,
      branches: branches.map((branch, index) =>
        makeLambda(name, apply(predicate, [truthValues(scope)[index]]), branch),
      ),
    });
    return run.step(apply(cases, [run.proof]), type);
  }

  /** A turn takes the variables that the loop changes, and returns the outcome of the whole loop. */
  private loop(outer: Store, loop: ProgramOf<"while">, outcome: Outcome): Term {
    const { invariant, variant } = loop;
    const changed = loop.effect.outputs.toReversed();
    const valuesIn = (store: Store): Term[] => changed.map((variable) => store.current(variable));
    const named = outer.nameNext(changed);
    const { store, locals } = generalise(named.store, changed, ({ key }) => named.names.get(key) ?? key);
    const preconditions = invariant ? [{ ...invariant, isInternal: false }] : [];
    const promise = invariant ? arrow(store.read(invariant.term), outcome.type) : outcome.type;
    const induction = new Induction(
      outer,
      variant,
      { store, locals, promise },
      { bound: "phi0", hypothesis: NEXT_TURN },
    );

    const test = this.run(store, loop.test, TEST);
    const turn = this.block(store, loop.statements);
    const next = apply(
      induction.recur(turn.store.read(variant.measure), valuesIn(turn.store)),
      proofsOf(turn.store, preconditions),
    );
    const body = this.choice(
      test,
      loop.test,
      [chain(turn.steps, next, outcome.type), outcome.of(store, nothing(store))],
      outcome.type,
    );
    const assumed = assuming(this.numbering, store, { preconditions }, body);
    return apply(
      induction.start(valuesIn(outer), assumed, this.numbering.next("Variant")),
      proofsOf(outer, preconditions),
    );
  }

  private recursion(
    outer: Store,
    { type, body, keys }: ProgramOf<"function">,
    { self, boundName, variant }: Recursion,
  ): Term {
    const [first, any] = [enter(outer, type), enter(outer, type)];
    const turn = { ...any, promise: promiseOf(any.store, type.body) };
    const induction = new Induction(first.store, variant, turn, { bound: boundName, hypothesis: self.name });
    this.inductions.set(self.key, induction);
    const translated = this.body(any.store.restarted(keys), body);
    return abstract(first.locals, induction.start(termsOf(first.locals), translated, this.numbering.next("Variant")));
  }
}

/** A whole program is a function without parameters. `keys` are those of the global variables. */
export function validationOf(store: Store, type: FunctionType, body: Program, keys: readonly string[]): Term {
  return new Translation().abstraction(store, { type, body, keys });
}
