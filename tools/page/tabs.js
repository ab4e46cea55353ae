// The stages that some data has, and the tabs that choose among them.
import { cfgView, cView, irView, passesView } from "./code.js";
import { isShortcut, make, reveal } from "./dom.js";
import { astView, messagesView, symbolsView, tokensView } from "./front.js";
import { parserView } from "./parser.js";
import { stepperView } from "./stepper.js";

/** @typedef {{id: StageId, key: string, build?: () => StageView}} Stage */

/** @param {PageData} data */
export function hasErrors(data) {
    return data.diagnostics.en.some(({ severity }) => severity === "error");
}

/** @param {Page} page */
export function stagesOf(page) {
    /**
     * @template {keyof PageData} Key
     * @param {StageId} id
     * @param {Key} key The document that it shows.
     * @param {(page: Page, document: NonNullable<PageData[Key]>) => StageView} view
     * @returns {Stage}
     */
    function stage(id, key, view) {
        const shown = page.data[key];
        return { id, key, build: shown ? () => view(page, shown) : undefined };
    }

    return [
        ...page.data.diagnostics.en.length ? [stage("messages", "diagnostics", messagesView)] : [],
        stage("tokens", "tokens", tokensView),
        stage("parse", "parse", parserView),
        stage("ast", "ast", astView),
        stage("symbols", "symbols", symbolsView),
        stage("ir", "ir", irView),
        stage("passes", "passes", passesView),
        stage("cfg", "ir", cfgView),
        stage("c", "c", cView),
        stage("run", "run", stepperView),
    ];
}

/** @param {HTMLElement} bar Where it scrolls, an arrow shows at each end that hides a tab. */
export function tabStrip(bar) {
    // They are for a pointer. The keyboard has its own arrows.
    const [back, on] = [-1, 1].map((direction) => {
        const arrow = make("span", { class: "more", "aria-hidden": "true" }, direction < 0 ? "‹" : "›");
        arrow.addEventListener("click", () => bar.scrollBy(direction * bar.clientWidth * 0.6, 0));
        return arrow;
    });
    function showArrows() {
        back.hidden = bar.scrollLeft < 4;
        on.hidden = bar.scrollLeft + bar.clientWidth > bar.scrollWidth - 4;
    }
    bar.addEventListener("scroll", showArrows);
    new ResizeObserver(showArrows).observe(bar);
    new MutationObserver(showArrows).observe(bar, { childList: true });
    return make("div", "tab-strip", back, bar, on);
}

/**
 * @param {Page} page
 * @param {HTMLElement} bar It is filled.
 * @param {Stage[]} stages
 * @param {(id: StageId, byPointer: boolean) => void} visit
 * @returns {(stage: Stage) => void} Shows which stage is open.
 */
export function showTabs(page, bar, stages, visit) {
    const tabs = stages.map(({ id, build }, index) => {
        const tab = make("button", { id: `tab-${id}`, type: "button", role: "tab", "aria-controls": "stage",
                                     class: build ? "" : "unreached" }, page.say(id.toUpperCase()));
        if (id === "messages") {
            tab.append(make("span", `count ${hasErrors(page.data) ? "error" : "warning"}`,
                            `${page.data.diagnostics.en.length}`));
        }
        tab.addEventListener("click", (event) => visit(id, event.detail > 0));
        tab.addEventListener("keydown", (event) => {
            const goal = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
            if (goal === undefined || isShortcut(event)) return;
            event.preventDefault();
            const wanted = (goal + stages.length) % stages.length;
            visit(stages[wanted].id, false);
            tabs[wanted].focus();
        });
        return tab;
    });
    bar.setAttribute("aria-label", page.say("STAGES"));
    bar.replaceChildren(...tabs);

    return (stage) => {
        tabs.forEach((tab, index) => {
            tab.setAttribute("aria-selected", `${stages[index] === stage}`);
            tab.tabIndex = stages[index] === stage ? 0 : -1;
        });
        reveal(tabs[stages.indexOf(stage)]);
    };
}
