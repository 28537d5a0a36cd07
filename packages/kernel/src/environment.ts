import { assignLevels, dependencies } from "./admission.ts";
import { Context, type Poll } from "./context.ts";
import type {
  ConstantInfo,
  Declaration,
  DefinitionEntry,
  Global,
  InductiveBlockEntry,
  InductiveInfo,
  VariableEntry,
} from "./declarations.ts";
import { type DischargedGlobal, SectionExit } from "./discharge.ts";
import { KernelError } from "./error.ts";
import { frozen } from "./freezing.ts";
import { Hypotheses } from "./hypotheses.ts";
import { checkInductiveBlock, mapBlockTypes } from "./inductive.ts";
import { type CompiledLibrary, type Requirement, writeLibrary } from "./library/compiled-library.ts";
import { LibraryError } from "./library/container.ts";
import type { Fingerprint } from "./library/fingerprint.ts";
import { append, itemsOf, type List } from "./list.ts";
import { copyLogic, isSameLogic, type Logic, V7_LOGIC } from "./logic.ts";
import { PersistentMap } from "./persistent-map.ts";
import { Conversions } from "./reduction/conversion.ts";
import type { Hypothesis, Term } from "./term.ts";
import { Typing } from "./typing.ts";
import { constrain, Levels, NO_UNIVERSES, type Universes } from "./universes.ts";

interface Contents {
  readonly library: string;
  readonly logic: Logic;
  readonly globals: PersistentMap<string, Global>;
  readonly hypotheses: Hypotheses;
  readonly universes: Universes;
  /** What this library has declared. */
  readonly declarations: List<Declaration>;
  /** What there was when each open section began. */
  readonly sections: List<Pick<Contents, "hypotheses" | "declarations">>;
  readonly imports: List<Requirement>;
  /** Those of the imports, by name. */
  readonly digests: PersistentMap<string, string>;
  readonly nextRank: number;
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

function globalsOf(declaration: Declaration): [string, Global][] {
  if (!Array.isArray(declaration)) return [[declaration.name, { kind: "constant", info: declaration }]];
  return declaration.flatMap((member): [string, Global][] => [
    [member.name, { kind: "inductive", info: () => member }],
    ...member.constructors.map(({ name }): [string, Global] => [name, { kind: "constructor" }]),
  ]);
}

/** Well-typed declarations. Each method that adds to it checks first, and returns a new environment. */
export class Environment {
  readonly conversions = new Conversions();
  readonly #contents: Contents;
  /** Look-ups are far more frequent than declarations, and a native map is quicker than a persistent one. */
  #found = new Map<string, Global | undefined>();

  private constructor(contents: Contents) {
    this.#contents = contents;
    Object.freeze(this);
  }

  /** `library` names the `.vo` file to come. */
  static empty(library: string, logic: Logic = V7_LOGIC): Environment {
    return new Environment({
      library,
      logic: copyLogic(logic),
      globals: PersistentMap.empty(),
      hypotheses: Hypotheses.none(),
      universes: NO_UNIVERSES,
      declarations: undefined,
      sections: undefined,
      imports: undefined,
      digests: PersistentMap.empty(),
      nextRank: 0,
    });
  }

  addAxiom(name: string, written: Term, poll?: Poll): Environment {
    const { type, universes } = this.#checkEntry(name, written, undefined, poll);
    return this.#addConstant(name, "axiom", type, undefined, universes);
  }

  addDefinition(entry: DefinitionEntry, poll?: Poll): Environment {
    const { name } = entry;
    const { type, value, universes } = this.#checkEntry(name, entry.type, entry.body, poll);
    return this.#addConstant(name, entry.opaque ? "opaque" : "definition", type, value, universes);
  }

  /** Outside every section too; but no library can export what depends on such a variable. */
  addVariable(entry: VariableEntry, poll?: Poll): Environment {
    const { name } = entry;
    if (this.hypotheses.find(name) !== undefined) throw new KernelError({ rule: "already-declared", name });
    const { type, value, universes } = this.#checkEntry(`${this.library}.${name}`, entry.type, entry.value, poll);
    return this.#with({ hypotheses: this.hypotheses.add(frozen({ name, type, value })), universes });
  }

  addInductive(entry: InductiveBlockEntry, poll?: Poll): Environment {
    const levels = this.#levelsFor(entry);
    const assign = (term: Term): Term => assignLevels(term, levels, poll);
    const parameters = entry.parameters.map(({ name, type, value }) => ({
      name,
      type: assign(type),
      value: value && assign(value),
    }));
    return this.#addBlock({ ...entry, parameters, types: mapBlockTypes(entry.types, assign) }, levels, poll);
  }

  openSection(): Environment {
    const { sections, hypotheses, declarations } = this.#contents;
    return this.#with({ sections: append(sections, { hypotheses, declarations }) });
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
    let environment = this.#with({ ...sections.last, sections: sections.before, globals });
    for (const declaration of declared) {
      poll?.();
      if (Array.isArray(declaration)) {
        const block = exit.block(declaration);
        environment = environment.#addBlock(block, environment.#levelsFor(block), poll);
      } else {
        environment = environment.#declare(exit.constant(declaration), environment.#contents.universes);
      }
    }
    return { environment, variables, globals: exit.globals(), translate: (term) => exit.translate(term) };
  }

  /**
   * What it was checked against must be here, unchanged: all the libraries that it `requires`, or just the globals that
   * it `uses`. A library that is imported in a section outlives it.
   */
  importLibrary(library: CompiledLibrary, basis: "requires" | "uses" = "requires"): Environment {
    const { name, digest } = library;
    const known = this.libraryDigest(name);
    if (known === digest) return this;
    if (known !== undefined) throw new LibraryError("stale", name);
    if (!isSameLogic(library.logic, this.logic)) throw new LibraryError("other-logic", name);
    const uses = basis === "uses" ? library.uses() : undefined;
    for (const [used, { digest }] of uses ?? []) {
      if (this.fingerprint(used)?.digest !== digest) throw new LibraryError("stale", used);
    }
    for (const required of uses === undefined ? library.requires : []) {
      const found = this.libraryDigest(required.name);
      if (found !== required.digest) throw new LibraryError(found === undefined ? "missing" : "stale", required.name);
    }
    const { imports, digests, universes, nextRank } = this.#contents;
    const added = library.globals(nextRank);
    return this.#with({
      globals: this.#extended(added, (clash) => new LibraryError("clash", clash)),
      universes: { ...universes, graph: constrain(universes.graph, library.constraints()) },
      imports: append(imports, { name, digest }),
      digests: digests.set(name, digest),
      nextRank: nextRank + added.length,
    });
  }

  /** The bytes of a `.vo` file. `payload` is plain data, in which terms may appear. */
  exportLibrary(payload: unknown, poll?: () => void): Uint8Array {
    const { library, logic, sections, imports, universes } = this.#contents;
    if (sections !== undefined) throw new KernelError({ rule: "section", fault: "still-open" });
    const declarations = itemsOf(this.#contents.declarations);
    for (const { name, variables } of declarations.flat()) {
      if (variables.length > 0) throw new KernelError({ rule: "depends-on-variable", name, variable: variables[0] });
    }
    const [requires, constraints] = [itemsOf(imports), itemsOf(universes.own)];
    const imported = (name: string): Fingerprint | undefined => this.fingerprint(name);
    return writeLibrary({ name: library, logic, requires, declarations, constraints, imported }, payload, poll);
  }

  /** Changes the name of the library being built. What is already declared stays in it. */
  startLibrary(library: string): Environment {
    return this.#with({ library });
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
    return global?.kind === "constant" ? global.info : undefined;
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
    if (global === undefined) {
      this.#found.set(name, (global = this.#contents.globals.get(name)));
      // An imported constant is frozen only here, since most are never looked up.
      if (global?.kind === "constant") Object.freeze(global.info);
    }
    return global;
  }

  #with(changes: Partial<Contents>): Environment {
    const next = new Environment({ ...this.#contents, ...changes });
    // An old environment lives on for undoing, where its cache would only take room. Only `End` takes globals away.
    const found = this.#found;
    this.#found = new Map();
    if (!("sections" in changes)) next.#found = found;
    return next;
  }

  #levelsFor({ types }: InductiveBlockEntry): Levels {
    return new Levels(types.at(0)?.name ?? this.library, this.#contents.universes);
  }

  #checkEntry(
    stem: string,
    writtenType: Term | undefined,
    writtenValue: Term | undefined,
    poll: Poll | undefined,
  ): { type: Term; value: Term | undefined; universes: Universes } {
    const context = Context.of(this, poll);
    const levels = new Levels(stem, this.#contents.universes);
    const typing = new Typing(levels);
    // The type comes first, so that the names of its levels do not depend on the proof.
    let type = writtenType && assignLevels(writtenType, levels, poll);
    const value = writtenValue && assignLevels(writtenValue, levels, poll);
    if (type === undefined) {
      if (value === undefined) throw new RangeError("a declaration needs a type or a value");
      type = typing.infer(context, value);
    } else if (value === undefined) {
      typing.checkType(context, type);
    } else {
      typing.check(context, value, type);
    }
    return { type, value, universes: Levels.outcome(levels) };
  }

  #addConstant(
    name: string,
    kind: ConstantInfo["kind"],
    type: Term,
    value: Term | undefined,
    universes: Universes,
  ): Environment {
    const body = kind === "definition" ? value : undefined;
    const variables = dependencies(this, [type, value]);
    const rank = this.#contents.nextRank;
    return this.#declare({ name, kind, type, body, proof: () => frozen(value), variables, rank }, universes);
  }

  #addBlock(block: InductiveBlockEntry, levels: Levels, poll: Poll | undefined): Environment {
    const members = checkInductiveBlock(Context.of(this, poll), new Typing(levels), block);
    return this.#declare(members, Levels.outcome(levels));
  }

  #declare(declaration: Declaration, universes: Universes): Environment {
    frozen(declaration);
    const { declarations, nextRank } = this.#contents;
    return this.#with({
      globals: this.#extended(globalsOf(declaration), (name) => new KernelError({ rule: "already-declared", name })),
      declarations: append(declarations, declaration),
      universes,
      nextRank: nextRank + 1,
    });
  }

  #extended(added: readonly (readonly [string, Global])[], clash: (name: string) => Error): Contents["globals"] {
    const { globals } = this.#contents;
    const extended = globals.setAll(new Map(added));
    if (extended.size === globals.size + added.length) return extended;
    const names = added.map(([name]) => name);
    throw clash(names.find((name, at) => globals.has(name) || names.indexOf(name) < at) as string);
  }
}

function unbound(name: string): never {
  throw new KernelError({ rule: "unbound-global", name });
}
