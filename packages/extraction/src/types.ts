// The types of extracted programs: those of ML, with one more for what ML cannot describe.

export type Type =
  /** The type of what was erased, and of what depends on a value. */
  | { readonly kind: "unknown" }
  | { readonly kind: "parameter"; readonly index: number }
  | { readonly kind: "arrow"; readonly domain: Type; readonly result: Type }
  | { readonly kind: "named"; readonly name: string; readonly args: readonly Type[] }
  /** Only while types are inferred. */
  | { readonly kind: "hole" };

export const UNKNOWN: Type = { kind: "unknown" };

/** The type of something that is always given all its arguments. */
export interface Scheme {
  readonly typeCount: number;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export interface Signature extends Scheme {
  /** For each product of the Coq type, whether its argument remains. */
  readonly kept: readonly boolean[];
  readonly names: readonly (string | undefined)[];
}

export interface ConstantSignature extends Signature {
  /** No argument remains, yet it must be a function: it assumes something, or it is polymorphic. */
  readonly isThunk: boolean;
}

export interface DataType {
  readonly kind: "data";
  readonly name: string;
  readonly typeCount: number;
  /** Whether its values must be suspended by hand. */
  readonly isLazy: boolean;
  readonly constructors: readonly { readonly name: string; readonly signature: Signature }[];
}

export interface TypeAlias {
  readonly kind: "alias";
  readonly name: string;
  readonly typeCount: number;
  readonly type: Type;
}

export interface ForeignType {
  readonly kind: "foreignType";
  readonly name: string;
  readonly typeCount: number;
  readonly code: string;
}

export type TypeDefinition = DataType | TypeAlias | ForeignType;

export const typeParameters = (count: number): Type[] =>
  Array.from({ length: count }, (_, index) => ({ kind: "parameter", index }));

export const arrows = (domains: readonly Type[], last: Type): Type =>
  domains.reduceRight<Type>((result, domain) => ({ kind: "arrow", domain, result }), last);

export function mapType(type: Type, map: (part: Type) => Type): Type {
  if (type.kind === "arrow") return { kind: "arrow", domain: map(type.domain), result: map(type.result) };
  return type.kind === "named" ? { ...type, args: type.args.map(map) } : type;
}

export function typeParts(type: Type): readonly Type[] {
  if (type.kind === "arrow") return [type.domain, type.result];
  return type.kind === "named" ? type.args : [];
}

export function instantiateType(type: Type, args: readonly Type[]): Type {
  return type.kind === "parameter" ? args[type.index] : mapType(type, (part) => instantiateType(part, args));
}

export function namesInType(type: Type): string[] {
  return [...(type.kind === "named" ? [type.name] : []), ...typeParts(type).flatMap(namesInType)];
}
