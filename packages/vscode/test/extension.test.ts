import { expect, test, vi } from "vitest";
import { activate } from "../client/extension.ts";
import { goalPage } from "../client/page.ts";
import manifest from "../package.json";

const { commands, panel, editor, client } = vi.hoisted(() => ({
  commands: new Map(),
  panel: { webview: { html: "" }, onDidDispose() {} },
  editor: {
    document: { languageId: "bantam", uri: "file:///A.v", lineCount: 9 },
    selection: { active: { line: 1, character: 5 } },
    setDecorations: vi.fn(),
  },
  client: { launch: vi.fn(), sendRequest: vi.fn(), onNotification: vi.fn(), start: async () => {} },
}));

vi.mock("vscode", () => ({
  commands: { registerCommand: (name, run) => commands.set(name, run) },
  window: {
    activeTextEditor: editor,
    visibleTextEditors: [editor],
    createWebviewPanel: () => panel,
    createTextEditorDecorationType() {},
    onDidChangeTextEditorSelection() {},
    onDidChangeActiveTextEditor() {},
  },
  workspace: {
    isTrusted: true,
    getConfiguration: () => new Map(Object.entries({ root: "My", openGoals: true })),
    onDidGrantWorkspaceTrust() {},
    onDidChangeConfiguration() {},
  },
  Range: function (line, character, endLine, endCharacter) {
    return { start: { line, character }, end: { line: endLine, character: endCharacter } };
  },
  ThemeColor: String,
  OverviewRulerLane: {},
  ViewColumn: {},
}));

vi.mock("vscode-languageclient/node", () => ({
  LanguageClient: function (_id, _name, server) {
    client.launch(server);
    return client;
  },
}));

const viewOf = (conclusion) => ({
  proof: { name: "lemma", goals: [{ hypotheses: [{ name: "h", type: "A" }], conclusion }] },
  messages: [],
  isPending: false,
});

test("the extension starts the server, and keeps the panel up with its progress", async () => {
  client.sendRequest.mockResolvedValue(viewOf("first"));
  await activate({ subscriptions: [] });
  expect([...commands.keys()]).toEqual(manifest.contributes.commands.map(({ command }) => command));
  expect(client.launch.mock.calls).toMatchObject([[{ command: "bantam", args: ["lsp", "--root", "My"] }]]);
  await expect.poll(() => panel.webview.html).toContain("<pre>first</pre>");

  client.sendRequest.mockResolvedValue(viewOf("second"));
  const running = { start: { line: 2, character: 1 }, end: { line: 2, character: 6 } };
  client.onNotification.mock.calls[0][1]({ textDocument: { uri: "file:///A.v" }, running });
  await expect.poll(() => panel.webview.html).toContain("<pre>second</pre>");
  expect(editor.setDecorations.mock.calls.map(([, ranges]) => ranges)).toEqual([
    [running],
    [{ start: { line: 2, character: 0 }, end: { line: 9, character: 0 } }],
  ]);

  commands.get("bantam.stopSentence")();
  expect(client.sendRequest).toHaveBeenLastCalledWith("workspace/executeCommand", {
    command: "bantam.stop",
    arguments: ["file:///A.v"],
  });
});

test("a term is shown as text, never as markup", () => {
  expect(goalPage(viewOf("<nat>Cases"))).toContain("&#60;nat&#62;Cases");
});
