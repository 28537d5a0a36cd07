import type { ConstantInfo } from "./declarations.ts";
import type { Term } from "./term.ts";

/**
 * Makes plain data unchangeable at every depth, terms included, and returns it. All that an environment hands out has
 * been through here, so a write throws rather than changing what was checked.
 */
export function frozen<Data>(data: Data): Data {
  const pending: unknown[] = [data];
  while (pending.length > 0) {
    const part = pending.pop() as Term | unknown[] | null;
    if (typeof part !== "object" || part === null || Object.isFrozen(part)) continue;
    Object.freeze(part);
    if (Array.isArray(part)) for (let at = 0; at < part.length; at++) pending.push(part[at]);
    else if (part.kind === "application") pending.push(part.head, part.args);
    else if (part.kind === "product" || part.kind === "lambda") pending.push(part.domain, part.body);
    else for (const field of Object.values(part)) if (typeof field === "object") pending.push(field);
  }
  return data;
}

/** The same term, which nobody can change from now on. */
export const freezeTerm = (term: Term): Term => frozen(term);

/** A constant as an environment hands it out. Each term is frozen when it is first read, so most proofs never are. */
export class FrozenConstant implements ConstantInfo {
  readonly name: string;
  readonly kind: ConstantInfo["kind"];
  readonly variables: readonly string[];
  readonly rank: number;
  readonly #own: ConstantInfo;
  #type: Term | undefined;
  #proof: Term | undefined;

  constructor(own: ConstantInfo, kind = own.kind) {
    ({ name: this.name, rank: this.rank } = this.#own = own);
    this.kind = kind;
    this.variables = Object.freeze(own.variables);
    Object.freeze(this);
  }

  get type(): Term {
    return (this.#type ??= frozen(this.#own.type));
  }

  get body(): Term | undefined {
    return this.kind === "definition" ? this.proof() : undefined;
  }

  proof(): Term | undefined {
    return (this.#proof ??= frozen(this.#own.proof()));
  }
}
