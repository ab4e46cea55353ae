// Step through: the page of `educ report`, beside the source.
import { basename } from "node:path";
import { ColorThemeKind, l10n, ViewColumn, window } from "vscode";
import { savedSource, scratchFile } from "./files.js";

/** Opens the page at its stepper, in the editor's theme and not the system's. */
function preamble() {
    const isDark = [ColorThemeKind.Dark, ColorThemeKind.HighContrast].includes(window.activeColorTheme.kind);
    return `<script>history.replaceState(null, "", "#run");
document.getElementById("_defaultStyles")?.remove();
const askSystem = matchMedia;
matchMedia = (query) => query.includes("color-scheme") ? { matches: ${isDark} } : askSystem(query);
</script>`;
}

/** @type {Map<string, string>} What was last typed for each document. */
const inputs = new Map();
/** @type {import("vscode").WebviewPanel | undefined} */
let panel;

/**
 * The run is recorded ahead, so its input must be known first.
 * @param {import("./educ.js").Educ} educ
 * @param {import("./files.js").Source} source
 * @returns {Promise<string | undefined>} Nothing if the user gave up.
 */
async function askForInput(educ, { document, path, flags }) {
    const willRun = (await educ.call("--check", ...flags, path)).status === 0;
    if (!willRun) return "";
    const { output } = await educ.call("--emit=tokens", "--format=json", ...flags, path);
    /** @type {{ tokens: { kind: string }[] }} */
    const { tokens } = JSON.parse(output);
    if (!tokens.some((token) => token.kind === "READ")) return "";
    const typed = await window.showInputBox({
        title: l10n.t("The program's input"),
        prompt: l10n.t("Type the values that it will read, with spaces between them. \\n starts a new line."),
        value: inputs.get(document.fileName),
        ignoreFocusOut: true,
    });
    if (typed === undefined) return undefined;
    inputs.set(document.fileName, typed);
    return `${typed.replaceAll("\\n", "\n")}\n`;
}

function openPanel() {
    const options = { enableScripts: true, localResourceRoots: [], retainContextWhenHidden: true };
    const opened = window.createWebviewPanel("educ.step", "", ViewColumn.Beside, options);
    opened.onDidDispose(() => panel = undefined);
    return opened;
}

/** @type {import("./extension.js").Command} */
export async function stepThrough(educ, uri) {
    const source = await savedSource(uri);
    const input = await askForInput(educ, source);
    if (input === undefined) return;
    const { output, messages } = await educ.call(
        "report", `--stdin=${scratchFile("input", input)}`, "--output=-", ...source.flags, source.path);
    if (!output) throw new Error(messages);
    panel ??= openPanel();
    panel.title = l10n.t("Steps of {0}", basename(source.path));
    // Before the page's own policy, which lets no other script in.
    panel.webview.html = output.replace("<head>", `<head>${preamble()}`);
    panel.reveal();
}
