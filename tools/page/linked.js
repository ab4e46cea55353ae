// Lists whose options stand for parts of the source, so that a choice in either pane marks the other.
import { make, moveClass, prose, reveal, switcher } from "./dom.js";
import { listbox } from "./listbox.js";
import { belonging } from "./spans.js";

/**
 * @typedef {{box: HTMLElement, controls?: HTMLElement, follow: (choice: Choice) => void}
 *     & Pick<StageView, "open" | "close">} LinkedList
 */

const CHUNK_ROWS = 500;

/**
 * The browser lays out the later chunks of a long list only when they come into sight.
 * @param {Linked[]} rows
 */
function inChunks(rows) {
    const chunks = [];
    for (let first = 0; first < rows.length; first += CHUNK_ROWS) {
        const elements = rows.slice(first, first + CHUNK_ROWS).map((row) => row.element);
        const chunk = make("div", first ? "later" : "", elements);
        chunk.style.setProperty("--rows", `${elements.length}`);
        chunks.push(chunk);
    }
    return chunks;
}

/**
 * @param {Page} page
 * @param {string} label
 * @param {Linked[]} rows Those with no span are shown, but cannot be page.
 * @param {HTMLElement} [box] It holds the rows already. Without it, they are set as lines of code.
 * @returns {LinkedList}
 */
export function linkedList(page, label, rows, box) {
    const root = box ?? make("div", "code", make("div", "lines", inChunks(rows)));
    const items = rows.filter((row) => row.spans.length);
    const point = listbox(root, label, items.map((item) => item.element), (index) => {
        moveClass(root, "marked", [items[index].element]);
        page.source.mark(items[index].spans);
    });
    /** @param {Choice} choice */
    function follow(choice) {
        const found = belonging(items, choice);
        moveClass(root, "marked", found.map((item) => item.element));
        point(items.indexOf(found[0]));
        // As many as fit come into sight, and the first for certain.
        reveal(found[found.length - 1]?.element);
        reveal(found[0]?.element);
        page.announce(page.say("MARKED", found.length));
    }
    return { box: root, follow };
}

/**
 * The bar above a stage.
 * @param {string} about What the stage is.
 * @param {...Node} controls
 */
export function stageBar(about, ...controls) {
    return make("div", "bar", make("p", "about", prose(about)), controls);
}

/**
 * @param {string} about
 * @param {LinkedList} list
 * @param {...Node} notices
 * @returns {StageView}
 */
export function listView(about, list, ...notices) {
    return { content: [stageBar(about), ...notices, list.box], follow: list.follow };
}

/**
 * A stage that can be shown in several forms.
 * @param {Page} page
 * @param {string} key Of the stage's phrases. The chosen form is remembered under it.
 * @param {[label: string, build: () => LinkedList][]} forms
 * @returns {StageView}
 */
export function switchedView(page, key, forms) {
    const first = page.places[key] ?? 0;
    let list = forms[first][1]();
    const holder = make("div", "holder", list.box);
    const control = switcher(forms.map(([label]) => label), first, (index) => {
        page.places[key] = index;
        list.close?.();
        list.controls?.remove();
        list = forms[index][1]();
        if (list.controls) control.before(list.controls);
        holder.replaceChildren(list.box);
        list.open?.();
    });
    const bar = stageBar(page.say(`ABOUT_${key}`), ...list.controls ? [list.controls] : [], control);
    return {
        content: [bar, holder],
        follow: (choice) => list.follow(choice),
        open: () => list.open?.(),
        close: () => list.close?.(),
    };
}
