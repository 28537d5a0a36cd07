import { type CompiledLibrary, type Declaration, isSameLogic, type Logic, V7_LOGIC } from "@bantam/kernel";

/** The logical root of every exported module. It keeps Bantam's `Coq.Init.Logic` apart from Coq's. */
export const rootOf = (logic: Logic): string => (isSameLogic(logic, V7_LOGIC) ? "V7" : "Bantam");

/** What Coq 8 or Rocq 9 reserves, with or without the prelude. After `Axiom`, `Inline` is an option. */
const KEYWORDS: ReadonlySet<string> = new Set(
  `_ Axiom CoFixpoint Definition Fixpoint Hypothesis IF Inline Parameter Prop SProp Set Theorem Type Variable as at by
  cofix else end exists exists2 fix for forall fun if in is let match of return struct then using where with`.split(
    /\s+/,
  ),
);

/** The nearest identifier of today's Coq. */
export function identifier(name: string): string {
  const plain = name.replace(/[^\p{L}0-9_']/gu, "_").replace(/^(?=[0-9']|$)/, "x");
  return KEYWORDS.has(plain) ? `${plain}_` : plain;
}

export const modulePath = (module: string): string[] => module.split(".").map(identifier);

export const qualifiedModule = (root: string, module: string): string => [root, ...modulePath(module)].join(".");

interface ExportedName {
  readonly module: string;
  readonly base: string;
}

/** The names of globals in the exported files, by their full names in Bantam. */
export class GlobalNames {
  private readonly names = new Map<string, ExportedName>();
  private readonly bases = new Map<string, ReadonlySet<string>>();

  constructor(readonly root = "V7") {}

  /** A name that kept its section's, as `Remark` does, is joined to it. */
  addModule(module: string, declarations: readonly Declaration[]): void {
    const taken = new Set<string>();
    const declared = declarations
      .flat()
      .flatMap((info) => [info, ...("constructors" in info ? info.constructors : [])]);
    for (const { name } of declared) {
      let base = identifier(name.startsWith(`${module}.`) ? name.slice(module.length + 1) : name);
      while (taken.has(base)) base += "'";
      taken.add(base);
      this.names.set(name, { module, base });
    }
    this.bases.set(module, taken);
  }

  /** How the file of one module writes names. */
  seenFrom({ name, requires }: Pick<CompiledLibrary, "name" | "requires">): ModuleNames {
    const counts = new Map<string, number>();
    for (const module of [name, ...requires.map((required) => required.name)]) {
      for (const base of this.bases.get(module) ?? []) counts.set(base, (counts.get(base) ?? 0) + 1);
    }
    return new ModuleNames(this.root, this.names, counts);
  }
}

export class ModuleNames {
  /** The modules whose globals have been written. */
  readonly usedModules = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly names: ReadonlyMap<string, ExportedName>,
    /** How many of the visible globals have each base name. */
    private readonly counts: ReadonlyMap<string, number>,
  ) {}

  isGlobal(base: string): boolean {
    return this.counts.has(base);
  }

  declared(name: string): string {
    return this.exported(name).base;
  }

  /** Qualified only if the base name is ambiguous. */
  reference(name: string): string {
    const { module, base } = this.exported(name);
    this.usedModules.add(module);
    return this.counts.get(base) === 1 ? base : `${qualifiedModule(this.root, module)}.${base}`;
  }

  private exported(name: string): ExportedName {
    const exported = this.names.get(name);
    if (exported === undefined) throw new Inexpressible(`it mentions ${name}, which no module declares`);
    return exported;
  }
}

/** Why a declaration has no counterpart in today's Coq. */
export class Inexpressible extends Error {}
