import { type Fact, Places, searchIn } from "./facts.ts";
import { compiledFileOf, type Unit } from "./plan.ts";

/**
 * Which units wait for which. The plan comes from reading sources, and so misses a `Require` that a notation or a distant
 * file holds. A compilation shows those, by looking for the `.vo` of another unit.
 */
export class Order {
  private readonly owners: Places<Unit>;
  private readonly sought = new Map<Fact, readonly Unit[]>();
  private readonly discovered = new Map<Unit, Unit[]>();

  constructor(units: readonly Unit[]) {
    this.owners = new Places(units.map((unit) => [compiledFileOf(unit), unit]));
  }

  /** The units whose `.vo` a fact looked for. */
  unitsIn(fact: Fact): readonly Unit[] {
    const known = this.sought.get(fact);
    if (known) return known;
    const { name = "", folders = [] } = searchIn(fact) ?? {};
    const units = this.owners.hasName(name)
      ? folders.flatMap((folder) => this.owners.get(`${folder}/${name}`) ?? [])
      : [];
    this.sought.set(fact, units);
    return units;
  }

  /** Lets a unit wait for another, unless that one waits for it. */
  tryAdding(unit: Unit, awaited: Unit): boolean {
    const reached = new Set([awaited]);
    for (const each of reached) {
      for (const next of [...each.requires, ...(this.discovered.get(each) ?? [])]) reached.add(next);
    }
    if (reached.has(unit)) return false;
    this.discovered.set(unit, [...(this.discovered.get(unit) ?? []), awaited]);
    return true;
  }
}
