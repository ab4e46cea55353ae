// educ lsp, driven by Microsoft's protocol library and by Neovim.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import lsp from "vscode-languageserver-protocol/node.js";
import { eventually, MISSPELT, PATIENCE, readProject, ROOT } from "./support.js";

const uri = "file:///c%3A/li%C3%A7%C3%A3o/soma.dl";
const textDocument = { uri };
const range = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });
const TYPO = range(3, 21, 26);

/** Runs `test` on a server that has `text` open, and checks that the server then ends well. */
async function withServer({ educ, env }, { text, locale }, test) {
    const server = spawn(educ, ["lsp", "--stdio"], { env, stdio: ["pipe", "pipe", "inherit"] });
    const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
    const watchdog = setTimeout(() => connection.dispose(), 2 * PATIENCE);
    const ended = once(server, "close").finally(() => connection.dispose());
    const published = [];
    connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) => published.push(params));
    connection.listen();
    const nextDiagnostics = () => eventually(() => {
        assert.equal(published[0]?.uri, uri);
        return published.shift().diagnostics;
    });
    try {
        const codeActionLiteralSupport = { codeActionKind: { valueSet: ["quickfix", "source.fixAll"] } };
        await connection.sendRequest(lsp.InitializeRequest.type, {
            processId: null, rootUri: null, locale,
            capabilities: { textDocument: { codeAction: { codeActionLiteralSupport } } },
        });
        await connection.sendNotification(lsp.InitializedNotification.type, {});
        await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type,
            { textDocument: { uri, languageId: "dl", version: 1, text } });
        await test(connection, nextDiagnostics);
        assert.equal(await connection.sendRequest(lsp.ShutdownRequest.type), null);
        await connection.sendNotification(lsp.ExitNotification.type);
        assert.deepEqual(await ended, [0, null]);
    } finally {
        clearTimeout(watchdog);
        server.kill();
    }
}

export default {
    "library: an error has its place and its repair, and clears": (bench) =>
        withServer(bench, { text: MISSPELT, locale: "en" }, async (connection, nextDiagnostics) => {
            const diagnostics = await nextDiagnostics();
            assert.deepEqual(diagnostics.map((found) => [found.code, found.range]),
                [["undeclared-name", TYPO]]);
            const actions = await connection.sendRequest(lsp.CodeActionRequest.type,
                { textDocument, range: TYPO, context: { diagnostics } });
            assert.deepEqual(actions.find((action) => action.isPreferred).edit.changes,
                { [uri]: [{ range: TYPO, newText: "total" }] });
            await connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
                textDocument: { uri, version: 2 },
                contentChanges: [{ text: MISSPELT.replace("totla", "total") }],
            });
            assert.deepEqual(await nextDiagnostics(), []);
        }),

    "library: messages follow the locale, and closing clears them": (bench) =>
        withServer(bench, { text: MISSPELT, locale: "pt-br" }, async (connection, nextDiagnostics) => {
            assert.match((await nextDiagnostics())[0].message, /não foi declarado/);
            const code = lsp.ErrorCodes.MethodNotFound;
            await assert.rejects(connection.sendRequest("educ/none"), { code });
            await connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument });
            assert.deepEqual(await nextDiagnostics(), []);
        }),

    "neovim: with the manual's set-up, each of its keys works"(bench) {
        const setUp = bench.write("init.lua", readProject("docs/editors.md").match(/```lua\n(.*?)```/s)[1]);
        const program = bench.write("lição 1.dl", MISSPELT);
        const script = join(ROOT, "tests/editors/neovim.lua");
        const result = spawnSync("nvim", ["--headless", "--clean", "-n", "-u", setUp, program, "-S", script],
            { env: { ...bench.env, PATIENCE }, encoding: "utf8", timeout: 3 * PATIENCE });
        assert.equal(result.status, 0, result.stderr);
        assert.equal(result.stdout, "undeclared-name at totla\n");
        assert.equal(readFileSync(program, "utf8"), MISSPELT.replace(/tot(al|la)/g, "soma"));
    },

    "manual: each set-up names every extension"({ languages }) {
        for (const kind of ["lua", "elisp"]) {
            const setUp = readProject("docs/editors.md").split(`\`\`\`${kind}\n`)[1].split("```")[0];
            for (const extension of languages.flatMap(({ extensions }) => extensions))
                assert.match(setUp, new RegExp(`\\b${extension.slice(1)}\\b`));
        }
    },
};
