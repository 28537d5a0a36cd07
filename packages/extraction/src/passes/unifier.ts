import type { Catalogue } from "../translation/catalogue.ts";
import { instantiateType, mapType, type Type, typeParts, UNKNOWN } from "../types.ts";

export const newHole = (): Type => ({ kind: "hole" });

export class Unifier {
  private readonly solutions = new Map<Type, Type>();

  constructor(private readonly catalogue: Catalogue) {}

  /** Makes two types equal if it can, and otherwise changes nothing. */
  unify(first: Type, second: Type): boolean {
    const solved: Type[] = [];
    if (this.equate(first, second, solved)) return true;
    for (const hole of solved) this.solutions.delete(hole);
    return false;
  }

  /** A hole that nothing has constrained may be anything. */
  resolve(type: Type): Type {
    const head = this.follow(type);
    return head.kind === "hole" ? UNKNOWN : mapType(head, (part) => this.resolve(part));
  }

  /** The type with no solved hole and no alias at its head. */
  expose(type: Type): Type {
    const head = this.follow(type);
    if (head.kind !== "named") return head;
    const definition = this.catalogue.definition(head.name);
    return definition.kind === "alias" ? this.expose(instantiateType(definition.type, head.args)) : head;
  }

  private follow(type: Type): Type {
    this.catalogue.scope.workspace.poll();
    let head = type;
    for (let next = this.solutions.get(head); next; next = this.solutions.get(head)) head = next;
    return head;
  }

  private occurs(hole: Type, type: Type): boolean {
    const head = this.follow(type);
    return head === hole || typeParts(head).some((part) => this.occurs(hole, part));
  }

  private equate(first: Type, second: Type, solved: Type[]): boolean {
    const [left, right] = [this.expose(first), this.expose(second)];
    if (left === right) return true;
    if (left.kind === "hole" || right.kind === "hole") {
      const [hole, solution] = left.kind === "hole" ? [left, second] : [right, first];
      if (this.occurs(hole, solution)) return false;
      this.solutions.set(hole, solution);
      solved.push(hole);
      return true;
    }
    if (left.kind === "parameter") return right.kind === "parameter" && left.index === right.index;
    if (left.kind !== right.kind || (left.kind === "named" && right.kind === "named" && left.name !== right.name))
      return false;
    const parts = typeParts(right);
    return typeParts(left).every((part, at) => this.equate(part, parts[at], solved));
  }
}
