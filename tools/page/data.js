// The program's stages as educ wrote them, and the page's phrases in the chosen language.

/** @type {PageData} */
export const data = JSON.parse(document.getElementById("data")?.textContent ?? "");

/** What the reader has chosen. It outlives a view, which is rebuilt when the language changes. */
export const chosen = {
    locale: data.locale,
    /** @type {Record<string, number>} The place of each player and switch. */
    places: {},
};

/**
 * A phrase of core/diag/messages/page.def.
 * @param {string} key Its name, without MSG_PAGE_.
 * @param {...(string | number)} values They stand for {0}, {1} and so on.
 */
export function say(key, ...values) {
    return data.phrases[chosen.locale][key].replace(/\{(\d)\}/g, (_, index) => {
        const value = values[index];
        return typeof value === "number" ? value.toLocaleString(chosen.locale) : value;
    });
}
