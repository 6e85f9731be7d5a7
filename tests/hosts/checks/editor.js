import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { SMALL } from "../../blocks/specs.js";
import { GIVE_UP_MS } from "../folder.js";
import { CONFIG, SETUPS, tool } from "../stage.js";

const SERVER = tool("vscode-langservers-extracted/bin/vscode-eslint-language-server");

/** What an editor does with one file, none of which it saves. */
class Editor {
  text = "";
  #version = 0;
  #server;
  #connection;
  #workspace;
  #document;
  #onEdit;

  constructor(folder) {
    const options = { cwd: folder, stdio: ["pipe", "pipe", "inherit"], timeout: GIVE_UP_MS };
    this.#server = spawn(process.execPath, [SERVER, "--stdio"], options);
    this.#connection = createMessageConnection(this.#server.stdout, this.#server.stdin);
    this.#server.on("exit", () => this.#connection.dispose());
    this.#workspace = { uri: pathToFileURL(folder).href, name: "project" };
    this.#document = { uri: pathToFileURL(join(folder, "cli.ts")).href };
  }

  async open() {
    const settings = {
      validate: "on",
      run: "onType",
      nodePath: null,
      experimental: {},
      problems: {},
      rulesCustomizations: [],
      codeActionOnSave: { mode: "all" },
      codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
      workspaceFolder: this.#workspace,
    };
    this.#connection.onRequest((method, params) =>
      method === "workspace/configuration" ? params.items.map(() => settings) : null,
    );
    this.#connection.onRequest("workspace/applyEdit", ({ edit }) => {
      this.#apply(edit);
      return { applied: true };
    });
    this.#connection.listen();
    const capabilities = { workspace: { configuration: true, applyEdit: true }, textDocument: { diagnostic: {} } };
    await this.#connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: this.#workspace.uri,
      capabilities,
    });
    await this.#connection.sendNotification("initialized", {});
    const textDocument = { ...this.#document, languageId: "typescript", version: 0, text: "" };
    await this.#connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  /** Replaces the text, and returns its diagnostics. */
  async type(text) {
    this.text = text;
    const textDocument = { ...this.#document, version: ++this.#version };
    await this.#connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    return (await this.#connection.sendRequest("textDocument/diagnostic", { textDocument })).items;
  }

  /** Picks the first quick fix of a diagnostic, and returns the diagnostics that are left. */
  async acceptSuggestion(diagnostic) {
    const [{ command }] = await this.#actions(diagnostic.range, { diagnostics: [diagnostic] });
    const applied = new Promise((resolve) => (this.#onEdit = resolve));
    await this.#connection.sendRequest("workspace/executeCommand", command);
    await applied;
    return this.type(this.text);
  }

  /** Fixes as on save, and returns the diagnostics that are left. */
  async fixAll() {
    const start = { line: 0, character: 0 };
    const actions = await this.#actions({ start, end: start }, { diagnostics: [], only: ["source.fixAll.eslint"] });
    for (const { edit } of actions) this.#apply(edit);
    return this.type(this.text);
  }

  close() {
    this.#server.kill();
  }

  #actions(range, context) {
    return this.#connection.sendRequest("textDocument/codeAction", { textDocument: this.#document, range, context });
  }

  #apply({ changes, documentChanges }) {
    const starts = [0, ...[...this.text.matchAll(/\n/g)].map(({ index }) => index + 1)];
    const offset = ({ line, character }) => starts[line] + character;
    const edits = changes?.[this.#document.uri] ?? documentChanges[0].edits;
    for (const { range, newText } of edits.toReversed())
      this.text = this.text.slice(0, offset(range.start)) + newText + this.text.slice(offset(range.end));
    this.#onEdit?.();
  }
}

async function editsUnsavedText(stage, setup) {
  const saved = "export {};\n";
  const config = CONFIG.replace("recommended]", 'recommended, { rules: { curly: "error" } }]');
  const project = await stage.project({ "eslint.config.js": config, "cli.ts": saved }, setup);
  const tagged = SMALL.replace("Who to greet.", "Qui 🙂 @short n");
  const { "cli.ts": expected } = await stage.once("edited", () => stage.fixed({ "cli.ts": tagged }));
  const rulesOf = (diagnostics) => diagnostics.map(({ code }) => code).sort();
  const editor = new Editor(project.path);
  try {
    await editor.open();
    const faults = await editor.type(tagged.replace("@short", "@shrot"));
    assert.deepEqual(rulesOf(faults), ["argspec/generate-parser", "argspec/valid-tag"]);
    const misspelling = faults.find(({ code }) => code === "argspec/valid-tag");
    assert.deepEqual(rulesOf(await editor.acceptSuggestion(misspelling)), ["argspec/generate-parser"]);
    assert.equal(editor.text, tagged);

    assert.deepEqual(await editor.fixAll(), []);
    assert.equal(editor.text, expected);

    for (const half of ["count?: numb", "count?: Array<"]) {
      const halfTyped = expected.replace("count?: number", half);
      await editor.type(halfTyped);
      assert.notDeepEqual(await editor.fixAll(), []);
      assert.equal(editor.text, halfTyped);
    }

    assert.deepEqual(rulesOf(await editor.type(expected.replace("count?", "times?"))), ["argspec/generate-parser"]);
    assert.deepEqual(await editor.fixAll(), []);
    assert.match(editor.text, /--times/);
    assert.equal(project.read("cli.ts"), saved);
  } finally {
    editor.close();
  }
}

export const checks = Object.fromEntries(
  ["newest", "nine"].map((setup) => [
    `ESLint ${SETUPS[setup].eslint} gives diagnostics, suggestions and fix-all on unsaved text`,
    (stage) => editsUnsavedText(stage, setup),
  ]),
);
