import { type Node, nodeTree, type Span } from "@bantam/sdk";
import { type Attribute, missingFeature, stringTree, withAttributes } from "@bantam/sdk/dialect";

const POLYMORPHISM = "universe polymorphism";

const MISSING: ReadonlyMap<string, string> = new Map([
  ["program", "Program"],
  ["polymorphic", POLYMORPHISM],
  ["cumulative", POLYMORPHISM],
  ["noncumulative", POLYMORPHISM],
  ["private", "private inductive types"],
  ["bypass_check", "turning off the kernel's checks"],
  ["reversible", "reversible coercions"],
  ["primitive", "primitive projections"],
]);

const KNOWN: ReadonlySet<string> = new Set([
  ...MISSING.keys(),
  ...["local", "global", "export", "monomorphic", "universes", "template", "deprecated", "canonical", "refine"],
  ...["using", "nonuniform", "projections", "mode", "warning", "warnings", "clearbody"],
]);

function missingIn({ name, value, inner }: Attribute): string | undefined {
  if (value === "no") return undefined;
  return (
    MISSING.get(name) ?? (name === "universes" || name === "projections" ? inner : []).map(missingIn).find(Boolean)
  );
}

export function refuseUniverses(span: Span): never {
  throw missingFeature(POLYMORPHISM, span);
}

/** The command with its attributes; or, if one of them cannot be honoured, a command that says so. */
export function attributed(command: Node, attributes: readonly Attribute[]): Node {
  const localities = attributes.filter(({ name }) => name === "local" || name === "global" || name === "export");
  for (const attribute of attributes) {
    const { name, span } = attribute;
    const feature = missingIn(attribute);
    if (feature) return nodeTree("MISSING", [stringTree(feature)], span);
    if (!KNOWN.has(name)) return refusing(`There is no attribute "${name}".`, span);
  }
  if (localities.length > 1) return refusing("A command has only one locality.", localities[1].span);
  return withAttributes(command, attributes);
}

/** The error waits until the command runs, so that `Fail` can expect it. */
const refusing = (message: string, span: Span | undefined): Node => nodeTree("REFUSED", [stringTree(message)], span);
