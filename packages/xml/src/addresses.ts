import { entries, type Reference, sectionDepth, type State } from "@bantam/sdk";

/** Where objects lie in the tree of modules and sections. */
export class Addresses {
  private readonly state: State;
  /** The full name of each section variable, and how many sections lie between its own and the innermost. */
  private readonly variables = new Map<string, { readonly name: string; readonly distance: number }>();

  constructor(state: State) {
    this.state = state;
    let [section, distance] = [state.environment.library, sectionDepth(state)];
    for (const { kind, name } of entries(state)) {
      if (kind === "section") [section, distance] = [name, distance - 1];
      if (kind === "variable") this.variables.set(name, { name: `${section}.${name}`, distance });
    }
  }

  /** Such as `Coq/Init/Peano/plus.con`. A block of inductive types is filed under its first. */
  path(reference: Reference): string {
    const filed = (name: string, extension: string): string => `${name.replaceAll(".", "/")}.${extension}`;
    if (reference.kind === "variable") return filed(this.variables.get(reference.name)?.name ?? reference.name, "var");
    if (reference.kind === "constant") return filed(reference.name, "con");
    return filed(
      this.state.environment.inductive(reference.kind === "inductive" ? reference.name : reference.inductive).block[0],
      "ind",
    );
  }

  uri(reference: Reference): string {
    return `cic:/${this.path(reference)}`;
  }

  distance(variable: string): number {
    return this.variables.get(variable)?.distance ?? 0;
  }

  /** The variables that an object depends on, grouped by distance: `1: A B 0: x`. */
  parameters(variables: readonly string[]): string {
    const isFirst = (index: number): boolean =>
      index === 0 || this.distance(variables[index - 1]) !== this.distance(variables[index]);
    return variables.map((name, index) => (isFirst(index) ? `${this.distance(name)}: ${name}` : name)).join(" ");
  }
}
