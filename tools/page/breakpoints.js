// The stepper's buttons and keys for breakpoints.
import { button, make } from "./dom.js";

/**
 * @param {Page} page
 * @param {(direction: 1 | -1) => void} runOn Goes to the nearest breakpoint that way, or to the end.
 */
export function breakpointControls(page, runOn) {
    let line = 1;
    const toggle = button("", "", () => page.toggleBreakpoint(line));
    toggle.className = "toggle";
    const element = make("div",
        { class: "switcher breakpoints", role: "group", "aria-label": page.say("BREAKPOINTS") },
        button("⇤", page.say("TO_LAST_BREAKPOINT"), () => runOn(-1)), toggle,
        button("⇥", page.say("TO_NEXT_BREAKPOINT"), () => runOn(1)));

    function refresh() {
        toggle.textContent = page.say("LINE", line);
        toggle.title = page.say("BREAKPOINT", line);
        toggle.setAttribute("aria-label", toggle.title);
        toggle.setAttribute("aria-pressed", `${page.breakpoints.has(line)}`);
    }

    /** @param {number} wanted The line whose breakpoint the button sets or clears. */
    function offer(wanted) {
        line = wanted;
        refresh();
    }

    /** @param {KeyboardEvent} event */
    function press({ key, shiftKey }) {
        if (key === "F9") page.toggleBreakpoint(line);
        else if (key === "F8") runOn(shiftKey ? -1 : 1);
        else return false;
        return true;
    }

    return { element, refresh, offer, press };
}
