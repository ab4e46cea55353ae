// Making elements. Text only ever enters the page as text nodes, never as markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string | Record<string, string>} attributes A string is the class.
 * @param {...(Node | string | (Node | string)[])} children
 */
export function make(tag, attributes = "", ...children) {
    const element = document.createElement(tag);
    if (typeof attributes !== "string") {
        for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    } else if (attributes) {
        element.className = attributes;
    }
    for (const child of children.flat()) element.append(child);
    return element;
}

/**
 * @param {string} face
 * @param {string} label What it does, in words.
 * @param {() => void} action
 */
export function button(face, label, action) {
    const element = make("button", { type: "button", title: label, "aria-label": label }, face);
    element.addEventListener("click", () => action());
    return element;
}

/**
 * Buttons of which one is pressed.
 * @param {string[]} labels
 * @param {number} first
 * @param {(index: number) => void} choose
 */
export function switcher(labels, first, choose) {
    const buttons = labels.map((label, index) => button(label, label, () => {
        press(index);
        choose(index);
    }));
    /** @param {number} pressed */
    function press(pressed) {
        buttons.forEach((each, index) => each.setAttribute("aria-pressed", `${index === pressed}`));
    }
    press(first);
    return make("div", { class: "switcher", role: "group" }, buttons);
}

/**
 * A catalogue's sentence, in which backquotes stand round code.
 * @param {string} text
 */
export function prose(text) {
    return text.split(/`([^`]+)`/).map((part, index) => index % 2 ? make("code", "", part) : part);
}

/**
 * @param {string} text
 * @param {string} tone
 */
export function notice(text, tone = "") {
    return make("p", `notice ${tone}`, prose(text));
}

/**
 * A titled box.
 * @param {string} id
 * @param {string} title
 * @param {HTMLElement} body
 */
export function card(id, title, body) {
    body.classList.add("scroller");
    if (!body.hasAttribute("role")) {
        body.tabIndex = 0;
        body.setAttribute("role", "group");
        body.setAttribute("aria-label", title);
    }
    return make("section", { class: "card", id }, make("h2", "", title), body);
}

/**
 * Scrolls the element's own pane, and only if the element is out of sight.
 * @param {Element | null | undefined} element
 */
export function reveal(element) {
    const pane = element?.closest(".scroller");
    if (!element || !pane) return;
    const inner = element.getBoundingClientRect();
    const outer = pane.getBoundingClientRect();
    if (inner.top < outer.top || inner.bottom > outer.top + pane.clientHeight) {
        pane.scrollTop += inner.top - outer.top - Math.max(0, (outer.height - inner.height) / 2);
    }
    if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.right)) {
        pane.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
    }
}

/**
 * Moves a class from wherever it is under `root` to these elements.
 * @param {Element} root
 * @param {string} name
 * @param {Element[]} elements
 */
export function moveClass(root, name, elements) {
    for (const old of root.querySelectorAll(`.${name}`)) old.classList.remove(name);
    for (const element of elements) element.classList.add(name);
}

/** @param {KeyboardEvent} event */
export function isShortcut(event) {
    return event.altKey || event.ctrlKey || event.metaKey;
}
