// The reader's files: opened from the menu or dropped on the page, and saved.
import { make } from "../../page/dom.js";
import { setInput } from "./console.js";
import { newDraft } from "./drafts.js";
import { switchTo } from "./library.js";
import { openInput } from "./panels.js";
import { catalogue, draft, engine, fileNameOf, languageOf } from "./session.js";
import { action, addBanner, byId, field, hideBanner, reasonOf } from "./widgets.js";
import { reader, word } from "./words.js";

const MAX_FILE_BYTES = 1_000_000;

/**
 * @param {File} file
 * @returns {Promise<string>} Or it rejects with the reason, in the reader's words.
 */
async function textOf(file) {
    if (file.size > MAX_FILE_BYTES) throw new Error(word("fileHuge", file.name));
    const bytes = await file.arrayBuffer().catch(() => null);
    if (!bytes) throw new Error(word("fileUnread", file.name));
    return engine.decode(new Uint8Array(bytes), file.name, reader.locale);
}

/** @param {File} file */
async function openProgram(file) {
    const text = await textOf(file);
    const [, name, extension = ""] = /^([^]*?)(\.[^.]*)?$/.exec(file.name) ?? [];
    const language = catalogue.languages
        .find(({ extensions }) => extensions.includes(extension.toLowerCase()));
    switchTo(newDraft({ language: (language ?? languageOf()).id, name, text }));
}

/** @param {File} file */
async function takeInput(file) {
    const text = await textOf(file), before = draft.input;
    setInput(text.replace(/\r\n?/g, "\n"));
    openInput();
    if (!before) return;
    addBanner(word("inputReplaced", file.name), "", action(word("restore"), () => {
        setInput(before);
        hideBanner();
    }));
}

/**
 * Takes one program and one file of input, and names the files that are left over.
 * @param {File[]} files
 * @param {boolean} areInput They were dropped on a box for input. Elsewhere the name tells.
 */
async function openFiles(files, areInput) {
    const isInput = (/** @type {File} */ { name }) => areInput || /\.in$/i.test(name);
    const program = files.find((file) => !isInput(file)), input = files.find(isInput);
    hideBanner();
    try {
        if (program) await openProgram(program);
        if (input) await takeInput(input);
    } catch (error) {
        addBanner(reasonOf(error), "error");
    }
    const others = files.filter((file) => file !== program && file !== input).map(({ name }) => name);
    if (others.length) addBanner(word("filesLeft", others.join(", ").slice(0, 200)), "warning");
}

export function saveFile() {
    // With a type for text, some browsers would add .txt to the name.
    const href = URL.createObjectURL(new Blob([draft.text], { type: "application/octet-stream" }));
    make("a", { href, download: fileNameOf() }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function startFiles() {
    byId("file").addEventListener("change", async () => {
        await openFiles([...field("file").files ?? []], false);
        field("file").value = "";
    });
    // A file may be dropped anywhere, or the browser would leave the page for it.
    for (const type of /** @type {const} */ (["dragover", "drop"])) {
        document.addEventListener(type, (event) => {
            if (!event.dataTransfer?.types.includes("Files")) return;
            event.preventDefault();
            event.stopPropagation();
            const box = /** @type {Element} */ (event.target).closest(".drawer, #prompt");
            if (type === "drop") openFiles([...event.dataTransfer.files], box !== null);
        }, { capture: true });
    }
}
