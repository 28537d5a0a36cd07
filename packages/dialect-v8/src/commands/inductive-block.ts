// From the syntax of mutual inductive types or records to the block that the kernel checks.
import { declareWhereNotations } from "@bantam/notations";
import {
  apply,
  type Binder,
  defineSlot,
  exposeProducts,
  familyOf,
  forEachChild,
  hasExistentials,
  instantiate,
  instantiateProducts,
  lambdaOver,
  lift,
  makeBound,
  PROP,
  productOver,
  resolveName,
  type Scope,
  type SortFamily,
  sortFamilyOf,
  sortOfFamily,
  spine,
  splitProducts,
  substituteInOrder,
  type Term,
  type Tree,
  telescopeArguments,
  under,
  type Workspace,
} from "@bantam/sdk";
import {
  type ArgumentMark,
  finishElaboration,
  type InductiveBlockEntry,
  implicitsOfType,
  newTypeExistential,
  startElaboration,
  unify,
} from "@bantam/sdk/dialect";
import {
  type Marked,
  readStatement,
  readTerm,
  readType,
  type Setting,
  settingOf,
  type TypedBinders,
  typeBinders,
  withBinder,
  withMarkedBinder,
} from "./binders.ts";
import type { FieldSyntax, MemberSyntax, TypeSyntax } from "./inductive-syntax.ts";

export const hasUniformParameters = defineSlot("uniform inductive parameters", false);

type Marks = readonly ArgumentMark[];

export interface ElaboratedBlock extends Omit<InductiveBlockEntry, "coinductive"> {
  readonly parameterMarks: Marks;
  /** For each type: the marks of its indices, and those of its constructors or else of its fields. */
  readonly marks: readonly { readonly arity: Marks; readonly members: readonly Marks[] }[];
  /** For each type, whether it lies in `Prop` only because its sort was inferred. */
  readonly isLowered: readonly boolean[];
}

/** Where the constructors are read: under the types, the parameters and, if some are declared uniform, the short types. */
interface Inside extends Setting {
  readonly typeCount: number;
  readonly parameters: readonly Binder[];
  /** The types at their uniform parameters, which hide the types' own names. Each lies under the parameters. */
  readonly shortTypes: readonly Term[];
}

function conclusionOf({ typeCount, parameters, shortTypes }: Inside, position: number, depth: number): Term {
  const below = depth + shortTypes.length;
  return apply(makeBound(below + parameters.length + typeCount - 1 - position), telescopeArguments(parameters, below));
}

/** A parameter that is left out of a recursive occurrence, and that nothing determines, is the parameter itself. */
function fillParameters(inside: Inside, scope: Scope, term: Term, depth: number): void {
  if (!hasExistentials(term)) return;
  const { typeCount, parameters, shortTypes } = inside;
  const below = depth + shortTypes.length;
  const distance = term.kind === "application" && term.head.kind === "bound" ? term.head.index - below : -1;
  if (term.kind === "application" && distance >= parameters.length && distance < parameters.length + typeCount) {
    telescopeArguments(parameters, below).forEach((parameter, index) => {
      const given = term.args.at(index);
      if (given && instantiate(scope, given).kind === "existential") unify(scope, given, parameter);
    });
  }
  const binder = term.kind === "let" ? term : "domain" in term ? { name: term.name, type: term.domain } : undefined;
  forEachChild(term, (child, binders) => {
    if (binders === 0) fillParameters(inside, scope, child, depth);
    else if (binder) fillParameters(inside, under(scope, binder), child, depth + 1);
  });
}

function readConstructor(inside: Inside, position: number, { binders, type }: MemberSyntax): Marked {
  if (type) return readStatement(inside, binders, type);
  const { binders: args, marks } = typeBinders(inside, binders);
  return { term: productOver(args, conclusionOf(inside, position, args.length)), marks };
}

function readField(setting: Setting, { name, span, binders, type, value }: FieldSyntax): Binder & { marks: Marks } {
  const inner = typeBinders(setting, binders);
  const written = type && readType(inner, type);
  const defined = value && readTerm(inner, value, written?.term);
  const result =
    written?.term ??
    defined?.type ??
    newTypeExistential(inner.scope, span, { kind: "described", description: `the type of the field ${name}` });
  return {
    name: name === "_" ? undefined : name,
    type: productOver(inner.binders, result),
    value: defined && lambdaOver(inner.binders, defined.term),
    marks: [...inner.marks, ...((written ?? defined)?.marks ?? [])],
  };
}

function readRecord(inside: Inside, position: number, syntax: readonly FieldSyntax[]): { term: Term; marks: Marks[] } {
  let setting: Setting = inside;
  const fields = syntax.map((written, index) => {
    const field = readField(setting, written);
    setting = withMarkedBinder(setting, field, field.marks);
    if (written.notations.length > 0) {
      const names = syntax.slice(0, index + 1).map(({ name }) => name);
      declareWhereNotations(inside.scope.workspace, written.notations, names);
    }
    return field;
  });
  const term = productOver(fields, conclusionOf(inside, position, fields.length));
  return { term, marks: fields.map(({ marks }) => marks) };
}

function enterBlock(
  outer: Scope,
  types: readonly TypeSyntax[],
  parameters: TypedBinders,
  arities: readonly Marked[],
  { uniformCount, isRecursive }: { uniformCount: number; isRecursive: boolean },
): Inside {
  const { binders } = parameters;
  let setting = settingOf(outer);
  const signatures = types.map(({ name }, index) => {
    const type = productOver(binders, arities[index].term);
    const implicits = implicitsOfType(outer, type, [...parameters.marks, ...arities[index].marks]);
    // A type that cannot be recursive does not hide an older one of its name.
    const isHidden = !isRecursive && resolveName(outer.workspace.state, name) !== undefined;
    setting = withBinder(setting, { name: isHidden ? undefined : name, type }, implicits);
    return { name, type, implicits };
  });
  for (const binder of binders)
    setting = withBinder(setting, binder, parameters.implicits.get(binder.name ?? "") ?? []);
  const uniform = telescopeArguments(binders.slice(0, uniformCount), binders.length - uniformCount);
  const shortTypes = (uniformCount === 0 ? [] : signatures).map(({ name, type, implicits }, index) => {
    const value = apply(makeBound(binders.length + types.length - 1 - index), uniform);
    const binder = { name, value: lift(value, index), type: lift(instantiateProducts(type, uniform), index) };
    const shifted = implicits.map((implicit) => ({ ...implicit, position: implicit.position - uniform.length }));
    setting = withBinder(
      setting,
      binder,
      shifted.filter(({ position }) => position > 0),
    );
    return value;
  });
  return { ...setting, typeCount: types.length, parameters: binders, shortTypes };
}

const RANKS: readonly SortFamily[] = ["Prop", "Set", "Type"];

const higher = (first: SortFamily, second: SortFamily): SortFamily =>
  RANKS.indexOf(first) < RANKS.indexOf(second) ? second : first;

function endsIn({ context }: Scope, type: Term, level: number): boolean {
  const { binders, body } = exposeProducts(context, type);
  const { head } = spine(body);
  return head.kind === "bound" && context.depth + binders.length - 1 - head.index === level;
}

/** The type itself is bound at `level`. A function into it counts with its domains, even while it may still be in `Prop`. */
function sortOfContents(outer: Scope, constructor: Term, level: number): SortFamily {
  let [scope, highest]: [Scope, SortFamily] = [outer, "Prop"];
  for (const binder of exposeProducts(outer.context, constructor).binders) {
    if (!binder.value) highest = higher(highest, sortFamilyOf(scope, binder.type));
    if (!binder.value && endsIn(scope, binder.type, level))
      highest = higher(highest, sortOfContents(scope, binder.type, level));
    scope = under(scope, binder);
  }
  return highest;
}

type Types = InductiveBlockEntry["types"];

/** A type that is declared in `Type` gets the lowest sort that holds its constructors' arguments, and tells them apart. */
function withInferredSorts(outer: Scope, parameters: readonly Binder[], types: Types): Types {
  const arities = types.map(({ arity }) => splitProducts(arity));
  const isFlexible = arities.map(({ body }) => familyOf(body) === "Type");
  if (!isFlexible.includes(true)) return types;
  let sorts = types.map(
    ({ constructors }): SortFamily => (types.length > 1 || constructors.length > 1 ? "Set" : "Prop"),
  );
  for (;;) {
    const current = types.map((type, index) =>
      isFlexible[index] ? { ...type, arity: productOver(arities[index].binders, sortOfFamily(sorts[index])) } : type,
    );
    const members = current.map(({ name, arity }) => ({ name, type: productOver(parameters, arity) }));
    const scope = under(outer, [...members, ...parameters]);
    const needed = sorts.map((sort, index) =>
      isFlexible[index] && sort !== "Type"
        ? types[index].constructors.reduce(
            (highest: SortFamily, { type }) =>
              higher(highest, sortOfContents(scope, type, outer.context.depth + index)),
            sort,
          )
        : sort,
    );
    if (needed.every((sort, index) => sort === sorts[index])) return current;
    sorts = needed;
  }
}

function readParameters(outer: Scope, first: TypeSyntax): [TypedBinders, number] {
  const { afterBar } = first;
  const before = typeBinders(settingOf(outer), first.parameters);
  if (!afterBar) return [before, outer.workspace.get(hasUniformParameters) ? before.binders.length : 0];
  const after = typeBinders(before, afterBar);
  const all = { ...after, binders: [...before.binders, ...after.binders], marks: [...before.marks, ...after.marks] };
  return [all, before.binders.length];
}

/** The first binders of a term that `productOver` built, local definitions included. */
export function leadingBinders(term: Term, count: number): Binder[] {
  const binders: Binder[] = [];
  for (let rest = term; binders.length < count && (rest.kind === "product" || rest.kind === "let"); rest = rest.body)
    binders.push(
      rest.kind === "let"
        ? { name: rest.name, type: rest.type, value: rest.value }
        : { name: rest.name, type: rest.domain },
    );
  return binders;
}

const arityOf = (parameters: TypedBinders, tree: Tree | undefined): Marked =>
  tree ? readType(parameters, tree) : { term: sortOfFamily("Type"), marks: [] };

export function elaborateBlock(
  workspace: Workspace,
  types: readonly TypeSyntax[],
  isRecursive: boolean,
): ElaboratedBlock {
  const outer = workspace.scope();
  const start = startElaboration(outer);
  const [parameters, uniformCount] = readParameters(outer, types[0]);
  const arities = types.map(({ arity }) => arityOf(parameters, arity));
  const inside = enterBlock(outer, types, parameters, arities, { uniformCount, isRecursive });
  const contents = types.map(({ constructors, record }, position) => {
    if (record) {
      const { term, marks } = readRecord(inside, position, record.fields);
      return { terms: [term], marks };
    }
    const read = constructors.map((constructor) => readConstructor(inside, position, constructor));
    return { terms: read.map(({ term }) => term), marks: read.map(({ marks }) => marks) };
  });
  const constructorTypes = contents.flatMap(({ terms }) => terms);
  for (const type of constructorTypes) fillParameters(inside, inside.scope, instantiate(inside.scope, type), 0);
  const open = [productOver(parameters.binders, PROP), ...arities.map(({ term }) => term), ...constructorTypes];
  const [telescope, ...finished] = finishElaboration(outer, start, open);
  const binders = leadingBinders(telescope, parameters.binders.length);
  let next = types.length;
  const written = types.map(({ name, constructors }, index) => ({
    name,
    arity: finished[index],
    constructors: constructors.map(({ name }) => ({
      name,
      type: substituteInOrder(finished[next++], inside.shortTypes),
    })),
  }));
  const sorted = withInferredSorts(outer, binders, written);
  return {
    parameters: binders,
    types: sorted,
    parameterMarks: parameters.marks,
    marks: contents.map(({ marks }, index) => ({ arity: arities[index].marks, members: marks })),
    isLowered: sorted.map(
      (type, index) => type !== written[index] && familyOf(splitProducts(type.arity).body) === "Prop",
    ),
  };
}
