// The commands whose result is text beside the source: Show stage, Translate to and Explain.
import { basename, dirname, sep } from "node:path";
import { commands, EventEmitter, l10n, languages, Uri, ViewColumn, window, workspace } from "vscode";
import { languageFlags, savedSource } from "./files.js";

const SCHEME = "educ";
/** @type {Map<string, string>} */
const texts = new Map();
/** @type {EventEmitter<Uri>} */
const changes = new EventEmitter();
/** @type {import("vscode").OutputChannel | undefined} */
let channel;

export const provideTexts = () => workspace.registerTextDocumentContentProvider(SCHEME, {
    onDidChange: changes.event,
    provideTextDocumentContent: (uri) => texts.get(uri.path),
});

/**
 * Makes a document that cannot be edited, and so closes without a question.
 * @param {string} name Its extension chooses the colours.
 * @param {string} text
 */
function readOnly(name, text) {
    const uri = Uri.from({ scheme: SCHEME, path: `/${name}` });
    texts.set(uri.path, text);
    changes.fire(uri);
    return uri;
}

/**
 * @param {string} messages What educ said about a file.
 * @param {string} path
 */
function showMessages(messages, path) {
    channel ??= window.createOutputChannel("educ");
    channel.replace(messages.replaceAll(dirname(path) + sep, ""));
    channel.show(true);
}

const stages = () => [
    { label: "tokens", description: l10n.t("the words and signs that the lexer found") },
    { label: "parse", description: l10n.t("each step of the parser") },
    { label: "ast", description: l10n.t("the syntax tree, with its types") },
    { label: "symbols", description: l10n.t("the scopes and their names") },
    { label: "ir", description: l10n.t("the intermediate code") },
    { label: "cfg", description: l10n.t("the control flow between blocks") },
    { label: "passes", description: l10n.t("what each optimisation changed"), extension: ".diff" },
    { label: "c", description: l10n.t("the generated C"), extension: "", format: "short" },
    { label: "asm", description: l10n.t("the assembly; needs gcc or clang") },
];

/** @type {import("./extension.js").Command} */
export async function showStage(educ, uri) {
    const { path, flags } = await savedSource(uri);
    const stage = await window.showQuickPick(stages(), { title: l10n.t("Show which stage?") });
    if (!stage) return;
    const { output, messages } = await educ.call(
        `--emit=${stage.label}`, `--format=${stage.format ?? "text"}`, ...flags, path);
    if (!output) return showMessages(messages, path);
    const name = `${basename(path)}.${stage.label}${stage.extension ?? ".txt"}`;
    const placing = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    await window.showTextDocument(readOnly(name, output), placing);
}

/** @type {import("./extension.js").Command} */
export async function translate(educ, uri) {
    const { document, path, flags } = await savedSource(uri);
    const choices = (await educ.languages()).filter(({ id }) => id !== document.languageId)
        .map(({ id, title, extensions }) => ({ id, label: title, description: extensions.join(" ") }));
    const target = await window.showQuickPick(choices, { title: l10n.t("Translate to which language?") });
    if (!target) return;
    const { output, messages } = await educ.call("translate", `--to=${target.id}`, ...flags, path);
    if (!output) return showMessages(messages, path);

    const language = BUILT_IN_LANGUAGES.includes(target.id) ? target.id : "plaintext";
    const translation = await workspace.openTextDocument({ language, content: output });
    await window.showTextDocument(translation, ViewColumn.Beside);
    if (!messages) return;
    void window.showWarningMessage(l10n.t("The translation has warnings."), l10n.t("Show them"))
        .then((answer) => answer && showMessages(messages, path));
}

/** The code of educ's diagnostic at the cursor, or else on its line. */
function codeAtCursor() {
    const editor = window.activeTextEditor;
    if (!editor) return undefined;
    const cursor = editor.selection.active;
    const near = languages.getDiagnostics(editor.document.uri)
        .filter(({ source, range }) => source === "educ" && range.start.line === cursor.line);
    const code = (near.find(({ range }) => range.contains(cursor)) ?? near[0])?.code;
    return typeof code === "object" ? code.value : code;
}

/** @param {import("./educ.js").Educ} educ */
async function askForCode(educ) {
    const choices = (await educ.table("explain")).map(([label, description]) => ({ label, description }));
    const options = { title: l10n.t("Explain which error or warning?"), matchOnDescription: true };
    return (await window.showQuickPick(choices, options))?.label;
}

/** @type {import("./extension.js").Command} */
export async function explain(educ) {
    const document = window.activeTextEditor?.document;
    const code = codeAtCursor() ?? await askForCode(educ);
    if (!code) return;
    const { output } = await educ.call("explain", String(code), ...document ? languageFlags(document) : []);
    const markdown = output.replace(/^\[(.*?)\] /, "# $1\n\n");
    await commands.executeCommand("markdown.showPreviewToSide", readOnly(`${code}.md`, markdown));
}
