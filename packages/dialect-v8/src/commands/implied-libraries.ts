// In Coq, `Require Arith` also loads `List`, so that `List.map` and `Import List` work after it. Bantam's modules load
// less, to start sooner. A module that Coq would have loaded is loaded when a sentence first names it.
import { findModulePath } from "@bantam/modules";
import { baseName, type Workspace } from "@bantam/sdk";
import { loadOrder, moduleFiles, requireModule } from "@bantam/sdk/dialect";

/** Some modules of the library, and those that each of them loads in Coq. */
const GROUPS: readonly (readonly [loaders: string, loaded: string])[] = [
  ["String Lia ZArith NArith", "Arith.Arith Strings.Ascii"],
  [
    "Arith String Lia ZArith NArith Permutation",
    "Arith.Compare_dec Arith.Factorial Arith.Gt Arith.Minus Arith.Mult Arith.Peano_dec Arith.Wf_nat",
  ],
  ["Arith String Ascii Lia ZArith NArith Permutation", "Arith.EqNat"],
  [
    "Arith String Ascii Lia ZArith NArith PArith Permutation",
    "Arith.Arith_prebase Arith.Le Arith.Lt Arith.Plus Logic.EqdepFacts Logic.Eqdep_dec",
  ],
  ["Lia ZArith", "Arith.Max Arith.Min ZArith.Zdiv ZArith.Znat"],
  ["Arith List String Ascii Lia ZArith NArith PArith Permutation Sorted", "Arith.PeanoNat"],
  [
    "Arith PeanoNat List String Ascii Lia ZArith NArith PArith Permutation Sorted",
    "Bool.Bool Logic.Decidable Relations.Relations Relations.Relation_Operators Relations.Operators_Properties Setoids.Setoid",
  ],
  ["Arith String Lia ZArith NArith", "Bool.Sumbool ZArith.BinInt ZArith.ZArith_dec ZArith.Zbool ZArith.Zorder"],
  ["Arith String Lia ZArith NArith Permutation Sorted", "Lists.List"],
  ["Arith String Ascii Lia ZArith NArith", "NArith.BinNat NArith.Nnat"],
  ["Arith String Ascii Lia ZArith NArith PArith", "PArith.BinPos PArith.Pnat"],
  ["Lia ZArith NArith", "Strings.String"],
];

const IMPLIED = new Map(
  GROUPS.flatMap(([loaders, loaded]) =>
    loaded.split(" ").map((name) => [baseName(name), { name: `Coq.${name}`, loaders: loaders.split(" ") }]),
  ),
);

const QUALIFIER = /\b[A-Z]\w*(?=\.[A-Za-z_])/g;
const WORD = /\b[A-Z]\w*/g;

export function loadImpliedLibraries(workspace: Workspace, sentence: string): void {
  // The library itself names all that it needs, since it is built in that order.
  if (workspace.environment.library.startsWith("Coq.")) return;
  const isImport = /^(Import|Export|Include)\b/.test(sentence);
  for (const word of sentence.match(isImport ? WORD : QUALIFIER) ?? []) {
    const implied = IMPLIED.get(word);
    if (!implied || findModulePath(workspace.state, word) !== undefined || /^(Require|From)\b/.test(sentence)) continue;
    const isLoader = (library: string): boolean =>
      library.startsWith("Coq.") && implied.loaders.includes(baseName(library));
    const found = workspace.get(loadOrder).some(isLoader)
      ? moduleFiles(workspace.state, implied.name).next().value
      : undefined;
    if (found) requireModule(workspace, { ...found, mode: "read" });
  }
}
