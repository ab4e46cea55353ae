// Going from one program to another: examples and the programs that are kept.
import { examples } from "embedded";
import { make } from "../../page/dom.js";
import { discardDraft, keepDraft, keepOnce, keptDrafts, newDraft } from "./drafts.js";
import { draft, fileNameOf, openDraft } from "./session.js";
import { action, hideBanner, showBanner, showDialog } from "./widgets.js";
import { reader, word } from "./words.js";

/** @param {string} language */
export const examplesIn = (language) => examples[reader.locale].filter((each) => each.language === language);

/** @param {Draft} next */
const sampleFor = (next) => examplesIn(next.language).find(({ id }) => id === next.example)?.input;

/**
 * A new program is the smallest example, without the comment in its first line.
 * @param {string} language
 */
const firstText = (language) => exampleDraft(language).text.replace(/.*\n/, "");

/** @param {Draft} left Unless it is a file, a link, a translation or the reader's work. */
const canBeMadeAgain = ({ isEdited, example, language, text, input }) =>
    !isEdited && (example !== "" || !input && (!text || text === firstText(language)));

/**
 * Opens a program. The one that it replaces is kept, and the reader is told where.
 * @param {Draft} next
 */
export function switchTo(next, sample = sampleFor(next)) {
    const left = draft, isToKeep = left.id !== next.id && !canBeMadeAgain(left);
    if (isToKeep && !left.isEdited) keepOnce(left);
    hideBanner();
    openDraft(next, sample);
    if (!isToKeep) return;
    showBanner(word("kept"), "", action(word("backToIt"), () => {
        switchTo(left);
        hideBanner();
    }));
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

export function newProgram() {
    switchTo(newDraft({ language: draft.language, text: firstText(draft.language) }));
}

/** @param {Draft} kept */
function keptRow(kept) {
    const when = new Date(kept.time)
        .toLocaleString(reader.locale, { dateStyle: "medium", timeStyle: "short" });
    const open = action("", () => {
        open.closest("dialog")?.close();
        if (kept.id !== draft.id) switchTo(kept);
    }, "plain kept");
    open.append(make("strong", "", fileNameOf(kept)), make("time", "dim", when),
                make("code", "dim", kept.text.slice(0, 300).replace(/\s+/g, " ")));
    const discard = action(word("discard"), () => {
        open.disabled = !open.disabled;
        (open.disabled ? discardDraft : keepDraft)(kept);
        discard.textContent = word(open.disabled ? "restore" : "discard");
    });
    return make("li", "", open, kept.id === draft.id ? make("span", "badge", word("inEditor")) : discard);
}

export function showKept() {
    showDialog(word("programs"), [make("p", "dim", word("programsAbout")),
                                  make("ul", "kept-list", keptDrafts().map(keptRow))]);
}
