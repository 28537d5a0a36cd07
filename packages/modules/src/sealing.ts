// `Module M : T`. The body is checked under a hidden path, and each field of `T` is then declared from it.
import { findByFullName, search, type State, type Term, type Workspace } from "@bantam/sdk";
import { missingFeature, type SavedDeclaration } from "@bantam/sdk/dialect";
import { addContents, aliasesOf, allStructures, moveStructure } from "./contents.ts";
import { goBack } from "./frames.ts";
import { innerTemplate } from "./kinds.ts";
import { checkMatches } from "./matching.ts";
import { type Move, Relocation } from "./relocation.ts";
import type { Template } from "./table.ts";
import { replay } from "./templates.ts";

/** The inductive types of a signature are those of the hidden body, so they cannot be stated in its abstract fields. */
function sharedTypes(type: Template, toBody: Relocation): Move[] {
  const { declarations } = type.body.value;
  const abstract = new Set(declarations.flatMap((each) => (each.kind === "axiom" ? each.name : [])));
  const blocks = declarations.flatMap((each) => (each.kind === "inductive" ? each.block : []));
  for (const { parameters, types } of blocks) {
    const stated = [...parameters, ...types.flatMap(({ constructors }) => constructors)].map((each) => each.type);
    const isAbstract = (term: Term): true | undefined =>
      (term.kind === "constant" && abstract.has(term.name)) || undefined;
    if ([...stated, ...types.map(({ arity }) => arity)].some((term) => search(term, isAbstract)))
      throw missingFeature("sealing with an inductive type that mentions an abstract field of its signature");
  }
  const named = blocks.flatMap(({ types }) => types.flatMap((each) => [each, ...each.constructors]));
  return named.map(({ name }) => [name, toBody.name(name)]);
}

/** Whether it holds a functor with an abstract field. Sealing keeps the signature's functors, so that would be an axiom. */
function hasAbstractFunctor({ body }: Template): boolean {
  const inner = allStructures(body.value.structure).flatMap(({ objects }) =>
    objects.flatMap((each) => innerTemplate(each) ?? []),
  );
  const isAbstract = (functor: Template): boolean =>
    functor.body.value.declarations.some(({ kind }) => kind === "axiom") || hasAbstractFunctor(functor);
  return inner.some((template) => !template.isType && isAbstract(template));
}

/**
 * Hides the body that was declared since `start` under the path `hidden`. The state is then as at `start`, with the
 * fields of `type` declared under `path`.
 */
export function seal(workspace: Workspace, start: State, hidden: string, path: string, type: Template): void {
  checkMatches(workspace, hidden, type);
  if (hasAbstractFunctor(type)) throw missingFeature("sealing with a signature that declares a functor");
  const { declarations, structure } = type.body.value;
  const inside = workspace.state;
  const toBody = new Relocation(workspace, [[type.path, hidden]]);
  const shared = sharedTypes(type, toBody);
  const toPath = new Relocation(workspace, [[type.path, path]]);
  const relocation = new Relocation(workspace, [...shared, [type.path, path]]);
  const sealed = declarations.flatMap((declaration): SavedDeclaration[] => {
    if (declaration.kind === "inductive") return [];
    const moved = relocation.data(declaration);
    const body = findByFullName(inside, toBody.path(declaration.name));
    if (!body || body.kind === "abbreviation" || (declaration.kind === "definition" && !declaration.opaque))
      return [moved];
    return [{ kind: "definition", name: moved.name, type: moved.type, body, opaque: true }];
  });
  const module = workspace.environment.library;
  const moved = moveStructure(relocation, structure, (lent) => {
    if (!("reference" in lent) || lent.reference.kind === "constant") return [{ ...relocation.data(lent), module }];
    const folder = toPath.path(lent.reference.name).replace(/[^.]*$/, "");
    return aliasesOf(inside, relocation.data(lent), (name) => name.replace(/^.*\./, folder));
  });
  goBack(workspace, start, workspace.environment);
  replay(workspace, sealed);
  addContents(workspace, moved);
}
