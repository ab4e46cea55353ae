// How languages differ: one with a rule changed beside itself, and the table of them all.
import { make } from "../../page/dom.js";
import { ruleList } from "./links.js";
import { PHRASES } from "./phrasebook.js";
import { catalogue, draft, engine, languageOf, program, revise } from "./session.js";
import { runBoth } from "./verdict.js";
import { byId, latestOnly, option } from "./widgets.js";
import { reader, word } from "./words.js";

/**
 * A rule or a value in words, or else as `--with` has it.
 * @param {"rule" | "value"} kind
 * @param {string} name
 */
function titleOf(kind, name) {
    const phrase = /** @type {import("./words.js").Phrase} */ (`${kind} ${name}`);
    return phrase in PHRASES ? word(phrase) : name;
}

/**
 * @param {string} rule
 * @param {string} own
 */
function ruleMenu(rule, own) {
    const menu = make("select", { id: `rule-${rule}` }, catalogue.rules[rule].map((value) =>
        option(value, value === own ? word("ownValue", titleOf("value", value)) : titleOf("value", value))));
    menu.value = draft.rules[rule] ?? own;
    menu.addEventListener("change", () => {
        const rules = { ...draft.rules, [rule]: menu.value };
        if (menu.value === own) delete rules[rule];
        revise("dialect", { rules });
    });
    return make("label", rule in draft.rules ? "changed" : "", titleOf("rule", rule), menu);
}

function showRuleMenus() {
    const { title, rules } = languageOf(), menus = byId("rule-menus");
    // Rebuilt only when they would differ, since that closes a menu that is open.
    const state = JSON.stringify([title, draft.rules, reader.locale]);
    if (menus.dataset.state === state) return;
    menus.dataset.state = state;
    const focused = menus.querySelector(":focus")?.id;
    byId("rules-about").textContent = word("rulesAbout", title);
    menus.replaceChildren(...Object.entries(rules).map(([rule, own]) => ruleMenu(rule, own)));
    if (focused) byId(focused)?.focus();
}

const compareRules = latestOnly(async (isStale) => {
    const changes = ruleList(draft.rules).join(", ");
    byId("rule-runs").replaceChildren(make("p", "placeholder", word(changes ? "running" : "chooseRule")));
    if (!changes) return;
    const result = await runBoth([{ ...program(), rules: {} }, program()],
                                 [word("ownRules", languageOf().title), changes]);
    if (isStale()) return;
    byId("rule-runs").replaceChildren(...result);
    byId("rule-runs").scrollIntoView({ block: "nearest" });
});

/** @type {Panel} */
export const rulesPanel = {
    refresh() {
        showRuleMenus();
        compareRules();
    },
};

/** @param {import("../engine/engine.js").Table} table */
function tableOf({ title, note, columns, rows }) {
    const toneOf = (/** @type {number} */ index) => columns[index].key === draft.language ? "own" : "";
    const head = make("tr", "", columns.map(({ heading }, index) =>
        heading ? make("th", { scope: "col", class: toneOf(index) }, heading) : make("td")));
    const body = rows.map(({ cells }) => make("tr", "", cells.map((cell, index) =>
        index ? make("td", toneOf(index), cell ?? "—") : make("th", { scope: "row" }, cell ?? ""))));
    return make("section", "", make("h2", "", title), note ? make("p", "dim", note) : [],
                make("div", { class: "table-box", tabindex: "0", role: "group", "aria-label": title },
                     make("table", "", make("thead", "", head), make("tbody", "", body))));
}

/** @type {Panel} */
export const tablePanel = {
    refresh: latestOnly(async () => {
        const state = `${draft.language} ${reader.locale}`;
        if (byId("table").dataset.state === state) return;
        byId("table").replaceChildren(...(await engine.compareLanguages(reader.locale)).map(tableOf));
        byId("table").dataset.state = state;
    }),
};
