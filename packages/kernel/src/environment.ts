// The trusted interface. Every environment comes from these steps, and each of them checks what it adds:
//
//   Environment.empty(library, logic)    nothing is declared
//   addAxiom(name, A)                    A is a type
//   addDefinition({ name, body, type })  the body has the type; for a sealed one, once the library's own opaque constants unfold
//   addVariable({ name, type, value })   likewise, until the end of its section
//   addInductive(block)                  the block is well typed and strictly positive
//   openSection(), closeSection()        what the section declared is abstracted over its variables
//   importLibrary(file)                  the file came from `exportLibrary`, and what it rests on is unchanged
//
// All the other methods only read. `levels` and `conversions` are scratch space for the kernel's own checks.
import {
  type Contents,
  checkEntry,
  declare,
  emptyContents,
  globalsOf,
  withBlock,
  withConstant,
  withLibrary,
} from "./contents.ts";
import { Context, type Poll } from "./context.ts";
import type {
  ConstantInfo,
  DefinitionEntry,
  Global,
  InductiveBlockEntry,
  InductiveInfo,
  VariableEntry,
} from "./declarations.ts";
import { type DischargedGlobal, SectionExit } from "./discharge.ts";
import { KernelError } from "./error.ts";
import { FrozenConstant, frozen } from "./freezing.ts";
import type { Hypotheses } from "./hypotheses.ts";
import { type CompiledLibrary, writeLibrary } from "./library/compiled-library.ts";
import { LibraryError } from "./library/container.ts";
import type { Fingerprint } from "./library/fingerprint.ts";
import { mayBeSealed } from "./library/replay.ts";
import { append, itemsOf } from "./list.ts";
import { isLogicIncluded, type Logic, V7_LOGIC } from "./logic.ts";
import { Conversions } from "./reduction/conversion.ts";
import type { Hypothesis, Term } from "./term.ts";
import { Levels } from "./universes.ts";

/** Well-typed declarations. Each method that adds to it checks first, and returns a new environment. */
export class Environment {
  readonly conversions = new Conversions();
  readonly #contents: Contents;
  /** Look-ups are far more frequent than declarations, and a native map is quicker than a persistent one. */
  #found = new Map<string, Global | undefined>();

  /** Only for the check of a sealed definition. Such an environment is never handed out as a result. */
  readonly #unfoldsOpaque: boolean;

  private constructor(contents: Contents, unfoldsOpaque = false) {
    this.#contents = contents;
    this.#unfoldsOpaque = unfoldsOpaque;
    Object.freeze(this);
  }

  /** `library` names the `.vo` file to come. */
  static empty(library: string, logic: Logic = V7_LOGIC): Environment {
    return new Environment(emptyContents(library, logic));
  }

  /** `keeps` are section variables over which it will be abstracted, even if it does not use them. */
  addAxiom(name: string, type: Term, poll?: Poll, keeps?: readonly string[]): Environment {
    return this.#next(withConstant(this.#contents, Context.of(this, poll), { name, kind: "axiom", type }, keeps));
  }

  addDefinition(entry: DefinitionEntry, poll?: Poll): Environment {
    const { name, type, body: value } = entry;
    const kind = entry.opaque ? "opaque" : "definition";
    if (value === undefined) throw new RangeError("a definition needs a body");
    const isSealed = entry.isSealed === true && kind === "opaque" && type !== undefined && mayBeSealed(value);
    // Its type stays in sight, so that must be well formed without the hidden bodies.
    if (isSealed) checkEntry(this.#contents, Context.of(this, poll), name, { type });
    const context = Context.of(isSealed ? new Environment(this.#contents, true) : this, poll);
    return this.#next(withConstant(this.#contents, context, { name, kind, type, value }, entry.keeps));
  }

  /** Outside every section too; but no library can export what depends on such a variable. */
  addVariable(entry: VariableEntry, poll?: Poll): Environment {
    const { name } = entry;
    if (this.hypotheses.find(name) !== undefined) throw new KernelError({ rule: "already-declared", name });
    const stem = `${this.library}.${name}`;
    const { type, value, universes } = checkEntry(this.#contents, Context.of(this, poll), stem, entry);
    return this.#next({ ...this.#contents, hypotheses: this.hypotheses.add(frozen({ name, type, value })), universes });
  }

  addInductive(entry: InductiveBlockEntry, poll?: Poll): Environment {
    return this.#next(withBlock(this.#contents, Context.of(this, poll), entry, true));
  }

  openSection(): Environment {
    const { sections, hypotheses, declarations } = this.#contents;
    return this.#next({ ...this.#contents, sections: append(sections, { hypotheses, declarations }) });
  }

  /**
   * `rename` gives the name outside of each constant, inductive type and constructor. Every constraint stays.
   * Statements and definitions leave in βι-normal form, unless `normalizes` is false.
   */
  closeSection(rename: (name: string) => string, poll?: Poll, normalizes = true): Discharge {
    const { sections, declarations } = this.#contents;
    if (sections === undefined) throw new KernelError({ rule: "section", fault: "none-open" });
    const declared = itemsOf(declarations, sections.last.declarations);
    const globals = declared.flatMap(globalsOf).reduce((rest, [name]) => rest.delete(name), this.#contents.globals);
    const variables = this.sectionVariables().slice(sections.last.hypotheses.list().length);
    const exit = new SectionExit(this, variables, rename, poll, normalizes);
    let contents: Contents = { ...this.#contents, ...sections.last, sections: sections.before, globals };
    for (const declaration of declared) {
      poll?.();
      contents = Array.isArray(declaration)
        ? withBlock(contents, Context.of(new Environment(contents), poll), exit.block(declaration), false)
        : declare(contents, exit.constant(declaration));
    }
    const environment = new Environment(contents);
    return { environment, variables, globals: exit.globals(), translate: (term) => exit.translate(term) };
  }

  /**
   * What it was checked against must be here, unchanged: all the libraries that it `requires`, or just the globals that
   * it `uses`. A library that is imported in a section outlives it.
   */
  importLibrary(library: CompiledLibrary, basis: "requires" | "uses" = "requires"): Environment {
    const known = this.libraryDigest(library.name);
    if (known === library.digest) return this;
    if (known !== undefined) throw new LibraryError("stale", library.name);
    if (!isLogicIncluded(library.logic, this.logic)) throw new LibraryError("other-logic", library.name);
    const isUnaffected = basis === "uses" && library.restsOn((name) => this.fingerprint(name));
    for (const { name, digest } of isUnaffected ? [] : library.requires) {
      const found = this.libraryDigest(name);
      if (found !== digest) throw new LibraryError(found === undefined ? "missing" : "stale", name);
    }
    return this.#next(withLibrary(this.#contents, library));
  }

  /** The bytes of a `.vo` file. `payload` is plain data, in which terms may appear. */
  exportLibrary(payload: unknown, poll?: Poll): Uint8Array {
    const { library, logic, sections, imports, universes } = this.#contents;
    if (sections !== undefined) throw new KernelError({ rule: "section", fault: "still-open" });
    const declarations = itemsOf(this.#contents.declarations);
    for (const { name, variables } of declarations.flat()) {
      if (variables.length > 0) throw new KernelError({ rule: "depends-on-variable", name, variable: variables[0] });
    }
    const [requires, constraints] = [itemsOf(imports), itemsOf(universes.own)];
    return writeLibrary({ name: library, logic, requires, declarations, constraints, imports: this }, payload, poll);
  }

  /** Changes the name of the library being built. What is already declared stays in it. */
  startLibrary(library: string): Environment {
    return this.#next({ ...this.#contents, library });
  }

  get library(): string {
    return this.#contents.library;
  }

  get logic(): Logic {
    return this.#contents.logic;
  }

  /** That of an imported constant or inductive type. */
  fingerprint(name: string): Fingerprint | undefined {
    return this.#contents.globals.get(name)?.origin?.fingerprint(name);
  }

  /** The constants, and the first type of each block, that were declared after an earlier environment, in order. */
  declaredSince(earlier: Environment): string[] {
    const declared = itemsOf(this.#contents.declarations, earlier.#contents.declarations);
    return declared.map((declaration) => (Array.isArray(declaration) ? declaration[0] : declaration).name);
  }

  libraryDigest(name: string): string | undefined {
    return this.#contents.digests.get(name);
  }

  get hypotheses(): Hypotheses {
    return this.#contents.hypotheses;
  }

  sectionVariables(): readonly Hypothesis[] {
    return this.hypotheses.list();
  }

  /** A scratch copy of the universes, for one check. */
  levels(): Levels {
    return new Levels(this.library, this.#contents.universes);
  }

  findConstant(name: string): ConstantInfo | undefined {
    const global = this.#find(name);
    if (global?.kind !== "constant") return undefined;
    // An imported proof stays hidden: its fingerprint leaves it out, so it may change under what is checked here.
    if (this.#unfoldsOpaque && global.info.kind === "opaque" && global.origin === undefined)
      return new FrozenConstant(global.info, "definition");
    return (global.frozen ??= new FrozenConstant(global.info));
  }

  findInductive(name: string): InductiveInfo | undefined {
    const global = this.#find(name);
    return global?.kind === "inductive" ? global.info() : undefined;
  }

  constant(name: string): ConstantInfo {
    return this.findConstant(name) ?? unbound(name);
  }

  inductive(name: string): InductiveInfo {
    return this.findInductive(name) ?? unbound(name);
  }

  /** The type of a constant, an inductive type or a constructor. */
  typeOfGlobal(term: Term): Term {
    if (term.kind === "constant") return this.constant(term.name).type;
    if (term.kind === "inductive") return this.inductive(term.name).type;
    if (term.kind !== "constructor") throw new RangeError(`a ${term.kind} is not a global`);
    return this.inductive(term.inductive).constructors[term.index]?.type ?? unbound(`${term.inductive}#${term.index}`);
  }

  #find(name: string): Global | undefined {
    let global = this.#found.get(name);
    if (global === undefined) this.#found.set(name, (global = this.#contents.globals.get(name)));
    return global;
  }

  /** One that has all the globals of this one. It takes the cache, which would only take room in one kept for undoing. */
  #next(contents: Contents): Environment {
    const next = new Environment(contents);
    [next.#found, this.#found] = [this.#found, next.#found];
    return next;
  }
}

/** What the end of a section did. */
export interface Discharge {
  readonly environment: Environment;
  /** Its variables and local definitions, oldest first, as they were inside. */
  readonly variables: readonly Hypothesis[];
  /** Its constants and inductive types, in their order. */
  readonly globals: readonly DischargedGlobal[];
  /** Replaces each of these globals by its new self, applied to the variables it was abstracted over. */
  translate(term: Term): Term;
}

function unbound(name: string): never {
  throw new KernelError({ rule: "unbound-global", name });
}
