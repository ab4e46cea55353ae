// Keeps `educ lsp` running once a program is open.
import { commands, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { Educ, plugins } from "./educ.js";

/** @type {LanguageClient | undefined} */
let client;
let wasStarted = false;
let wasMissing = false;
/** Starts and stops take turns. */
let lastChange = Promise.resolve();

/** @param {() => Promise<void>} change */
function inTurn(change) {
    lastChange = lastChange.then(change).catch((error) => void window.showErrorMessage(error.message));
    return lastChange;
}

async function start() {
    const educ = Educ.find();
    wasMissing = !educ;
    if (!educ) return;
    // VS Code has no name for a plug-in's language, so its files are known by their extensions.
    const extensions = (await educ.languages())
        .flatMap(({ id, extensions }) => BUILT_IN_LANGUAGES.includes(id) ? [] : extensions);
    await commands.executeCommand("setContext", "educ.pluginExtensions", extensions);
    // The schemes leave out old versions of a file, as shown by git.
    const documentSelector = ["file", "untitled"].flatMap((scheme) => [
        ...BUILT_IN_LANGUAGES.map((language) => ({ scheme, language })),
        ...extensions.map((extension) => ({ scheme, pattern: `**/*${extension}` })),
    ]);
    const server = { command: educ.program, args: ["lsp"], options: educ.options };
    client = new LanguageClient("educ", "educ lsp", server, { documentSelector });
    await client.start();
}

export const stopServer = () => inTurn(async () => {
    const stopping = client;
    client = undefined;
    if (stopping?.isRunning()) await stopping.dispose();
});

export function startServerIfNeeded() {
    const hasProgram = workspace.textDocuments.some((open) => BUILT_IN_LANGUAGES.includes(open.languageId));
    if (wasStarted || !(hasProgram || plugins().length)) return;
    wasStarted = true;
    void inTurn(start);
}

/** For when educ has been found: it may have been installed since the last look. */
export function retryServer() {
    if (wasMissing) restartServer();
}

export function restartServer() {
    void stopServer();
    wasStarted = false;
    startServerIfNeeded();
}
