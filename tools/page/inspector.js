// The stages of one program, in an element of any page. mounting.d.ts describes the interface.
import { isShortcut, make, notice, prose } from "./dom.js";
import { languageTag, phrase } from "./phrases.js";
import { showSource } from "./source.js";
import { hasErrors, showTabs, stagesOf, tabStrip } from "./tabs.js";

/** @type {Record<string, number>} A presenter's remote control sends Page Up and Page Down. */
const STEPS_OF_KEYS = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1,
                        Home: -Infinity, End: Infinity };

/** @param {InspectorOptions} options */
function makeFrame({ styles, editor }) {
    const tabs = make("div", { id: "tabs", class: "scroller", role: "tablist" });
    const source = make("div", { id: "source-pane", class: "pane" });
    const panel = make("div", { id: "stage", class: "pane", role: "tabpanel", tabindex: "-1" });
    const keys = make("p", { id: "keys" });
    const status = make("div", { class: "unseen", role: "status" });
    const root = make("div", "inspector", tabStrip(tabs), make("div", "panes", editor ? [] : source, panel),
                      keys, status);
    const host = make("div");
    const shadow = host.attachShadow({ mode: "open" });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(root);
    return { host, shadow, root, tabs, source, panel, keys, status };
}

/**
 * @param {Page} page
 * @param {StageView} view
 */
function keysOf({ say }, view) {
    if (!view.move) return say("KEYS_LISTS");
    return view.showBreakpoints ? `${say("KEYS_STEPS")} · ${say("KEYS_BREAKPOINTS")}` : say("KEYS_STEPS");
}

/**
 * @param {StageView} view
 * @param {KeyboardEvent} event
 */
function pressIn(view, event) {
    if (event.defaultPrevented || isShortcut(event)) return;
    const steps = STEPS_OF_KEYS[event.key];
    if (steps && view.move) view.move(event.shiftKey ? steps * 10 : steps);
    else if (!view.press?.(event)) return;
    event.preventDefault();
}

/**
 * @param {HTMLElement} element
 * @param {PageData} data
 * @param {InspectorOptions} options
 * @returns {Inspector}
 */
export function mountInspector(element, data, options) {
    const frame = makeFrame(options);
    const closing = new AbortController();
    /** @type {Page} */
    const page = {
        data, locale: options.locale ?? data.locale, layOut: options.layOut, standalone: options.standalone,
        source: options.editor ?? { mark() {}, markNext() {}, markBreakpoints() {} },
        places: {}, breakpoints: new Set(), toggleBreakpoint,
        say: (key, ...values) => phrase(page, key, ...values),
        announce: (text) => frame.status.replaceChildren(text),
    };
    /** The reader's tab. The messages' may be missing for a while. */
    let wanted = options.stage ?? (hasErrors(data) ? "messages" : "run");
    /** @type {import("./tabs.js").Stage[]} */
    let stages;
    /** @type {ReturnType<typeof showTabs>} */
    let selectTab;
    /** @type {StageView} */
    let view = { content: [] };
    /** @type {Choice | undefined} */
    let lastChoice;

    function openStage() {
        const stage = stages.find(({ id }) => id === wanted) ??
            stages[hasErrors(page.data) ? 0 : stages.length - 1];
        view.close?.();
        page.source.mark(lastChoice ? [lastChoice.span] : []);
        page.source.markNext(0);
        const why = page.data.omitted.includes(stage.key) ? "TOO_LARGE" : "NOT_REACHED";
        view = stage.build?.() ?? { content: [notice(page.say(why))] };
        selectTab(stage);
        frame.root.classList.toggle("stepping", Boolean(view.showBreakpoints));
        frame.panel.setAttribute("aria-labelledby", `tab-${stage.id}`);
        frame.panel.replaceChildren(...view.content);
        frame.keys.replaceChildren(...prose(keysOf(page, view)));
        // The keys for lists are those of its own source pane.
        frame.keys.hidden = Boolean(options.editor) && !view.move;
        view.open?.();
        if (lastChoice && !view.move) view.follow?.({ ...lastChoice, isCarried: true });
    }

    /** @param {StageId} id */
    function open(id) {
        wanted = id;
        openStage();
    }

    /** @param {Choice} choice */
    function follow(choice) {
        lastChoice = choice;
        view.follow?.(choice);
    }

    /** @param {number} line */
    function toggleBreakpoint(line) {
        if (!page.breakpoints.delete(line)) page.breakpoints.add(line);
        page.announce(page.say(page.breakpoints.has(line) ? "BREAKPOINT_SET" : "BREAKPOINT_CLEARED", line));
        page.source.markBreakpoints([...page.breakpoints]);
        view.showBreakpoints?.();
    }

    /** Builds everything anew. The reader keeps the focus, and the place in each list. */
    function show() {
        const focused = frame.shadow.activeElement;
        const lists = () => [...frame.root.querySelectorAll("#source, #stage > .code, .holder > .code")];
        const scrolled = lists().map((list) => list.scrollTop);
        frame.root.lang = languageTag(page.locale);
        stages = stagesOf(page);
        selectTab = showTabs(page, frame.tabs, stages, (id, byPointer) => {
            open(id);
            options.onStage?.(id);
            // After a click, the arrows should step and not change the tab.
            if (byPointer) frame.panel.focus({ preventScroll: true });
        });
        if (!options.editor) {
            page.source = showSource(page, frame.source, follow);
            page.source.markBreakpoints([...page.breakpoints]);
        }
        openStage();
        if (!view.move) lists().forEach((list, index) => list.scrollTo({ top: scrolled[index] }));
        if (focused) (frame.shadow.getElementById(focused.id) ?? frame.panel).focus({ preventScroll: true });
    }

    (options.standalone ? document.documentElement : frame.root)
        .addEventListener("keydown", (event) => pressIn(view, event), { signal: closing.signal });
    frame.root.classList.toggle("dark", Boolean(options.dark));
    element.append(frame.host);
    show();

    return {
        open,
        follow,
        toggleBreakpoint,
        press: (event) => pressIn(view, event),
        update(fresh) {
            if (fresh.source !== page.data.source) lastChoice = undefined;
            page.data = fresh;
            show();
        },
        setLocale(locale) {
            page.locale = locale;
            show();
        },
        setDark(dark) {
            frame.root.classList.toggle("dark", dark);
        },
        setBreakpoints(lines) {
            page.breakpoints = new Set(lines);
            if (!options.editor) page.source.markBreakpoints(lines);
            view.showBreakpoints?.();
        },
        close() {
            closing.abort();
            view.close?.();
            page.source.mark([]);
            page.source.markNext(0);
            frame.host.remove();
        },
    };
}
