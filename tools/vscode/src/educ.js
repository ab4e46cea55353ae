// Finds the educ program, and calls it. No call passes through a shell.
import { execFile } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { commands, env, l10n, window, workspace } from "vscode";

const MOST_OUTPUT = 64 << 20;

/** @typedef {{ status: number, output: string, messages: string }} Outcome */
/** @typedef {{ id: string, title: string, extensions: string[] }} Language */

/**
 * VS Code hides an untrusted workspace's own settings, as package.json asks. A relative path in the
 * user's settings would still let that workspace supply the file, so it is not followed either.
 * @param {string} path
 * @returns {string[]} The absolute path, or nothing.
 */
function resolved(path) {
    if (/^~[/\\]/.test(path)) return [join(homedir(), path.slice(2))];
    if (isAbsolute(path)) return [path];
    const folder = workspace.workspaceFolders?.[0];
    return folder && workspace.isTrusted ? [join(folder.uri.fsPath, path)] : [];
}

/** @param {string} path */
function isProgram(path) {
    try {
        accessSync(path, constants.X_OK);
        return statSync(path).isFile();
    } catch {
        return false;
    }
}

const wantedProgram = () => workspace.getConfiguration("educ").get("path", "").trim() || "educ";

/** Searches the PATH itself, since Windows would look in the current folder first. */
function findProgram() {
    const name = wantedProgram();
    const folders = (process.env.PATH ?? "").replaceAll('"', "").split(delimiter).filter(isAbsolute);
    const places = /[/\\]/.test(name) ? resolved(name) : folders.map((folder) => join(folder, name));
    const suffix = process.platform === "win32" && !/\.exe$/i.test(name) ? ".exe" : "";
    return places.map((place) => place + suffix).find(isProgram);
}

export function plugins() {
    const chosen = workspace.getConfiguration("educ").get("plugins", /** @type {string[]} */ ([]));
    const inherited = (process.env.EDUC_PLUGINS ?? "").split(delimiter);
    return [...inherited, ...chosen].filter(Boolean).flatMap(resolved);
}

async function sayHowToGetIt() {
    const choose = l10n.t("Set its path");
    const answer = await window.showWarningMessage(l10n.t(
        "The program {0} was not found. To get educ, run make and then sudo make install in its source " +
        "folder; on Windows, unpack its zip. If you have it already, set its path.",
        wantedProgram()), choose);
    if (answer === choose) await commands.executeCommand("workbench.action.openSettings", "educ.path");
}

export class Educ {
    /** Tells the user if there is none. */
    static find() {
        const program = findProgram();
        if (!program) void sayHowToGetIt();
        return program ? new Educ(program) : undefined;
    }

    /** @param {string} program */
    constructor(program) {
        this.program = program;
        this.variables = { EDUC_PLUGINS: plugins().join(delimiter) };
        this.locale = env.language.startsWith("pt") ? "--locale=pt" : "--locale=en";
    }

    /** A folder outside the workspace, so that nothing in it is found by accident. */
    get options() {
        return { cwd: homedir(), env: { ...process.env, ...this.variables } };
    }

    /**
     * @param {...string} words
     * @returns {Promise<Outcome>} Rejected for a status above 1, which only means a wrong program.
     */
    call(...words) {
        const options = { ...this.options, maxBuffer: MOST_OUTPUT, windowsHide: true };
        return new Promise((resolve, reject) => {
            execFile(this.program, [...words, this.locale], options, (error, output, messages) => {
                if (error && error.code !== 1) reject(new Error(messages.trim() || error.message));
                else resolve({ status: error ? 1 : 0, output, messages });
            }).stdin?.end();
        });
    }

    /**
     * The rows of a table that educ prints, whose columns are two or more blanks apart.
     * @param {string} command
     */
    async table(command) {
        const { output } = await this.call(command);
        return output.trim().split(/\r?\n/).map((row) => row.split(/ {2,}/));
    }

    /** @returns {Promise<Language[]>} With those of plug-ins. */
    async languages() {
        const rows = (await this.table("languages")).slice(1).map((row) => row.join(" ").split(" "));
        return rows.map(([id, ...words]) => ({
            id,
            title: words.filter((word) => !word.startsWith(".")).join(" "),
            extensions: words.filter((word) => word.startsWith(".")),
        }));
    }
}
