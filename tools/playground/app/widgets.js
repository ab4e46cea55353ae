// The small parts that the panels share: buttons, the banner and the dialog.
import { make, prose } from "../../page/dom.js";
import { word } from "./words.js";

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const field = (id) => /** @type {HTMLInputElement} */ (byId(id));

/**
 * @param {string} text
 * @param {() => unknown} act
 */
export function action(text, act, kind = "") {
    const element = make("button", { type: "button", class: kind }, text);
    element.addEventListener("click", act);
    return element;
}

/**
 * @param {string} value
 * @param {string} text
 */
export const option = (value, text) => make("option", { value }, text);

/**
 * Text that may be too long for its box, and that the keyboard can then scroll.
 * @param {...(Node | string)} content
 */
export const listing = (...content) => make("pre", { class: "listing-box", tabindex: "0" }, content);

/** @param {unknown} error */
export const reasonOf = (error) => error instanceof Error ? error.message : String(error);

export function hideBanner() {
    byId("banner").replaceChildren();
}

/**
 * A message above the editor, under any that are there. It stays until it is closed or replaced.
 * @param {string} text
 * @param {string} tone
 * @param {...HTMLElement} actions
 */
export function addBanner(text, tone = "", ...actions) {
    const close = action("×", () => close.parentElement?.remove(), "plain dismiss");
    close.setAttribute("aria-label", word("close"));
    byId("banner").append(make("div", `strip ${tone}`, make("span", "", prose(text)), actions, close));
}

/** @type {typeof addBanner} It takes the place of any others. */
export function showBanner(...message) {
    hideBanner();
    addBanner(...message);
}

/** @param {unknown} error */
export const showFailure = (error) => showBanner(reasonOf(error), "error");

/**
 * A modal dialog. Every button in its foot closes it.
 * @param {string} title
 * @param {Node[]} content
 * @param {HTMLElement[]} buttons
 */
export function showDialog(title, content, buttons = [action(word("close"), () => {})]) {
    const dialog = make("dialog", { "aria-label": title }, make("h2", "", prose(title)),
                        make("div", { class: "dialog-body", tabindex: "0" }, content),
                        make("div", "dialog-foot", buttons));
    for (const each of buttons) each.addEventListener("click", () => dialog.close());
    dialog.addEventListener("close", () => dialog.remove());
    for (const other of document.querySelectorAll("dialog")) other.close();
    document.body.append(dialog);
    dialog.showModal();
    buttons[0].focus();
    return dialog;
}

/**
 * Runs `work` one call at a time. Calls made meanwhile become one more, and make `isStale` true, so
 * slow work neither piles up nor shows an old result.
 * @param {(isStale: () => boolean) => Promise<void>} work
 */
export function latestOnly(work) {
    let isBusy = false, isWanted = false;
    return async () => {
        isWanted = true;
        if (isBusy) return;
        for (isBusy = true; isWanted;) {
            isWanted = false;
            await work(() => isWanted).catch(showFailure);
        }
        isBusy = false;
    };
}
