import { dependencies } from "./admission.ts";
import { familyOf, makeBound, makeConstructor, makeInductive, PROP } from "./builders.ts";
import type { Context } from "./context.ts";
import type { ConstructorInfo, InductiveBlockEntry, InductiveInfo } from "./declarations.ts";
import { KernelError } from "./error.ts";
import { Positivity } from "./positivity.ts";
import { expandProducts, exposeProducts } from "./reduction/normal-forms.ts";
import { substitute, substituteInOrder } from "./substitution.ts";
import { mapBinders, productOver, splitProducts } from "./telescope.ts";
import { templateOf } from "./template.ts";
import type { Binder, SortFamily, SortTerm, Term } from "./term.ts";
import { spine, stripCasts, transformShared } from "./traversal.ts";
import type { Typing } from "./typing.ts";

type TypeEntry = InductiveBlockEntry["types"][number];

/** What the elimination rules need to know of an argument or an index. */
interface Content {
  readonly sort: SortTerm;
  /** A proof, a proposition or a predicate: nothing that a program could compute with. */
  readonly isLogical: boolean;
}

const isSmall = ({ sort }: Content): boolean => sort.sort.family !== "Type";

/** Maps the arities and the constructors' types, which lie under the parameters. */
export function mapBlockTypes(types: readonly TypeEntry[], map: (term: Term) => Term): TypeEntry[] {
  return types.map(({ name, arity, constructors }) => ({
    name,
    arity: map(arity),
    constructors: constructors.map((constructor) => ({ name: constructor.name, type: map(constructor.type) })),
  }));
}

export interface Typed {
  readonly name: string;
  readonly type: Term;
}

/** The entry that declares types and constructors whose types are given closed, each starting with the parameters. */
export function blockEntry(
  members: readonly (Typed & { readonly constructors: readonly Typed[] })[],
  parameterCount: number,
  coinductive: boolean,
  hasAnyIndices: boolean,
): InductiveBlockEntry {
  const bindMembers = (type: Term): Term =>
    transformShared(splitProducts(type, parameterCount).body, (term, depth) => {
      const position = term.kind === "inductive" ? members.findIndex(({ name }) => name === term.name) : -1;
      return position < 0 ? undefined : makeBound(depth + parameterCount + members.length - 1 - position);
    });
  return {
    coinductive,
    hasAnyIndices,
    parameters: splitProducts(members[0].type, parameterCount).binders,
    types: members.map(({ name, type, constructors }) => ({
      name,
      arity: splitProducts(type, parameterCount).body,
      constructors: constructors.map((constructor) => ({
        name: constructor.name,
        type: bindMembers(constructor.type),
      })),
    })),
  };
}

function expandDefinedParameters(entry: InductiveBlockEntry): InductiveBlockEntry {
  const position = entry.parameters.findLastIndex(({ value }) => value !== undefined);
  const value = entry.parameters[position]?.value;
  if (value === undefined) return entry;
  const later = mapBinders(entry.parameters.slice(position + 1), (term, depth) => substitute(term, [value], depth));
  return expandDefinedParameters({
    ...entry,
    parameters: [...entry.parameters.slice(0, position), ...later],
    types: mapBlockTypes(entry.types, (term) => substitute(term, [value], later.length)),
  });
}

/** The products that an arity starts with as it is written. */
function writtenIndices(arity: Term): Binder[] {
  const bare = stripCasts(arity);
  return bare.kind === "product" ? [{ name: bare.name, type: bare.domain }, ...writtenIndices(bare.body)] : [];
}

class BlockCheck {
  private readonly parameters: readonly Binder[];
  private readonly terms: readonly Term[];
  private readonly positivity: Positivity;
  /** Where arities lie, and where the types of constructors do. */
  private readonly arityContext: Context;
  private readonly constructorContext: Context;

  constructor(
    context: Context,
    private readonly typing: Typing,
    private readonly entry: InductiveBlockEntry,
  ) {
    const { parameters, types } = entry;
    const members = types.map(({ name, arity }) => ({
      name: name.slice(name.lastIndexOf(".") + 1),
      type: productOver(parameters, arity),
    }));
    for (const { type } of members) typing.checkType(context, type);
    this.parameters = parameters;
    this.terms = types.map(({ name }) => makeInductive(name));
    this.positivity = new Positivity(types.length, parameters.length);
    this.arityContext = context.pushAll(parameters);
    this.constructorContext = context.pushAll(members).pushAll(parameters);
  }

  checkMember({ name, arity, constructors: entries }: TypeEntry, position: number): Omit<InductiveInfo, "variables"> {
    const { parameters, typing, constructorContext } = this;
    const { binders: indices, body: sort } = expandProducts(this.arityContext, arity);
    if (sort.kind !== "sort") {
      throw new KernelError({ rule: "inductive", name, fault: "not-an-arity", term: arity }, this.arityContext);
    }
    const constructors = entries.map((entry, index) => this.checkConstructor(entry, position, index));
    const contents = entries.flatMap(({ type }) =>
      this.contents(constructorContext, expandProducts(constructorContext, type).binders),
    );
    // A type must lie as high as everything that it holds, unless its sort is impredicative.
    const { logic } = constructorContext.environment;
    if (sort.sort.family === "Set" && !logic.impredicativeSet && !contents.every(isSmall)) {
      throw new KernelError({ rule: "inductive", name, fault: "too-large", term: arity }, this.arityContext);
    }
    if (sort.sort.family === "Type") {
      for (const content of contents) typing.converts(constructorContext, content.sort, sort, true);
    }
    return {
      name,
      term: makeInductive(name),
      block: this.entry.types.map((member) => member.name),
      position,
      coinductive: this.entry.coinductive,
      parameters,
      parameterCount: parameters.length,
      indices,
      type: productOver(parameters, arity),
      sort,
      family: sort.sort.family,
      constructors,
      eliminations: this.eliminations(sort.sort.family, arity, constructors, contents),
    };
  }

  /** What is known only once every member is checked. */
  variation(): Pick<InductiveInfo, "uniformCount" | "template"> {
    const { uniformCount } = this.positivity;
    const { types } = this.entry;
    const mayBeTemplate = this.arityContext.environment.logic.templates && types.length === 1;
    const template = mayBeTemplate && templateOf(this.constructorContext, this.typing, types[0]);
    return { ...(uniformCount < this.parameters.length && { uniformCount }), ...(template && { template }) };
  }

  private checkConstructor(
    { name, type }: TypeEntry["constructors"][number],
    position: number,
    index: number,
  ): ConstructorInfo {
    const { parameters, constructorContext: context } = this;
    this.typing.checkType(context, type);
    const shapes = this.positivity.checkConstructor(context, name, type, position);
    const { binders, body } = exposeProducts(context, type);
    const close = (term: Term, depth: number): Term => substituteInOrder(term, this.terms, parameters.length + depth);
    return {
      name,
      term: makeConstructor(this.entry.types[position].name, index),
      type: productOver(parameters, close(type, 0)),
      arguments: mapBinders(binders, close),
      argumentCount: shapes.length,
      indices: spine(close(body, binders.length)).args.slice(parameters.length),
      shapes,
    };
  }

  private contents(context: Context, binders: readonly Binder[]): Content[] {
    let inner = context;
    return binders.map((binder) => {
      const sort = this.typing.sortOf(inner, binder.type);
      const conclusion = familyOf(sort) === "Type" ? expandProducts(inner, binder.type).body : sort;
      inner = inner.push(binder);
      return { sort, isLogical: familyOf(conclusion) === "Prop" };
    });
  }

  /**
   * Only a small type in Set may be analysed to build a type. A proof may be analysed only to build a proof, unless its
   * type is a singleton, which tells a program nothing.
   */
  private eliminations(
    family: SortFamily,
    arity: Term,
    constructors: readonly ConstructorInfo[],
    contents: readonly Content[],
  ): SortFamily[] {
    if (family === "Type" || (family === "Set" && contents.every(isSmall))) return ["Prop", "Set", "Type"];
    if (family === "Set") return ["Prop", "Set"];
    if (this.arityContext.environment.logic.strongSingletons) {
      const holdsProofsAlone = contents.every(({ sort }) => sort.sort.family === "Prop");
      return constructors.length <= 1 && holdsProofsAlone ? ["Prop", "Set", "Type"] : ["Prop"];
    }
    const isSingleton =
      this.terms.length === 1 &&
      constructors.length === 1 &&
      constructors[0].shapes.every(({ kind }) => kind === "other" || kind === "parameter") &&
      contents.every(({ isLogical }) => isLogical) &&
      (this.entry.hasAnyIndices ||
        this.contents(this.arityContext, writtenIndices(arity)).every((index) => index.isLogical || isSmall(index)));
    return isSingleton ? ["Prop", "Set"] : ["Prop"];
  }
}

/** Checks a block of inductive types, whose terms have their levels, in a context without binders. */
export function checkInductiveBlock(context: Context, typing: Typing, written: InductiveBlockEntry): InductiveInfo[] {
  if (written.types.length === 0) {
    throw new KernelError({ rule: "inductive", name: "", fault: "empty-block", term: PROP }, context);
  }
  typing.checkType(context, productOver(written.parameters, PROP));
  const entry = expandDefinedParameters(written);
  const check = new BlockCheck(context, typing, entry);
  const members = entry.types.map((type, position) => check.checkMember(type, position));
  const constructorTypes = entry.types.flatMap(({ constructors }) => constructors.map(({ type }) => type));
  const variables = dependencies(context.environment, [...members.map(({ type }) => type), ...constructorTypes]);
  const variation = check.variation();
  return members.map((member) => ({ ...member, ...variation, variables }));
}
