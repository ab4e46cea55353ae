// The reader's language, and phrases in it.
import { attempt } from "./drafts.js";
import { PHRASES } from "./phrasebook.js";

/** @typedef {keyof typeof PHRASES} Phrase */

const preferred = attempt(() => localStorage.getItem("educ.locale")) ??
    navigator.languages.find((tag) => /^(pt|en)\b/i.test(tag)) ?? "en";

/** @type {{locale: Locale}} */
export const reader = { locale: /^pt/i.test(preferred) ? "pt" : "en" };

/**
 * @param {Phrase} phrase
 * @param {...(string | number)} values They stand for {0} and {1}.
 */
export function word(phrase, ...values) {
    return PHRASES[phrase][reader.locale === "pt" ? 1 : 0]
        .replace(/\{(\d)\}/g, (_, index) => values[index].toLocaleString(reader.locale));
}

/** Fills in what the markup names: `data-text`, `data-label` and `data-hint` hold phrases. */
export function translateMarkup() {
    document.documentElement.lang = reader.locale === "pt" ? "pt-BR" : "en";
    for (const element of document.querySelectorAll("[data-text], [data-label], [data-hint]")) {
        const { text, label, hint } =
            /** @type {Record<string, Phrase>} */ (/** @type {HTMLElement} */ (element).dataset);
        if (text) element.textContent = word(text);
        if (label) element.setAttribute("aria-label", word(label));
        if (label && element.matches("button")) element.setAttribute("title", word(label));
        if (hint) element.setAttribute("placeholder", word(hint));
    }
}
