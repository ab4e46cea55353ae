// A language's colours, comments, brackets and indentation, made from its table.

/**
 * What describe_languages.c prints.
 * @typedef {object} Language
 * @property {string} id
 * @property {string} title
 * @property {string[]} extensions
 * @property {string} [comment]
 * @property {boolean} ignoresCase
 * @property {boolean} hyphenInNames
 * @property {{ kind: string, text: string }[]} tokens
 */

// The scope of each kind of token. Any other is a control word, or an operator if it is a sign.
const SCOPES = {
    "storage.type": "VOID BOOL CHAR INT FLOAT STRING FUNCTION VAR",
    "constant.language": "TRUE FALSE NOTHING",
    "entity.name.function": "ENTRY",
    "support.function": "PRINT PRINT_LINE READ TO_BOOL TO_CHAR TO_INT TO_FLOAT TO_STRING",
    "keyword.operator.wordlike": "AND OR NOT QUOTIENT REMAINDER",
    "keyword.other": "RESERVED",
};
const PUNCTUATION = "BEGIN END LPAREN RPAREN LBRACKET RBRACKET COMMA SEMICOLON COLON".split(" ");

/** @param {string} text */
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
/** @param {string} text */
const isWord = (text) => /^\w/.test(text);
/** @param {string[]} texts */
const anyOf = (texts) => `(?:${[...texts].sort((a, b) => b.length - a.length).map(escaped).join("|")})`;
/** @type {(language: Language, ...kinds: string[]) => string[]} */
const spellings = ({ tokens }, ...kinds) =>
    tokens.filter(({ kind }) => kinds.includes(kind)).map(({ text }) => text);
/** @param {Language} language */
const namePattern = ({ hyphenInNames }) => `[A-Za-z_À-ɏ](?:${hyphenInNames ? "-?" : ""}[\\wÀ-ɏ])*`;

/** @param {Language["tokens"][0]} token */
function scopeOf({ kind, text }) {
    if (!isWord(text)) return PUNCTUATION.includes(kind) ? "punctuation" : "keyword.operator";
    const listed = Object.entries(SCOPES).find(([, kinds]) => kinds.split(" ").includes(kind));
    return listed?.[0] ?? "keyword.control";
}

/**
 * Its TextMate grammar. A name is taken whole, so that no keyword is found inside one.
 * @param {Language} language
 */
export function grammar(language) {
    const { id, comment, tokens } = language;
    const name = namePattern(language);
    const wordEnd = `(?!${language.hyphenInNames ? "-?" : ""}[\\wÀ-ɏ])`;
    /** @type {(scope: string, match: string) => object} */
    const rule = (scope, match) => ({ name: `${scope}.${id}`, match });
    /** @param {string} scope */
    const tokenRule = (scope) => {
        const texts = tokens.filter((token) => scopeOf(token) === scope).map(({ text }) => text);
        const flags = language.ignoresCase ? "(?i)" : "";
        return rule(scope, flags + anyOf(texts) + (isWord(texts[0]) ? wordEnd : ""));
    };
    /** @type {(scope: string, quote: string) => object} */
    const quoted = (scope, quote) => ({
        name: `string.quoted.${scope}.${id}`, begin: quote, end: `${quote}|$`,
        patterns: [rule("constant.character.escape", "\\\\.")],
    });
    return {
        scopeName: `source.${id}`,
        patterns: [
            ...comment ? [rule("comment.line", `${escaped(comment)}.*`)] : [],
            quoted("double", '"'),
            quoted("single", "'"),
            rule("constant.numeric", "\\d+(?:\\.\\d+)?\\w*"),
            ...[...new Set(tokens.map(scopeOf))].map(tokenRule),
            rule("entity.name.function", `${name}(?=\\s*\\()`),
            rule("variable.other", name),
        ],
    };
}

/**
 * Its language configuration.
 * @param {Language} language
 */
export function configuration(language) {
    const pairs = [["BEGIN", "END"], ["LBRACKET", "RBRACKET"], ["LPAREN", "RPAREN"]]
        .map((kinds) => kinds.map((kind) => spellings(language, kind)[0]))
        .filter((pair) => pair.every(Boolean));
    const signs = pairs.filter(([open]) => !isWord(open));
    const quotes = [['"', '"'], ["'", "'"]];
    /** @param {string[]} kinds */
    const token = (...kinds) => {
        const texts = spellings(language, ...kinds);
        return texts.length ? (isWord(texts[0]) ? `\\b${anyOf(texts)}\\b` : anyOf(texts)) : "(?!)";
    };
    /** @param {string} pattern */
    const regex = (pattern) => ({ pattern, flags: language.ignoresCase ? "i" : "" });
    const comment = language.comment ? escaped(language.comment) : "(?!)";
    const lineEnd = `\\s*(?:${comment}.*)?$`;
    return {
        comments: { lineComment: language.comment },
        brackets: pairs,
        // Words keep the colour of keywords.
        colorizedBracketPairs: signs,
        autoClosingPairs: [...signs, ...quotes]
            .map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
        surroundingPairs: [...signs, ...quotes],
        wordPattern: `\\d+\\.\\d+|\\d+|${namePattern(language)}`,
        indentationRules: {
            increaseIndentPattern: regex(`^(?!\\s*${comment}).*${token("BEGIN")}${lineEnd}`),
            decreaseIndentPattern: regex(`^\\s*${token("END")}`),
        },
        onEnterRules: [{
            beforeText: regex(`^\\s*${token("CASE", "DEFAULT")}.*:${lineEnd}`),
            action: { indent: "indent" },
        }],
    };
}
