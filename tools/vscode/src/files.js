// From a document in the editor to a file that educ can read.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { l10n, window, workspace } from "vscode";

/** @typedef {{ document: import("vscode").TextDocument, path: string, flags: string[] }} Source */

/** @type {string | undefined} */
let scratch;

/**
 * Writes a file that lasts until the extension stops.
 * @param {string} name
 * @param {string} text
 */
export function scratchFile(name, text) {
    scratch ??= mkdtempSync(join(tmpdir(), "educ-vscode-"));
    const path = join(mkdtempSync(join(scratch, "call-")), name);
    writeFileSync(path, text);
    return path;
}

export function removeScratchFiles() {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
}

/** @param {import("vscode").TextDocument} document */
export const languageFlags = (document) =>
    BUILT_IN_LANGUAGES.includes(document.languageId) ? [`--lang=${document.languageId}`] : [];

/**
 * Saves the program that a command is for. One that has no file is copied to one.
 * @param {import("vscode").Uri} [uri] Given by a button or a menu. Otherwise, the active editor's.
 * @returns {Promise<Source>}
 */
export async function savedSource(uri) {
    const document = uri ? await workspace.openTextDocument(uri) : window.activeTextEditor?.document;
    if (!document) throw new Error(l10n.t("Open a program first."));
    const name = basename(document.fileName);
    const hasFile = document.uri.scheme === "file";
    if (hasFile && document.isDirty && !await document.save())
        throw new Error(l10n.t("{0} could not be saved.", name));
    const path = hasFile ? document.fileName : scratchFile(name, document.getText());
    return { document, path, flags: languageFlags(document) };
}
