// `Print Hint` and its kin.
import {
  type CommandDefinition,
  currentGoals,
  findByFullName,
  type Hint,
  type HintDatabase,
  headSymbol,
  hintDatabaseNames,
  Refusal,
  type Scope,
  shortestName,
  showTerm,
  showTree,
  typeOf,
  type Workspace,
} from "@bantam/sdk";
import { ANY_HEAD, phraseOf } from "@bantam/sdk/dialect";
import { requireDatabase, rulesOf } from "@bantam/tactics-core/parts";

/** The tactic that a hint stands for. */
export function describeHint(scope: Scope, { action }: Hint): string {
  if (action.kind === "extern") return `(*external*) ${showTree(scope.workspace.state, action.tactic, "tactic")}`;
  if (action.kind === "unfold") return `unfold ${showTerm(scope, action.reference)}`;
  const lemma = showTerm(scope, action.term);
  if (action.kind === "immediate") return `simple apply ${lemma} ; trivial`;
  return action.kind === "exact" ? `exact ${lemma}` : `simple ${action.kind} ${lemma}`;
}

function listHints(workspace: Workspace, hints: readonly Hint[]): string[] {
  return hints.map((hint) => `  ${describeHint(workspace.scope(), hint)} (cost ${hint.priority})`);
}

function databaseLines(workspace: Workspace, name: string): string[] {
  const database = requireDatabase(workspace.state, name);
  return database.heads().flatMap((head) => {
    const found = head === ANY_HEAD ? undefined : findByFullName(workspace.state, head);
    const label = found && found.kind !== "abbreviation" ? shortestName(workspace.state, found) : head || "any goal";
    return [
      `For ${label} ->`,
      ...listHints(
        workspace,
        database.forHead(head).filter((hint) => hint.head === head),
      ),
    ];
  });
}

function sayEach(workspace: Workspace, lines: (database: HintDatabase, name: string) => string[]): void {
  const all = hintDatabaseNames(workspace.state).flatMap((name) => {
    const found = lines(requireDatabase(workspace.state, name), name);
    return [`In the database ${name}:${found.length === 0 ? " nothing" : ""}`, ...found];
  });
  workspace.say(all.join("\n"));
}

export const hintQueries: readonly CommandDefinition[] = [
  {
    name: "Print Hint",
    run(workspace, node) {
      const subject = phraseOf(node).children.at(0);
      if (subject?.name === "ALL_DATABASES") return sayEach(workspace, (_, name) => databaseLines(workspace, name));
      const statement = subject?.reference(workspace.scope()) ?? currentGoals(workspace)?.[0]?.conclusion;
      if (!statement) throw new Refusal("There is no goal to find hints for. Print Hint * shows every hint.");
      sayEach(workspace, (database) => listHints(workspace, database.forHead(headSymbol(statement) ?? ANY_HEAD)));
    },
  },
  {
    name: "Print HintDb",
    run: (workspace, node) => workspace.say(databaseLines(workspace, phraseOf(node).at(0).identifier()).join("\n")),
  },
  {
    name: "Print Rewrite HintDb",
    run(workspace, node) {
      const [scope, name] = [workspace.scope(), phraseOf(node).at(0).identifier()];
      const lines = rulesOf(workspace.state, name).map(({ lemma, direction }) => {
        const arrow = direction === "forward" ? "->" : "<-";
        return `rewrite ${arrow} ${showTerm(scope, lemma)} of type ${showTerm(scope, typeOf(scope, lemma))}`;
      });
      workspace.say([`Database ${name}`, ...lines].join("\n"));
    },
  },
];
