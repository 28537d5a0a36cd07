// From Coq's types to ML's.
import {
  apply,
  type Binder,
  exposeProducts,
  headNormalForm,
  type InductiveInfo,
  instantiateProducts,
  lift,
  type Scope,
  search,
  spine,
  splitLambdas,
  stripCasts,
  type Term,
  telescopeArguments,
  typeOf,
  under,
} from "@bantam/sdk";
import type { Settings } from "../settings.ts";
import {
  type ConstantSignature,
  type DataType,
  type Signature,
  type Type,
  type TypeDefinition,
  UNKNOWN,
} from "../types.ts";
import { finalSort, type Role, roleOf, sectionValue } from "./roles.ts";

/** The binders that are type parameters, by their depth in the context. */
type Parameters = readonly number[];

export function remember<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = cache.has(key) ? (cache.get(key) as Value) : compute();
  cache.set(key, value);
  return value;
}

/** The ML types of globals, each worked out when it is first asked for. */
export class Catalogue {
  private readonly roles = new Map<string, Role>();
  private readonly typePositions = new Map<string, readonly number[]>();
  private readonly definitions = new Map<string, TypeDefinition>();
  private readonly dataTypes = new Map<string, DataType>();
  private readonly signatures = new Map<string, ConstantSignature>();

  constructor(
    readonly scope: Scope,
    readonly settings: Settings,
  ) {}

  /** The role of a constant or of an inductive type. */
  role(name: string): Role {
    const { environment } = this.scope.context;
    return remember(this.roles, name, () =>
      roleOf(this.scope, (environment.findConstant(name) ?? environment.inductive(name)).type),
    );
  }

  signature(name: string): ConstantSignature {
    return remember(this.signatures, name, () => {
      const { signature, hasPremise } = this.describe(
        this.scope,
        this.scope.context.environment.constant(name).type,
        [],
      );
      const mustWait = hasPremise || (signature.typeCount > 0 && !this.canGeneralise(name));
      return { ...signature, isThunk: this.settings.isStrict && signature.parameters.length === 0 && mustWait };
    });
  }

  dataType(name: string): DataType {
    return remember(this.dataTypes, name, () => {
      const info = this.scope.context.environment.inductive(name);
      const inner = under(this.scope, info.parameters);
      const parameters = this.positionsOfTypes(name);
      const constructors = info.constructors.map((constructor) => {
        const type = instantiateProducts(constructor.type, telescopeArguments(info.parameters));
        return { name: constructor.name, signature: this.describe(inner, type, parameters, false).signature };
      });
      const isLazy = info.coinductive && this.settings.isStrict && !this.settings.realisation(name);
      return { kind: "data", name, typeCount: parameters.length, isLazy, constructors };
    });
  }

  /** Whether an inductive type only adds proofs to one value, as `sig` does. Such a type is that of the value. */
  isWrapper(name: string): boolean {
    return this.definition(name).kind === "alias";
  }

  definition(name: string): TypeDefinition {
    return remember(this.definitions, name, () => {
      const inductive = this.scope.context.environment.findInductive(name);
      return inductive ? this.defineInductive(inductive) : this.defineConstant(name);
    });
  }

  /** The ML type for a type, or for a family of types. */
  convert(scope: Scope, term: Term, parameters: Parameters): Type {
    scope.workspace.poll();
    if (finalSort(scope, typeOf(scope, term)) === "Prop") return UNKNOWN;
    const form = stripCasts(headNormalForm(scope.context, term, { unfolds: () => false }));
    if (form.kind === "lambda")
      return this.convert(under(scope, { name: form.name, type: form.domain }), form.body, parameters);
    if (form.kind !== "product") return this.convertApplication(scope, form, parameters);
    if (finalSort(scope, form)) return UNKNOWN;
    const result = this.convert(under(scope, { name: form.name, type: form.domain }), form.body, parameters);
    return { kind: "arrow", domain: this.convert(scope, form.domain, parameters), result };
  }

  private convertApplication(scope: Scope, term: Term, parameters: Parameters): Type {
    const { head, args } = spine(term);
    const named = (name: string): Type => ({
      kind: "named",
      name,
      args: this.positionsOfTypes(name).map((at) =>
        at < args.length ? this.convert(scope, args[at], parameters) : UNKNOWN,
      ),
    });
    switch (head.kind) {
      case "bound": {
        const { value } = scope.context.binder(head.index);
        if (value) return this.convert(scope, apply(value, args), parameters);
        const index = parameters.indexOf(scope.context.depth - 1 - head.index);
        return index < 0 ? UNKNOWN : { kind: "parameter", index };
      }
      case "variable":
        return this.convert(scope, apply(sectionValue(scope, head.name), args), parameters);
      case "inductive":
        return named(head.name);
      case "constant": {
        if (this.role(head.name) !== "type") return this.convertComputed(scope, term, parameters) ?? UNKNOWN;
        const definition = this.definition(head.name);
        const isVague = definition.kind === "alias" && definition.type.kind === "unknown";
        return (isVague ? this.convertComputed(scope, term, parameters) : undefined) ?? named(head.name);
      }
      default:
        return this.convertComputed(scope, term, parameters) ?? UNKNOWN;
    }
  }

  /** A type that is computed from values has an ML type when those values are known. */
  private convertComputed(scope: Scope, term: Term, parameters: Parameters): Type | undefined {
    const form = this.reduce(scope, term);
    const { head } = spine(form);
    const isKnown =
      head.kind === "constant"
        ? this.settings.realisation(head.name) !== undefined && this.role(head.name) === "type"
        : ["inductive", "product", "bound"].includes(head.kind);
    return isKnown ? this.convert(scope, form, parameters) : undefined;
  }

  private reduce({ context }: Scope, term: Term): Term {
    const unfolds = (name: string): boolean => !this.settings.realisation(name) || this.role(name) !== "type";
    return stripCasts(headNormalForm(context, term, { unfolds }));
  }

  /** Which arguments of a family of types are themselves types. The indices of an inductive type never count. */
  private positionsOfTypes(name: string): readonly number[] {
    return remember(this.typePositions, name, () => {
      const binders = this.scope.context.environment.findInductive(name)?.parameters ?? this.bindersOf(name);
      const isType = (at: number): boolean =>
        roleOf(under(this.scope, binders.slice(0, at)), binders[at].type) === "type";
      return binders
        .flatMap(({ value }, at) => (value ? [] : [at]))
        .flatMap((at, position) => (isType(at) ? [position] : []));
    });
  }

  private bindersOf(constant: string): Binder[] {
    const { context } = this.scope;
    return exposeProducts(context, context.environment.constant(constant).type).binders;
  }

  private defineConstant(name: string): TypeDefinition {
    const positions = this.positionsOfTypes(name);
    const typeCount = positions.length;
    const code = this.settings.realisation(name)?.code;
    if (code !== undefined) return { kind: "foreignType", name, typeCount, code };
    const body = this.scope.context.environment.constant(name).proof();
    if (!body) return { kind: "alias", name, typeCount, type: UNKNOWN };
    const binders = this.bindersOf(name);
    const depths = binders.flatMap(({ value }, depth) => (value ? [] : [depth]));
    const instance = apply(lift(body, binders.length), telescopeArguments(binders));
    const type = this.convert(
      under(this.scope, binders),
      instance,
      positions.map((position) => depths[position]),
    );
    return { kind: "alias", name, typeCount, type };
  }

  private defineInductive({ name, block, coinductive, constructors }: InductiveInfo): TypeDefinition {
    const data = this.dataType(name);
    if (coinductive || constructors.length !== 1 || this.settings.realisation(name)) return data;
    const { parameters } = data.constructors[0].signature;
    const isMember = (term: Term): true | undefined =>
      (term.kind === "inductive" && block.includes(term.name)) || undefined;
    const isRecursive = constructors[0].arguments.some(({ type }) => search(type, isMember));
    return parameters.length === 1 && !isRecursive
      ? { kind: "alias", name, typeCount: data.typeCount, type: parameters[0] }
      : data;
  }

  /** A constructor cannot add type parameters to those of its type, so it does not `generalise`. */
  private describe(
    outer: Scope,
    whole: Term,
    given: Parameters,
    generalises = true,
  ): { signature: Signature; hasPremise: boolean } {
    const typeParameters = [...given];
    const [kept, names, parameters]: [boolean[], (string | undefined)[], Type[]] = [[], [], []];
    let [scope, type, hasPremise] = [outer, whole, false];
    for (let form = this.reduce(scope, type); form.kind === "product"; form = this.reduce(scope, type)) {
      const role = roleOf(scope, form.domain);
      kept.push(role === "value");
      if (role === "value") {
        names.push(form.name);
        parameters.push(this.convert(scope, form.domain, typeParameters));
      }
      if (role === "type" && generalises) typeParameters.push(scope.context.depth);
      hasPremise ||= role === "logic" && !finalSort(scope, form.domain);
      scope = under(scope, { name: form.name, type: form.domain });
      type = form.body;
    }
    const result = this.convert(scope, type, typeParameters);
    return { signature: { typeCount: typeParameters.length, kept, names, parameters, result }, hasPremise };
  }

  /** Whether a constant may be polymorphic without being a function. OCaml allows it only where nothing is computed. */
  private canGeneralise(name: string): boolean {
    if (this.settings.language === "TypeScript") return false;
    if (this.settings.realisation(name)) return true;
    const { environment } = this.scope.context;
    const body = environment.constant(name).proof();
    const head = body && spine(stripCasts(splitLambdas(stripCasts(body)).body)).head;
    if (head?.kind !== "constructor" || environment.inductive(head.inductive).family === "Prop") return false;
    return this.dataType(head.inductive).constructors[head.index].signature.parameters.length === 0;
  }
}
