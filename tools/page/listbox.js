// A list in which one option is chosen, by pointer or by key.
import { isShortcut, reveal } from "./dom.js";

let optionCount = 0;

/**
 * @param {HTMLElement} box It holds the options, at any depth.
 * @param {string} label
 * @param {Element[]} options
 * @param {(index: number, target?: Element) => void} choose `target` is what was clicked.
 * @returns {(index: number) => void} Makes an option the current one, without choosing it.
 */
export function listbox(box, label, options, choose) {
    let current = -1;
    box.tabIndex = 0;
    box.classList.add("scroller");
    box.setAttribute("role", options.length ? "listbox" : "group");
    box.setAttribute("aria-label", label);
    for (const option of options) option.setAttribute("role", "option");

    /** @param {number} index */
    function point(index) {
        options[current]?.removeAttribute("aria-selected");
        current = index;
        const option = options[index];
        if (!option) {
            box.removeAttribute("aria-activedescendant");
            return;
        }
        option.id ||= `option-${optionCount++}`;
        option.setAttribute("aria-selected", "true");
        box.setAttribute("aria-activedescendant", option.id);
    }

    box.addEventListener("click", ({ target }) => {
        if (!(target instanceof Element)) return;
        const index = options.indexOf(target.closest("[role=option]") ?? box);
        if (index < 0) return;
        point(index);
        choose(index, target);
    });
    box.addEventListener("keydown", (event) => {
        const last = options.length - 1;
        const goal = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: last,
                       Enter: current }[event.key];
        if (goal === undefined || last < 0 || isShortcut(event)) return;
        event.preventDefault();
        point(Math.max(0, Math.min(goal, last)));
        reveal(options[current]);
        choose(current);
    });
    return point;
}
