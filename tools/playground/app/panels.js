// The tabs beside the editor. Only the one in view follows the program.
import { rulesPanel, tablePanel } from "./contrasts.js";
import { insidePanel } from "./inside.js";
import { on, replay, setReplay } from "./session.js";
import { translationPanel } from "./translating.js";
import { byId, field } from "./widgets.js";

const TYPING_PAUSE_MS = 400;

/** @type {Record<string, Panel>} By the id of its element. */
let panels = {};
let inView = "console";
/** The one that the Compare tab returns to. */
let comparison = "translation";

const refresh = () => panels[inView].refresh?.();

/** @param {"writing" | "seeing"} pane Where there is room for one only, the other shrinks to its head. */
function favour(pane) {
    document.body.dataset.favoured = pane;
}

/** @param {string} name A panel, or `compare`. */
export function openPanel(name) {
    favour("seeing");
    if (name === "compare") name = comparison;
    const tab = name === "console" || name === "inside" ? name : "compare";
    if (tab === "compare") comparison = name;
    if (name === inView) return;
    panels[inView].leave?.();
    inView = document.body.dataset.panel = name;
    for (const each of document.querySelectorAll("[role=tab]")) {
        const id = `${each.getAttribute("aria-controls")}`, isOpen = id === tab || id === comparison;
        each.setAttribute("aria-selected", `${isOpen}`);
        each.setAttribute("tabindex", isOpen ? "0" : "-1");
        byId(id).hidden = !isOpen;
    }
    refresh();
}

/** Opens the box for the input of the panel in view. */
export function openInput() {
    if (inView === "table") openPanel("console");
    const id = inView === "console" ? "input" : "replay";
    favour("seeing");
    byId(`${id}-box`).setAttribute("open", "");
    byId(id).focus();
}

/** @param {Element} list */
function driveTabs(list) {
    const tabs = [...list.querySelectorAll("button")];
    tabs.forEach((tab, here) => {
        tab.addEventListener("click", () => openPanel(`${tab.getAttribute("aria-controls")}`));
        tab.addEventListener("keydown", (event) => {
            const goal = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
            if (goal === undefined || event.altKey) return;
            event.preventDefault();
            tabs.at(goal % tabs.length)?.focus();
            tabs.at(goal % tabs.length)?.click();
        });
    });
}

export function startPanels() {
    panels = { console: {}, inside: insidePanel(), translation: translationPanel(), rules: rulesPanel,
               table: tablePanel };
    document.querySelectorAll("[role=tablist]").forEach(driveTabs);
    for (const type of ["click", "focusin"]) byId("writing").addEventListener(type, () => favour("writing"));
    for (const id of ["input", "replay", "answer"]) {
        byId(id).addEventListener("focus", () => favour("seeing"));
    }
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let timer;
    on(["text", "replay"], () => {
        clearTimeout(timer);
        if (inView !== "console") timer = setTimeout(refresh, TYPING_PAUSE_MS);
    });
    on(["draft", "dialect", "locale"], refresh);
    on(["draft"], () => favour("writing"));
    on(["draft", "replay"], () => {
        if (field("replay").value !== replay) field("replay").value = replay;
    });
    byId("replay").addEventListener("input", () => setReplay(field("replay").value));
}
