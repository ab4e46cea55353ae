// Graphviz's drawings. Only their geometry and text are taken: the page's styles colour them.
import { button, make, notice } from "./dom.js";
import { linkedList, listView, stageBar, switchedView } from "./linked.js";

const SVG_TAGS = new Set(["svg", "g", "path", "polygon", "polyline", "ellipse", "text"]);
const SVG_ATTRIBUTES = ["viewBox", "transform", "class", "d", "points", "x", "y", "cx", "cy", "rx",
                        "ry", "text-anchor", "font-size", "font-family", "font-weight"];
const ZOOM_STEP = 1.25;
const CLICK_SLACK_PX = 6, LABEL_MARGINS = 12;
// As shares of the scale at which a drawing's text is as large as the page's.
const READABLE = 0.85, COMFORTABLE = 1, LARGEST = 3;

/**
 * @param {Element} original
 * @param {Map<string, Element>} named Gains each copy whose original has an id.
 */
function copyShapes(original, named) {
    const copy = document.createElementNS("http://www.w3.org/2000/svg", original.localName);
    for (const name of SVG_ATTRIBUTES) {
        const value = original.getAttribute(name);
        if (value !== null) copy.setAttribute(name, value);
    }
    if (original.id) named.set(original.id, copy);
    if (original.localName === "text") copy.textContent = original.textContent;
    for (const child of original.children) {
        if (SVG_TAGS.has(child.localName)) copy.append(copyShapes(child, named));
    }
    return copy;
}

/** @param {SVGSVGElement} svg Graphviz measured its labels in a font that the reader may not have. */
function squeezeLabels(svg) {
    const labels = [...svg.querySelectorAll("text")].flatMap((text) => {
        const outline = /** @type {SVGGraphicsElement} */ (text.closest(".node")?.firstElementChild);
        const room = outline ? outline.getBBox().width - LABEL_MARGINS : Infinity;
        return text.getComputedTextLength() > room ? [{ text, room }] : [];
    });
    for (const { text, room } of labels) {
        text.setAttribute("textLength", `${room}`);
        text.setAttribute("lengthAdjust", "spacingAndGlyphs");
    }
}

/** @param {Element} element */
function middleOf(element) {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { x: left + width / 2, y: top + height / 2 };
}

/** @param {HTMLElement} box A finger scrolls it already. */
function panByDragging(box) {
    let dragged = 0;
    box.addEventListener("pointerdown", () => {
        dragged = 0;
    });
    box.addEventListener("pointermove", (event) => {
        if (event.pointerType !== "mouse" || event.buttons !== 1) return;
        dragged += Math.hypot(event.movementX, event.movementY);
        box.scrollBy(-event.movementX, -event.movementY);
    });
    box.addEventListener("click", (event) => {
        if (dragged > CLICK_SLACK_PX) event.stopPropagation();
    }, { capture: true });
}

/**
 * @param {Page} page
 * @param {string} label
 * @param {Element} original
 * @param {[id: string, spans: Span[]][]} nodes
 * @returns {import("./linked.js").LinkedList}
 */
function drawnList(page, label, original, nodes) {
    /** @type {Map<string, Element>} */
    const named = new Map();
    const svg = /** @type {SVGSVGElement} */ (copyShapes(original, named));
    svg.setAttribute("role", "presentation");
    for (const text of svg.querySelectorAll(".edge text")) {
        const answer = page.data.answers[page.data.locale].indexOf(text.textContent?.trim() ?? "");
        if (answer >= 0) text.textContent = ` ${page.data.answers[page.locale][answer]}`;
    }
    const items = nodes.flatMap(([id, spans]) => {
        const element = named.get(id);
        return element ? [{ element, spans }] : [];
    });
    const list = linkedList(page, label, items, make("div", "drawing", svg));
    const { box } = list;
    const { width, height } = svg.viewBox.baseVal;
    const natural = () => parseFloat(getComputedStyle(box).fontSize) / 13;
    const fitting = () =>
        Math.min(natural(), Math.min(box.offsetWidth / width, box.offsetHeight / height) * 0.97);
    let scale = 1, isFitted = true;

    /**
     * @param {number} wanted
     * @param {{x: number, y: number}} middle What is at this point of the screen ends in the middle.
     */
    function zoom(wanted, middle = middleOf(box)) {
        const before = svg.getBoundingClientRect();
        const x = (middle.x - before.left) / scale, y = (middle.y - before.top) / scale;
        isFitted = wanted <= fitting();
        scale = isFitted ? fitting() : Math.min(wanted, natural() * LARGEST);
        svg.style.width = `${width * scale}px`;
        svg.style.height = `${height * scale}px`;
        box.classList.toggle("distant", scale < natural() * READABLE);
        box.scrollTo(x * scale - box.clientWidth / 2, y * scale - box.clientHeight / 2);
    }

    /** @param {{x: number, y: number}} point A large graph is too small to read while it is fitted. */
    function approach(point) {
        if (box.matches(".distant")) zoom(natural() * COMFORTABLE, point);
    }

    function approachMarked() {
        const marked = box.querySelector(".marked");
        if (marked) approach(middleOf(marked));
    }

    const resizing = new ResizeObserver(() => isFitted && zoom(0));
    panByDragging(box);
    box.addEventListener("click", approach);
    box.addEventListener("keydown", (event) => event.defaultPrevented && approachMarked());
    box.addEventListener("wheel", (event) => {
        if (!event.ctrlKey) return;
        event.preventDefault();
        zoom(scale * ZOOM_STEP ** Math.max(-1, Math.min(-event.deltaY / 30, 1)));
    }, { passive: false });
    const zooms = make("div", "zoom",
        button("−", page.say("ZOOM_OUT"), () => zoom(scale / ZOOM_STEP)),
        button("+", page.say("ZOOM_IN"), () => zoom(scale * ZOOM_STEP)),
        button(page.say("ZOOM_FIT"), page.say("ZOOM_FIT"), () => zoom(0)));
    return {
        box: make("div", "holder", box, make("p", "hint", page.say("COME_CLOSER"))),
        controls: zooms,
        follow(choice) {
            list.follow(choice);
            if (!choice.isCarried) approachMarked();
        },
        open() {
            zoom(0);
            squeezeLabels(svg);
            resizing.observe(box, { box: "border-box" });
        },
        close: () => resizing.disconnect(),
    };
}

/**
 * Says that it is at work, until the view is ready.
 * @param {Page} page
 * @param {string} about
 * @param {(signal: AbortSignal) => Promise<() => StageView>} prepare
 * @returns {StageView}
 */
function awaitedView(page, about, prepare) {
    const holder = make("div", "holder", stageBar(about), make("p", "waiting", page.say("LAYING_OUT")));
    const closing = new AbortController();
    /** @type {StageView | undefined} */
    let view;
    /** @type {Choice | undefined} */
    let chosen;
    return {
        content: [holder],
        follow(choice) {
            chosen = choice;
            view?.follow?.(choice);
        },
        async open() {
            const build = await prepare(closing.signal);
            if (closing.signal.aborted) return;
            view = build();
            holder.replaceChildren(...view.content);
            view.open?.();
            if (chosen) view.follow?.(chosen);
        },
        close() {
            closing.abort();
            view?.close?.();
        },
    };
}

/**
 * A graph, drawn and as a list; or as a list alone, with the reason.
 * @param {Page} page
 * @param {string} key Of the stage's phrases.
 * @param {Drawing | undefined} drawing
 * @param {[id: string, spans: Span[]][]} nodes
 * @param {() => Linked[]} rows
 * @returns {StageView}
 */
export function graphView(page, key, drawing, nodes, rows) {
    const { say, layOut } = page;
    const label = say(key), about = say(`ABOUT_${key}`);
    const dot = drawing?.dot;
    if (dot && layOut) {
        return awaitedView(page, about, async (signal) => {
            const drawn = await layOut(dot, signal).catch(() => undefined);
            return () => graphView(page, key, drawn, nodes, rows);
        });
    }
    const list = () => linkedList(page, label, rows());
    // The parsed document is inert. It is read as HTML, since XML forbids some characters in a label.
    const svg = new DOMParser().parseFromString(drawing?.svg ?? "", "text/html")
        .querySelector("svg[viewBox]");
    if (!svg) return listView(about, list(), notice(say(drawing?.why ?? "DOT_FAILED")));
    return switchedView(page, key, [
        [say("DRAWING"), () => drawnList(page, label, svg, nodes)],
        [say("LIST"), list],
    ]);
}
