// Going from one program to another: examples, files and the programs that are kept.
import { examples } from "embedded";
import { make } from "../../page/dom.js";
import { discardDraft, keepDraft, keptDrafts, newDraft } from "./drafts.js";
import { catalogue, draft, engine, fileNameOf, languageOf, openDraft } from "./session.js";
import { action, hideBanner, showBanner, showDialog, showFailure } from "./widgets.js";
import { reader, word } from "./words.js";

const MAX_FILE_BYTES = 1_000_000;

/** @param {string} language */
export const examplesIn = (language) => examples[reader.locale].filter((each) => each.language === language);

/** @param {Draft} next */
const sampleFor = (next) => examplesIn(next.language).find(({ id }) => id === next.example)?.input;

/**
 * Opens a program, and tells where the reader's own has gone.
 * @param {Draft} next
 * @param {Draft} [left]
 */
export function switchTo(next, sample = sampleFor(next), left = draft) {
    hideBanner();
    openDraft(next, sample);
    if (left.isEdited && left.id !== next.id) {
        showBanner(word("kept"), "", action(word("backToIt"), () => {
            switchTo(left);
            hideBanner();
        }));
    }
}

/**
 * The first example stands in for one that the language lacks.
 * @param {string} language
 * @param {string} id
 */
export function exampleDraft(language, id = "") {
    const offered = examplesIn(language);
    const example = offered.find((each) => each.id === id) ?? offered[0];
    if (!example) return newDraft({ language });
    return newDraft({ language, name: example.name, text: example.text, example: example.id });
}

/** It starts as the smallest example, without the comment in its first line. */
export function newProgram() {
    const { language, text } = exampleDraft(draft.language);
    switchTo(newDraft({ language, text: text.slice(text.indexOf("\n") + 1) }));
}

/** @param {File} file */
export async function openFile(file) {
    if (file.size > MAX_FILE_BYTES) return showBanner(word("fileHuge", file.name), "error");
    const bytes = await file.arrayBuffer().catch(() => null);
    if (!bytes) return showBanner(word("fileUnread", file.name), "error");
    const [, name, extension = ""] = /^([^]*?)(\.[^.]*)?$/.exec(file.name) ?? [];
    const language = catalogue.languages
        .find(({ extensions }) => extensions.includes(extension.toLowerCase()));
    await engine.decode(new Uint8Array(bytes), file.name, reader.locale).then(
        (text) => switchTo(newDraft({ language: (language ?? languageOf()).id, name, text })), showFailure);
}

export function saveFile() {
    // With a type for text, some browsers would add .txt to the name.
    const href = URL.createObjectURL(new Blob([draft.text], { type: "application/octet-stream" }));
    make("a", { href, download: fileNameOf() }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {Draft} kept */
function keptRow(kept) {
    const when = new Date(kept.time)
        .toLocaleString(reader.locale, { dateStyle: "medium", timeStyle: "short" });
    const open = action("", () => {
        open.closest("dialog")?.close();
        if (kept.id !== draft.id) switchTo(kept);
    }, "plain kept");
    open.append(make("strong", "", fileNameOf(kept)), make("span", "dim", when),
                make("code", "dim", kept.text.slice(0, 300).replace(/\s+/g, " ")));
    const discard = action(word("discard"), () => {
        open.disabled = !open.disabled;
        (open.disabled ? discardDraft : keepDraft)(kept);
        discard.textContent = word(open.disabled ? "restore" : "discard");
    });
    return make("li", "", open, kept.id === draft.id ? make("span", "badge", word("inEditor")) : discard);
}

export function showKept() {
    showDialog(word("programs"), [make("p", "dim", word("noPrograms")),
                                  make("ul", "kept-list", keptDrafts().map(keptRow))]);
}
