// What the page is working on. The other modules change it here, and listen for changes here.
import { wasm, worker } from "embedded";
import { startEngine } from "../engine/engine.js";
import { isKept, keepDraft, newDraft, rememberInTab } from "./drafts.js";
import { unzipped } from "./packing.js";
import { reader, word } from "./words.js";

/**
 * @typedef {"draft" | "text" | "input" | "dialect" | "name" | "replay" | "locale" | "theme"} Change
 * `draft` is another program altogether, and `dialect` another language or other rules.
 */

/** @type {import("../engine/engine.js").Engine} */
export let engine;
/** @type {import("../engine/engine.js").Catalogue} */
export let catalogue;
export let draft = newDraft({});
/** The input of the views that cannot ask for any: what the last run was given. */
export let replay = "";

/** @type {{changes: Change[], listener: () => void}[]} */
const listeners = [];

export async function startCompiler() {
    engine = startEngine({ wasm: await unzipped(wasm), worker });
    catalogue = await engine.languages();
}

/**
 * @param {Change[]} changes
 * @param {() => void} listener
 */
export function on(changes, listener) {
    listeners.push({ changes, listener });
}

/** @param {Change} change */
export function tell(change) {
    for (const { changes, listener } of listeners) if (changes.includes(change)) listener();
}

export const languageOf = (id = draft.language) =>
    catalogue.languages.find((language) => language.id === id) ?? catalogue.languages[0];

export const fileNameOf = ({ name, language } = draft) =>
    (name || word("unnamed")) + languageOf(language).extensions[0];

/** The draft, as the engine takes it. */
export const program = () => ({ language: draft.language, text: draft.text, rules: draft.rules,
                                name: fileNameOf(), locale: reader.locale });

/**
 * @param {Draft} next
 * @param {string} sample Input for the views, if the draft has none.
 */
export function openDraft(next, sample = "") {
    draft = next;
    draft.text = draft.text.replace(/\r\n?/g, "\n");
    draft.language = languageOf().id;
    replay = draft.input || sample;
    // The tab's own copy may be the only one: storage was full, or another tab has written over it.
    if (draft.isEdited && !isKept(draft)) keepDraft(draft);
    rememberInTab(draft);
    tell("draft");
}

/**
 * @param {Change} change
 * @param {Partial<Draft>} parts
 */
export function revise(change, parts) {
    Object.assign(draft, parts);
    draft.isEdited ||= change !== "dialect";
    if (draft.isEdited) keepDraft(draft);
    rememberInTab(draft);
    tell(change);
}

/** @param {string} input */
export function setReplay(input) {
    if (input === replay) return;
    replay = input;
    tell("replay");
}
