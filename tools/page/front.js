// The stages of the front end: messages, tokens, the tree and the names.
import { make, prose } from "./dom.js";
import { graphView } from "./drawing.js";
import { linkedList, listView } from "./linked.js";
import { diagnosticHeading } from "./source.js";
import { spanOf } from "./spans.js";

const DEEPEST_INDENT = 40;

/**
 * @param {Page} page
 * @param {Diagnostic["fixes"][number]} fix
 */
function describeFix(page, fix) {
    const text = fix.text.trim();
    const isInsertion = fix.line === fix.end_line && fix.column === fix.end_column;
    const place = `${fix.line}:${fix.column}`;
    if (!text) return isInsertion ? [] : [page.say("FIX_REMOVE", place)];
    return [isInsertion ? page.say("FIX_INSERT", place, text) : page.say("FIX_REPLACE", place, text)];
}

/** @param {Page} page */
export function messagesView(page) {
    const rows = page.data.diagnostics[page.locale].map((diagnostic) => {
        const notes = diagnostic.notes.map(({ message, line }) =>
            line ? `${page.say("LINE", line)}: ${message}` : message);
        const element = make("div", `notice ${diagnostic.severity}`,
            make("div", "dim", page.say("LINE", diagnostic.line)), diagnosticHeading(page, diagnostic),
            [...notes, ...diagnostic.fixes.flatMap((fix) => describeFix(page, fix))]
                .map((text) => make("div", "note", prose(text))),
            page.standalone ? make("div", "note dim", prose(page.say("EXPLAIN", diagnostic.code))) : []);
        return { element, spans: [spanOf(diagnostic)] };
    });
    const box = make("div", "messages", rows.map((row) => row.element));
    return listView(page.say("ABOUT_MESSAGES"), linkedList(page, page.say("MESSAGES"), rows, box));
}

/**
 * @param {Page} page
 * @param {TokensDocument} tokens
 */
export function tokensView(page, { tokens }) {
    const rows = tokens.map(({ kind, text, span, class: style }) => ({
        element: make("div", "row token", make("span", "dim", `${span[0]}:${span[1]}`),
                      make("span", "", kind), make("span", style, text)),
        spans: [span],
    }));
    return listView(page.say("ABOUT_TOKENS"), linkedList(page, page.say("TOKENS"), rows));
}

/** @param {number} depth */
function guides(depth) {
    const element = make("span", "guide");
    element.style.width = `${2 * Math.min(depth, DEEPEST_INDENT)}ch`;
    return element;
}

/**
 * @param {Page} page
 * @param {Translated<TreeRow[]>} ast
 */
export function astView(page, ast) {
    const nodes = ast[page.locale];
    const rows = () => nodes.map(([depth, role, label, type, span]) => ({
        element: make("div", "row", guides(depth),
                      make("span", "dim", role && `${role}: `), label,
                      make("span", "type", type && `  ${type}`)),
        spans: [span],
    }));
    return graphView(page, "AST", page.data.ast_drawing?.[page.locale],
                     nodes.map(([, , , , span], index) => [`n${index}`, [span]]), rows);
}

/**
 * @param {Page} page
 * @param {NameEntry} symbol
 */
function symbolRow(page, { name, label, storage, span, uses }) {
    /** @type {Map<string, Set<number>>} */
    const lines = new Map([["declare", new Set([span[0]])]]);
    for (const use of uses) lines.set(use.access, (lines.get(use.access) ?? new Set()).add(use.span[0]));
    const where = [...lines].map(([access, numbers]) =>
        page.say(`ACCESS_${access.toUpperCase()}`, [...numbers].join(", ")));
    const element = make("div", "row symbol", make("strong", "", name),
                         make("span", "type", label ?? "?"),
                         make("span", "words", page.say(`STORAGE_${storage.toUpperCase()}`)),
                         make("span", "words dim", where.join(" · ")));
    return { element, spans: [span, ...uses.map((use) => use.span)] };
}

/**
 * @param {Page} page
 * @param {{scopes: Scope[]}} symbols
 */
export function symbolsView(page, { scopes }) {
    const rows = scopes.flatMap(({ kind, name, span, symbols }) => [
        { element: make("div", "row heading",
                        page.say(`SCOPE_${kind.toUpperCase()}`, name ?? `${span[0]}–${span[2]}`)),
          spans: [] },
        ...symbols.map((symbol) => symbolRow(page, symbol)),
    ]);
    const box = make("div", "code", rows.map((row) => row.element));
    return listView(page.say("ABOUT_SYMBOLS"), linkedList(page, page.say("SYMBOLS"), rows, box));
}
