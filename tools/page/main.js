// The page as a whole: its tabs, its settings and its keys.
import { cfgView, cView, irView, passesView } from "./code.js";
import { chosen, data, say } from "./data.js";
import { button, byId, isShortcut, make, notice, prose, switcher } from "./dom.js";
import { astView, messagesView, symbolsView, tokensView } from "./front.js";
import { parserView } from "./parser.js";
import { markNextLine, markSource, showSource } from "./source.js";
import { stepperView } from "./stepper.js";

/** @typedef {{id: string, key: string, build?: () => StageView}} Stage */

/**
 * @template {keyof PageData} Key
 * @param {string} id
 * @param {Key} key The document that it shows.
 * @param {(document: NonNullable<PageData[Key]>) => StageView} view
 * @returns {Stage}
 */
function stageOf(id, key, view) {
    const shown = data[key];
    return { id, key, build: shown ? () => view(shown) : undefined };
}

const stages = [
    ...data.diagnostics.en.length ? [stageOf("messages", "diagnostics", messagesView)] : [],
    stageOf("tokens", "tokens", tokensView),
    stageOf("parse", "parse", parserView),
    stageOf("ast", "ast", astView),
    stageOf("symbols", "symbols", symbolsView),
    stageOf("ir", "ir", irView),
    stageOf("passes", "passes", passesView),
    stageOf("cfg", "ir", cfgView),
    stageOf("c", "c", cView),
    stageOf("run", "run", stepperView),
];
const hasErrors = data.diagnostics.en.some(({ severity }) => severity === "error");

let stage = stages[0];
/** @type {StageView} */
let view = { content: [] };
/** @type {Choice | undefined} It is carried from one stage to the next. */
let lastChoice;

/** @param {Stage} wanted */
function openStage(wanted) {
    view.close?.();
    stage = wanted;
    markSource(lastChoice ? [lastChoice.span] : []);
    markNextLine(0);
    view = stage.build?.() ??
        { content: [notice(say(data.omitted.includes(stage.key) ? "TOO_LARGE" : "NOT_REACHED"))] };
    for (const { id } of stages) {
        byId(`tab-${id}`).setAttribute("aria-selected", `${id === stage.id}`);
        byId(`tab-${id}`).tabIndex = id === stage.id ? 0 : -1;
    }
    byId(`tab-${stage.id}`).scrollIntoView({ block: "nearest", inline: "center" });
    byId("stage").setAttribute("aria-labelledby", `tab-${stage.id}`);
    byId("stage").replaceChildren(...view.content);
    byId("keys").replaceChildren(...prose(say(view.move ? "KEYS_STEPS" : "KEYS_LISTS")));
    view.open?.();
    if (lastChoice && !view.move) view.follow?.(lastChoice);
}

/** @param {Stage} wanted */
function visit(wanted) {
    openStage(wanted);
    history.replaceState(null, "", `#${wanted.id}`);
}

function showTabs() {
    byId("tabs").setAttribute("aria-label", say("STAGES"));
    byId("tabs").replaceChildren(...stages.map((each) => {
        const tab = make("button", { id: `tab-${each.id}`, role: "tab", "aria-controls": "stage",
                                     class: each.build ? "" : "unreached" }, say(each.id.toUpperCase()));
        if (each.id === "messages") {
            tab.append(make("span", `count ${hasErrors ? "error" : "warning"}`,
                            `${data.diagnostics.en.length}`));
        }
        tab.addEventListener("click", (event) => {
            visit(each);
            // After a click, the arrows should step and not change the tab.
            if (event.detail) byId("stage").focus();
        });
        return tab;
    }));
}

/** @param {number} factor */
function scaleText(factor) {
    const { style } = document.documentElement;
    const scale = Number(style.getPropertyValue("--scale") || 1) * factor;
    style.setProperty("--scale", `${Math.max(0.7, Math.min(scale, 2))}`);
}

function showSettings() {
    /** @type {Locale[]} */
    const locales = ["pt", "en"];
    const languages = switcher(["PT", "EN"], locales.indexOf(chosen.locale), (index) => {
        chosen.locale = locales[index];
        showPage();
        byId("settings").querySelectorAll("button")[index].focus();
    });
    languages.setAttribute("aria-label", say("LANGUAGE"));
    const root = document.documentElement;
    const theme = button("◐", say("DARK"), () =>
        theme.setAttribute("aria-pressed", `${root.classList.toggle("dark")}`));
    theme.setAttribute("aria-pressed", `${root.classList.contains("dark")}`);
    byId("settings").replaceChildren(
        languages,
        make("div", "switcher sizes", button("A−", say("SMALLER"), () => scaleText(1 / 1.1)),
             button("A+", say("LARGER"), () => scaleText(1.1))),
        theme);
}

function showPage() {
    document.documentElement.lang = chosen.locale === "pt" ? "pt-BR" : "en";
    showSettings();
    showTabs();
    showSource((choice) => {
        lastChoice = choice;
        view.follow?.(choice);
    });
    openStage(stage);
}

byId("tabs").addEventListener("keydown", (event) => {
    const here = stages.indexOf(stage);
    const goal = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
    if (goal === undefined || isShortcut(event)) return;
    event.preventDefault();
    visit(stages[(goal + stages.length) % stages.length]);
    byId(`tab-${stage.id}`).focus();
});

// A presenter's remote control sends Page Up and Page Down.
document.addEventListener("keydown", (event) => {
    const steps = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1,
                    Home: -Infinity, End: Infinity }[event.key];
    if (!steps || !view.move || event.defaultPrevented || isShortcut(event)) return;
    event.preventDefault();
    view.move(event.shiftKey ? steps * 10 : steps);
});

document.documentElement.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
const fileName = data.file.slice(data.file.lastIndexOf("/") + 1);
document.title = `${fileName} · educ`;
byId("file").textContent = fileName;
byId("file").title = data.file;
byId("language").textContent = data.language;
stage = stages.find(({ id }) => `#${id}` === location.hash) ??
    stages[hasErrors ? 0 : stages.length - 1];
showPage();
