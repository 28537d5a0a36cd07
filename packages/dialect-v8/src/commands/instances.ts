// `Instance`, and the other commands that guide the search for instances.
import {
  allClasses,
  classOfType,
  declareClass,
  declareGeneralizable,
  declareInstance,
  depthLimit,
  findClass,
  INSTANCES,
  type InstanceOptions,
  searchDeepens,
} from "@bantam/classes";
import { referenceAt } from "@bantam/notations";
import {
  apply,
  type CommandDefinition,
  childAt,
  claimName,
  constructorsOf,
  declareAxiom,
  declareConstant,
  expectName,
  expectNode,
  expectNumber,
  expectString,
  findByFullName,
  findInductive,
  globalBaseName,
  headNormal,
  hintDatabase,
  isNode,
  lambdaOver,
  type Node,
  nodeTree,
  productOver,
  type Reference,
  Refusal,
  sectionDepth,
  sequence,
  showTerm,
  splitProducts,
  startProof,
  substituteInOrder,
  type Tactic,
  type Term,
  type Tree,
  under,
  type Workspace,
} from "@bantam/sdk";
import {
  attributeOf,
  changeHintDatabase,
  declareArguments,
  declareExistential,
  finishElaboration,
  isReference,
  localityOf,
  qualify,
  referenceKey,
  refineHoles,
  startElaboration,
} from "@bantam/sdk/dialect";
import { expectNoOpenProof, introducing } from "../proofs/statements.ts";
import {
  boundBy,
  elaborateStatement,
  optionIn,
  readTerm,
  readType,
  type Setting,
  settingOf,
  typeBinders,
} from "./binders.ts";

function optionsOf(node: Node, priority: Tree): InstanceOptions {
  const written = optionIn(priority);
  return { priority: written && expectNumber(written), locality: localityOf(node), span: node.span };
}

/** `{ f x := a; g := b }`, for a type that ends in a class. A field that is left out is a hole. */
function readFields(outer: Setting, statement: Term, list: Node): Term {
  const { binders, body: type } = splitProducts(statement);
  const setting = { ...outer, scope: under(outer.scope, binders) };
  const { scope } = setting;
  const given = new Map<string, Node>();
  for (const field of list.children.map((tree) => expectNode(tree))) {
    const path = expectNode(childAt(field, 0));
    const name = expectName(childAt(path, path.children.length - 1));
    if (given.has(name)) throw new Refusal(`The method ${name} is given twice.`, path.span);
    given.set(name, field);
  }
  const method = classOfType(scope, type)?.method;
  const instance = method === undefined ? findInductive(scope, type) : undefined;
  const builder = instance?.inductive.constructors.length === 1 ? constructorsOf(instance)[0] : undefined;
  if (!builder && method === undefined)
    throw new Refusal(`${showTerm(scope, type)} has no fields. Give a term instead.`, list.span);
  const fields = builder?.binders ?? [{ name: method, type }];
  for (const [name, field] of given)
    if (!fields.some((known) => known.name === name && !known.value))
      throw new Refusal(`${name} is not a method of ${showTerm(scope, type)}.`, childAt(field, 0).span);
  const values: Term[] = [];
  for (const { name, type: declared, value } of fields) {
    const expected = substituteInOrder(declared, values);
    const field = name === undefined ? undefined : given.get(name);
    if (value) values.push(substituteInOrder(value, values));
    else if (field)
      values.push(
        readTerm(setting, boundBy("FUN", expectNode(childAt(field, 1)).children, childAt(field, 2)), expected).term,
      );
    else {
      const role = { kind: "described", description: `the method ${name ?? "_"}` } as const;
      const open = builder ? expected : headNormal(scope, expected);
      values.push(
        declareExistential(scope.workspace, { context: scope.context, type: open, span: list.span, role, name }),
      );
    }
  }
  const args = values.filter((_, at) => !fields[at].value);
  return lambdaOver(binders, builder ? apply(builder.constructor, [...builder.parameters, ...args]) : values[0]);
}

function readBody(setting: Setting, type: Term, body: Tree): Term {
  return isNode(body, "FIELDS") ? readFields(setting, type, body) : readTerm(setting, body, type).term;
}

/** An anonymous instance is named after its class. */
function nameOf(workspace: Workspace, node: Node, type: Term): string {
  const scope = workspace.scope();
  const typeClass = classOfType(scope, type);
  if (!typeClass) throw new Refusal(`${showTerm(scope, type)} is not a declared type class.`, childAt(node, 2).span);
  const given = optionIn(childAt(node, 0));
  if (given) {
    claimName(workspace.state, expectName(given), given.span);
    return expectName(given);
  }
  for (let number = 0; ; number++) {
    const name = `${globalBaseName(scope, typeClass.reference)}_instance_${number}`;
    if (!findByFullName(workspace.state, qualify(workspace.state, name))) return name;
  }
}

function proveInstance(workspace: Workspace, node: Node): void {
  const { type, marks, binderCount } = elaborateStatement(
    workspace.scope(),
    expectNode(childAt(node, 1)).children,
    childAt(node, 2),
  );
  expectNoOpenProof(workspace);
  const body = node.children.at(4);
  const refining: Tactic = (goal) => {
    const start = startElaboration(goal);
    const open = readBody(settingOf(goal), goal.conclusion, body ?? nodeTree("ISEVAR"));
    const [term] = finishElaboration(goal, start, [open], { allowHoles: true });
    return refineHoles(term, start, { shelveDependent: false })(goal);
  };
  startProof(workspace, {
    name: nameOf(workspace, node, type),
    statement: type,
    span: node.span,
    tactic: body ? sequence(introducing(binderCount), refining) : introducing(binderCount),
    onSave(at, constant) {
      if (!isReference(constant)) return;
      declareArguments(at, constant, marks);
      declareInstance(at, constant, optionsOf(node, childAt(node, 3)));
    },
  });
}

function defineInstance(workspace: Workspace, node: Node): void {
  const bodyTree = node.children.at(4);
  if (!bodyTree || attributeOf(node, "refine")) return proveInstance(workspace, node);
  const outer = workspace.scope();
  const start = startElaboration(outer);
  const inner = typeBinders(settingOf(outer), expectNode(childAt(node, 1)).children);
  const statement = readType(inner, childAt(node, 2));
  const name = nameOf(workspace, node, statement.term);
  const value = readBody(inner, statement.term, bodyTree);
  const [type, body] = finishElaboration(outer, start, [
    productOver(inner.binders, statement.term),
    lambdaOver(inner.binders, value),
  ]);
  const marks = [...inner.marks, ...statement.marks];
  const constant = declareConstant(workspace, { name, type, body, marks, span: node.span });
  declareInstance(workspace, constant, optionsOf(node, childAt(node, 3)));
  workspace.notice(`${name} is defined`);
}

function assumeInstance(workspace: Workspace, node: Node): void {
  const { type, marks } = elaborateStatement(
    workspace.scope(),
    expectNode(childAt(node, 1)).children,
    childAt(node, 2),
  );
  const constant = declareAxiom(workspace, { name: nameOf(workspace, node, type), type, marks, span: node.span });
  declareInstance(workspace, constant, optionsOf(node, childAt(node, 3)));
}

const referencesIn = (workspace: Workspace, trees: readonly Tree[]): Reference[] =>
  trees.map((tree) => referenceAt(workspace.scope(), tree));

function declareExistingClass(workspace: Workspace, node: Node): void {
  const [reference] = referencesIn(workspace, node.children);
  if (!findClass(workspace.state, reference)) return declareClass(workspace, reference);
  workspace.warn(
    `${showTerm(workspace.scope(), reference)} is already declared as a typeclass [already-existing-class,typeclasses]`,
  );
}

function setOpacity(workspace: Workspace, node: Node): void {
  const names = referencesIn(workspace, node.children.slice(1)).map(referenceKey);
  const transparent = expectString(childAt(node, 0)) === "Transparent";
  const reach = localityOf(node) ?? (sectionDepth(workspace.state) > 0 ? "local" : "global");
  changeHintDatabase(workspace, INSTANCES, { kind: "transparency", names, transparent }, reach);
}

function printInstances(workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  const [reference] = referencesIn(workspace, node.children);
  if (!findClass(workspace.state, reference))
    throw new Refusal(`${showTerm(scope, reference)} is not a declared type class.`, node.span);
  const lines = (hintDatabase(workspace.state, INSTANCES)?.forHead(referenceKey(reference)) ?? []).flatMap(
    ({ action }) => ("term" in action ? `${showTerm(scope, action.term)} : ${showTerm(scope, action.type)}` : []),
  );
  workspace.say(lines.join("\n"));
}

export const instanceCommands: readonly CommandDefinition[] = [
  { name: "Instance", run: defineInstance },
  { name: "DeclareInstance", run: assumeInstance },
  {
    name: "ExistingInstances",
    run(workspace, node) {
      for (const reference of referencesIn(workspace, node.children.slice(1)))
        declareInstance(workspace, reference, optionsOf(node, childAt(node, 0)));
    },
  },
  { name: "ExistingClass", run: declareExistingClass },
  {
    name: "TypeclassesSearch",
    run(workspace, { children: [strategy, ...depths] }) {
      workspace.set(searchDeepens, isNode(strategy, "BREADTH_FIRST"));
      workspace.set(depthLimit, depths.map(expectNumber).at(0));
    },
  },
  { name: "TypeclassesOpacity", run: setOpacity },
  {
    name: "Generalizable",
    run(workspace, node) {
      const names = expectString(childAt(node, 0)) === "All" ? "all" : node.children.slice(1).map(expectName);
      declareGeneralizable(workspace, names, (localityOf(node) ?? "local") === "local");
    },
  },
  { name: "PrintInstances", run: printInstances },
  {
    name: "PrintTypeclasses",
    run: (workspace) =>
      workspace.say(
        allClasses(workspace.state)
          .map(({ reference }) => showTerm(workspace.scope(), reference))
          .join("\n"),
      ),
  },
];
