// The page's phrases, which are those of core/diag/messages/page.def.

/**
 * @param {{data: PageData, locale: Locale}} reader
 * @param {string} key The phrase's name, without MSG_PAGE_.
 * @param {...(string | number)} values They stand for {0}, {1} and so on.
 */
export function phrase({ data, locale }, key, ...values) {
    return data.phrases[locale][key].replace(/\{(\d)\}/g, (_, index) => {
        const value = values[index];
        return typeof value === "number" ? value.toLocaleString(locale) : value;
    });
}

/** @param {Locale} locale */
export function languageTag(locale) {
    return locale === "pt" ? "pt-BR" : "en";
}
