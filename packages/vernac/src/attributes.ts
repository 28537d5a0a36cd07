import type { Locality } from "@bantam/elaborator";
import type { Span } from "@bantam/kernel/host";
import type { Node } from "@bantam/syntax";

/** One item of `#[…]`: `name`, `name="value"` or `name(inner…)`. A prefix such as `Local` is one too. */
export interface Attribute {
  readonly name: string;
  readonly value?: string | undefined;
  readonly inner: readonly Attribute[];
  readonly span?: Span | undefined;
}

type Attributed = Node & { readonly attributes?: readonly Attribute[] };

export function withAttributes(command: Attributed, attributes: readonly Attribute[]): Attributed {
  return attributes.length === 0 ? command : { ...command, attributes: [...attributes, ...(command.attributes ?? [])] };
}

export function attributeOf(command: Attributed, name: string): Attribute | undefined {
  return command.attributes?.find((attribute) => attribute.name === name);
}

const LOCALITIES: readonly Locality[] = ["local", "export", "global"];

export function localityOf(command: Node): Locality | undefined {
  return LOCALITIES.find((locality) => attributeOf(command, locality));
}
