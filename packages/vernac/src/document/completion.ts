import { baseName, type Denotation, knownBaseNames, resolveName } from "@bantam/elaborator";
import type { Span, Workspace } from "@bantam/kernel/host";
import { dialectOf } from "../dialect.ts";
import { allModuleFiles } from "../modules/locate.ts";
import { goalScope } from "../proofs/desk.ts";

interface Candidate {
  readonly name: string;
  readonly kind: Denotation["kind"] | "hypothesis" | "module" | "keyword";
}

export interface Completions {
  /** The beginning of a word, which each name may replace. */
  readonly span: Span;
  readonly names: readonly Candidate[];
}

function namesInScope(workspace: Workspace, qualifier: string): Candidate[] {
  const { state } = workspace;
  const globals = knownBaseNames(state).flatMap((base): Candidate[] => {
    const found = resolveName(state, qualifier + base);
    return found ? [{ name: qualifier + base, kind: found.kind }] : [];
  });
  const hypotheses = goalScope(workspace)
    .context.variables()
    .filter(({ name }) => resolveName(state, name)?.kind !== "variable")
    .map(({ name }): Candidate => ({ name, kind: "hypothesis" }));
  const keywords = (dialectOf(state).completions ?? []).map((name): Candidate => ({ name, kind: "keyword" }));
  return [...hypotheses, ...keywords, ...globals];
}

/** `start` is where the sentence that holds the offset begins. */
export function completionsAt(workspace: Workspace, text: string, start: number, offset: number): Completions {
  let from = offset;
  while (from > start && /[\p{L}\p{M}\p{N}_'.\p{Cs}]/u.test(text[from - 1])) from--;
  const typed = text.slice(from, offset).normalize();
  const { syntax, words } = dialectOf(workspace.state);
  const first = syntax.lexer.readToken(text, start);
  const candidates =
    words?.get(first.text) === "requirement" && first.end < from
      ? allModuleFiles(workspace.state).map(
          ({ name }): Candidate => ({ name: typed.includes(".") ? name : baseName(name), kind: "module" }),
        )
      : namesInScope(workspace, typed.slice(0, typed.lastIndexOf(".") + 1));
  const fitting = new Map<string, Candidate>();
  for (const candidate of candidates) {
    if (candidate.name.toLowerCase().startsWith(typed.toLowerCase()) && !fitting.has(candidate.name))
      fitting.set(candidate.name, candidate);
  }
  return { span: { start: from, end: offset }, names: [...fitting.values()] };
}
