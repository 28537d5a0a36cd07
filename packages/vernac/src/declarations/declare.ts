import {
  type ArgumentMark,
  baseName,
  claimName,
  declareArguments,
  declareImplicits,
  fullName,
  hasPolicy,
  sectionDepth,
  standardSchemes,
  wordKernelErrors,
} from "@bantam/elaborator";
import {
  type Constant,
  type Environment,
  type Inductive,
  type InductiveBlockEntry,
  makeConstant,
  makeInductive,
  makeVariable,
  type Reference,
  type Term,
  type Variable,
} from "@bantam/kernel";
import { addObject, Refusal, type Span, type Workspace } from "@bantam/kernel/host";
import { markResetPoint } from "../state/history.ts";
import { abbreviationKind, globalKind, namedBy, variableKind } from "./naming.ts";

interface Named {
  /** An identifier, without qualifiers. */
  readonly name: string;
  readonly span?: Span | undefined;
  /** @internal Which of its leading arguments were written as implicit. */
  readonly marks?: readonly ArgumentMark[] | undefined;
  /** @internal Whether importing its module leaves its name qualified. */
  readonly isLocal?: boolean | undefined;
  /** @internal Section variables that it will take as arguments, even if it does not use them. */
  readonly keeps?: readonly string[] | undefined;
  /** @internal For a section variable, whether it is an implicit argument of what uses it. */
  readonly mark?: ArgumentMark | undefined;
}

export interface ConstantEntry extends Named {
  readonly body: Term;
  readonly type?: Term | undefined;
  readonly opaque?: boolean | undefined;
  /** A remark needs its section's name once that is closed; a fact, once the next one out is closed too. */
  readonly visibility?: "theorem" | "fact" | "remark" | undefined;
}

/** Has the kernel check an addition to the environment. */
function extend(workspace: Workspace, { name, span }: Named, add: (environment: Environment) => Environment): void {
  const extended = wordKernelErrors(workspace.scope(), () => add(workspace.environment), span);
  markResetPoint(workspace, name);
  workspace.environment = extended;
}

function giveImplicits(workspace: Workspace, reference: Reference, { marks, mark }: Partial<Named> = {}): void {
  if (hasPolicy(workspace.state, "implicit wherever mentioned")) declareImplicits(workspace, reference);
  else declareArguments(workspace, reference, marks, mark);
}

function nameGlobal(workspace: Workspace, reference: Constant | Inductive, isLocal?: boolean, keptSections = 0): void {
  const names = namedBy(workspace.environment, reference).map((named) => baseName(fullName(workspace.state, named)));
  addObject(workspace, globalKind, {
    module: workspace.environment.library,
    reference,
    names,
    keptSections,
    qualifiers: 0,
    isLocal: isLocal || undefined,
  });
}

/**
 * Declares a constant, as `Definition` does, and returns its term. The entry has an unqualified `name`, a `body` and
 * perhaps a `type`. It refuses a name that is taken, and a body that the kernel rejects.
 */
export function declareConstant(workspace: Workspace, entry: ConstantEntry): Constant {
  const { body, type, opaque = false, keeps, visibility = "theorem" } = entry;
  const name = claimName(workspace.state, entry.name, entry.span);
  extend(workspace, entry, (environment) =>
    environment.addDefinition({ name, body, type, opaque, keeps }, workspace.poll),
  );
  const depth = sectionDepth(workspace.state);
  const constant = makeConstant(name);
  nameGlobal(
    workspace,
    constant,
    entry.isLocal,
    { theorem: 0, fact: Math.max(0, depth - 1), remark: depth }[visibility],
  );
  giveImplicits(workspace, constant, entry);
  return constant;
}

/** Declares an axiom, as `Axiom` does, and returns its term. */
export function declareAxiom(workspace: Workspace, entry: Named & { readonly type: Term }): Constant {
  const name = claimName(workspace.state, entry.name, entry.span);
  extend(workspace, entry, (environment) => environment.addAxiom(name, entry.type, workspace.poll, entry.keeps));
  const constant = makeConstant(name);
  nameGlobal(workspace, constant, entry.isLocal);
  giveImplicits(workspace, constant, entry);
  return constant;
}

/** A variable of the innermost section or, with a value, a local definition. */
export function declareVariable(
  workspace: Workspace,
  entry: Named & { readonly type?: Term | undefined; readonly value?: Term | undefined },
): Variable {
  const { name, type, value, span } = entry;
  if (workspace.scope().context.variable(name)) throw new Refusal(`${name} already exists`, span);
  extend(workspace, entry, (environment) => environment.addVariable({ name, type, value }, workspace.poll));
  addObject(workspace, variableKind, name);
  const variable = makeVariable(name);
  giveImplicits(workspace, variable, entry);
  return variable;
}

/** Enters the name of a syntactic definition, and returns it in full. */
export function declareAbbreviation(workspace: Workspace, identifier: string, span?: Span): string {
  const name = claimName(workspace.state, identifier, span);
  markResetPoint(workspace, identifier);
  addObject(workspace, abbreviationKind, { module: workspace.environment.library, name });
  return name;
}

/** Declares mutual inductive types, whose names are given without qualifiers, and nothing besides. */
export function declareBlock(workspace: Workspace, block: InductiveBlockEntry, span?: Span): Inductive[] {
  const claim = (name: string): string => claimName(workspace.state, name, span);
  const types = block.types.map(({ name, arity, constructors }) => ({
    name: claim(name),
    arity,
    constructors: constructors.map((constructor) => ({ ...constructor, name: claim(constructor.name) })),
  }));
  const names = block.types.map(({ name }) => name);
  for (const name of names.slice(1)) markResetPoint(workspace, name);
  extend(workspace, { name: names[0], span }, (environment) =>
    environment.addInductive({ ...block, types }, workspace.poll),
  );
  const inductives = types.map(({ name }) => makeInductive(name));
  nameGlobal(workspace, inductives[0]);
  return inductives;
}

/** Declares mutual inductive types, whose names are given without qualifiers, then their induction principles. */
export function declareInductive(workspace: Workspace, block: InductiveBlockEntry, span?: Span): Inductive[] {
  const inductives = declareBlock(workspace, block, span);
  for (const inductive of inductives) declareImplicits(workspace, inductive);
  workspace.notice(
    announcement(
      block.types.map(({ name }) => name),
      "defined",
    ),
  );
  for (const { name } of inductives) {
    for (const scheme of standardSchemes(workspace.scope(), workspace.environment.inductive(name))) {
      declareConstant(workspace, { name: scheme.name, body: scheme.value, type: scheme.type, span });
      workspace.notice(`${scheme.name} is defined`);
    }
  }
  return inductives;
}

/** "a is defined", or "a, b are defined". */
export function announcement(names: readonly string[], predicate: string): string {
  return `${names.join(", ")} ${names.length === 1 ? "is" : "are"} ${predicate}`;
}
