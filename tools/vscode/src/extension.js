// Where VS Code enters the extension.
import { commands, Uri, window, workspace } from "vscode";
import { Educ } from "./educ.js";
import { removeScratchFiles } from "./files.js";
import { run } from "./run.js";
import { restartServer, retryServer, startServerIfNeeded, stopServer } from "./server.js";
import { stepThrough } from "./step.js";
import { explain, provideTexts, showStage, translate } from "./texts.js";

/** @typedef {(educ: Educ, uri?: Uri) => Promise<void>} Command */

/** @param {[string, Command]} entry */
function register([name, command]) {
    return commands.registerCommand(`educ.${name}`, async (target) => {
        try {
            const educ = Educ.find();
            if (!educ) return;
            retryServer();
            await command(educ, target instanceof Uri ? target : undefined);
        } catch (error) {
            void window.showErrorMessage(error instanceof Error ? error.message : String(error));
        }
    });
}

/** @param {import("vscode").ExtensionContext} context */
export function activate(context) {
    context.subscriptions.push(
        ...Object.entries({ run, stepThrough, showStage, translate, explain }).map(register),
        provideTexts(),
        workspace.onDidOpenTextDocument(startServerIfNeeded),
        workspace.onDidGrantWorkspaceTrust(restartServer),
        workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("educ") && restartServer()),
    );
    startServerIfNeeded();
}

export function deactivate() {
    removeScratchFiles();
    return stopServer();
}
