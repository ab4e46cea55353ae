// The controls above the editor, the menu, and the keys that work everywhere.
import { notices } from "embedded";
import { make, prose } from "../../page/dom.js";
import { runProgram } from "./console.js";
import { attempt, unkeptDrafts } from "./drafts.js";
import { formatProgram, view } from "./editor.js";
import { saveFile } from "./files.js";
import { exampleDraft, examplesIn, newProgram, showKept, switchTo } from "./library.js";
import { ruleList } from "./links.js";
import { openPanel } from "./panels.js";
import { catalogue, draft, languageOf, on, revise, tell } from "./session.js";
import { share } from "./sharing.js";
import { offerTargets } from "./translating.js";
import { action, byId, field, hideBanner, listing, option, showBanner, showDialog } from "./widgets.js";
import { reader, translateMarkup, word } from "./words.js";

const run = () => runProgram(() => openPanel("console"));

function showDraft() {
    field("language").value = draft.language;
    field("name").value = draft.name;
    byId("extension").textContent = languageOf().extensions[0];
    const changes = ruleList(draft.rules);
    byId("changed-rules").replaceChildren(
        make("span", "", changes.length > 1 ? word("ruleCount", changes.length) : changes), "×");
    byId("changed-rules").title = `${word("restoreRules")}: ${changes.join(", ")}`;
    byId("changed-rules").hidden = !changes.length;
    byId("examples").replaceChildren(make("option", { value: "", hidden: "" }, word("examples")),
                                     ...examplesIn(draft.language).map(({ id, title }) => option(id, title)));
}

function showStanding() {
    field("examples").value = draft.isEdited ? "" : draft.example;
    byId("sizer").textContent = draft.name || word("unnamed");
    byId("not-kept").hidden = !unkeptDrafts().length;
}

/** The language that a text was written in, however many the reader then passes through in the menu. */
let written = { text: "", language: "", rules: {} };

/** An example is swapped for its like. Any other text stays as it is. */
function changeLanguage() {
    const language = field("language").value;
    if (draft.example && !draft.isEdited) return switchTo(exampleDraft(language, draft.example));
    if (written.text !== draft.text) {
        written = { text: draft.text, language: draft.language, rules: draft.rules };
    }
    const before = { language: written.language, rules: written.rules };
    revise("dialect", language === before.language ? before : { language, rules: {} });
    if (!draft.text.trim() || language === before.language) return hideBanner();
    showBanner(word("textStays", languageOf().title), "", action(word("translateIt"), () => {
        hideBanner();
        revise("dialect", before);
        offerTargets(language);
        openPanel("translation");
        byId("target").dispatchEvent(new Event("change"));
    }));
}

export function showWords() {
    translateMarkup();
    document.title = word("title");
    byId("keys").replaceChildren(...prose(word("keys")));
}

function switchLocale() {
    reader.locale = reader.locale === "pt" ? "en" : "pt";
    attempt(() => localStorage.setItem("educ.locale", reader.locale));
    showWords();
    hideBanner();
    tell("locale");
    if (draft.example && !draft.isEdited) switchTo(exampleDraft(draft.language, draft.example));
}

/** @param {boolean} isDark */
function setTheme(isDark) {
    document.documentElement.classList.toggle("dark", isDark);
    byId("theme").setAttribute("aria-pressed", `${isDark}`);
    tell("theme");
}

/** The system's theme holds until the reader chooses the other one. */
export function startTheme() {
    const system = matchMedia("(prefers-color-scheme: dark)");
    const follow = () => {
        const chosen = attempt(() => localStorage.getItem("educ.theme"));
        setTheme(chosen ? chosen === "dark" : system.matches);
    };
    follow();
    system.addEventListener("change", follow);
    byId("theme").addEventListener("click", () => {
        const isDark = !document.documentElement.classList.contains("dark");
        if (isDark === system.matches) attempt(() => localStorage.removeItem("educ.theme"));
        else attempt(() => localStorage.setItem("educ.theme", isDark ? "dark" : "light"));
        setTheme(isDark);
    });
}

function showAbout() {
    showDialog(word("about"), [
        make("p", "", word("aboutText", catalogue.version)), make("h3", "", word("notices")),
        make("div", "", notices.map(({ name, text }) =>
            make("details", "", make("summary", "", name), listing(text)))),
    ]);
}

function startMenu() {
    const menu = /** @type {HTMLDetailsElement} */ (byId("menu")), summary = byId("menu-button");
    const close = () => {
        if (menu.contains(document.activeElement)) summary.focus();
        menu.open = false;
    };
    document.addEventListener("click", (event) => event.composedPath().includes(summary) || close(),
                              { capture: true });
    document.addEventListener("focusin", () => menu.contains(document.activeElement) || close());
    menu.addEventListener("keydown", ({ key }) => key === "Escape" && close());
}

/** @param {KeyboardEvent} event */
function pressShortcut(event) {
    const isFormat = event.altKey && event.shiftKey && event.code === "KeyF";
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    const act = isFormat ? formatProgram
        : isCommand && { Enter: run, s: saveFile, o: () => byId("file").click() }[event.key];
    if (!act || document.querySelector("dialog")) return;
    event.preventDefault();
    event.stopPropagation();
    act();
}

export function startToolbar() {
    byId("language").replaceChildren(...catalogue.languages.map(({ id, title }) => option(id, title)));
    const clicks = {
        run, share, "save": saveFile, "save-now": saveFile, "programs": showKept, "locale": switchLocale,
        "share-in-menu": share, "about": showAbout, "open": () => byId("file").click(),
        "changed-rules": () => revise("dialect", { rules: {} }),
        "new"() {
            newProgram();
            view.focus();
        },
    };
    for (const [id, act] of Object.entries(clicks)) byId(id).addEventListener("click", () => act());
    byId("language").addEventListener("change", changeLanguage);
    byId("examples").addEventListener("change", () =>
        switchTo(exampleDraft(draft.language, field("examples").value)));
    byId("name").addEventListener("input", () => revise("name", { name: field("name").value }));
    document.addEventListener("keydown", pressShortcut, { capture: true });
    on(["draft", "dialect", "locale"], showDraft);
    on(["draft", "dialect", "locale", "text", "input", "name"], showStanding);
    startMenu();
}
