export interface Goal {
  readonly hypotheses: readonly { readonly name: string; readonly type: string; readonly value?: string }[];
  readonly conclusion: string;
}

/** The server's answer to `bantam/goals`. */
export interface View {
  readonly proof: { readonly name: string; readonly goals: readonly Goal[] } | null;
  readonly messages: readonly { readonly severity: "answer" | "warning" | "error"; readonly text: string }[];
  readonly isPending: boolean;
}

const STYLE = `
  h2, summary { font-size: 1em; font-weight: 600; margin: 1em 0 0.4em; }
  pre { font: var(--vscode-editor-font-size) var(--vscode-editor-font-family); white-space: pre-wrap; margin: 0.3em 0; }
  b { color: var(--vscode-symbolIcon-variableForeground); }
  hr { border: 0; border-top: 1px solid var(--vscode-foreground); }
  .pending { opacity: 0.6; }
  .error, .warning, .answer { border-left: 3px solid var(--vscode-panel-border); padding-left: 0.6em; margin-top: 1em; }
  .error { border-color: var(--vscode-editorError-foreground); }
  .warning { border-color: var(--vscode-editorWarning-foreground); }`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The first goal is shown in full. The hypotheses of the others are folded. */
function goalSection({ hypotheses, conclusion }: Goal, index: number): string {
  const lines = hypotheses.map(
    ({ name, type, value }) =>
      `<pre><b>${escaped(name)}</b> ${value === undefined ? "" : `:= ${escaped(value)} `}: ${escaped(type)}</pre>`,
  );
  const context = `<details${index === 0 ? " open" : ""}><summary>Goal ${index + 1}</summary>${lines.join("")}</details>`;
  return `${context}<hr><pre>${escaped(conclusion)}</pre>`;
}

function proofSection(proof: View["proof"]): string {
  if (!proof) return "<p>No proof is in progress here.</p>";
  const { length } = proof.goals;
  const count = length === 0 ? "no goal is left" : length === 1 ? "1 goal" : `${length} goals`;
  return `<h2>${escaped(proof.name)}: ${count}</h2>${proof.goals.map(goalSection).join("")}`;
}

/** The goal panel, which runs no script and loads nothing. */
export function goalPage({ proof, messages, isPending }: View): string {
  const notes = messages.map(({ severity, text }) => `<pre class="${severity}">${escaped(text)}</pre>`);
  return `<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>${STYLE}</style></head><body>${isPending ? "<p>Checking has not got here yet.</p>" : ""}
<main${isPending ? ' class="pending"' : ""}>${proofSection(proof)}${notes.join("")}</main></body></html>`;
}
