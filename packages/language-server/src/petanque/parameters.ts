import type { Position } from "vscode-languageserver/node";
import { failing } from "./errors.ts";

const fieldOf = (value: unknown, name: string): unknown =>
  typeof value === "object" && value !== null ? (value as Record<string, unknown>)[name] : undefined;

/** The parameters of a request, each checked as it is read. */
export class Parameters {
  private readonly fields: unknown;

  constructor(fields: unknown) {
    this.fields = fields;
  }

  text(name: string, absent?: string): string {
    const value = fieldOf(this.fields, name) ?? absent;
    if (typeof value !== "string") throw failing("parameters", `The parameter "${name}" must be a string.`);
    return value;
  }

  number(name: string): number {
    const value = fieldOf(this.fields, name);
    if (typeof value !== "number") throw failing("parameters", `The parameter "${name}" must be a number.`);
    return value;
  }

  position(): Position {
    const position = new Parameters(fieldOf(this.fields, "position"));
    return { line: position.number("line"), character: position.number("character") };
  }

  /** Each option is on unless it is switched off. */
  option(name: "memo" | "hash"): boolean {
    return fieldOf(fieldOf(this.fields, "opts"), name) !== false;
  }

  /** Clients send the kind of an equality bare, or as a list of one. */
  kind(): "Physical" | "Goals" {
    const [kind = "Physical"] = [fieldOf(this.fields, "kind") ?? []].flat();
    if (kind === "Physical" || kind === "Goals") return kind;
    throw failing("parameters", 'The parameter "kind" must be "Physical" or "Goals".');
  }
}
