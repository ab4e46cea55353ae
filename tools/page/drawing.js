// Graphviz's drawings. Only their geometry and text are taken: the page's styles colour them.
import { chosen, data, say } from "./data.js";
import { button, make, notice, reveal } from "./dom.js";
import { linkedList, listView, switchedView } from "./linked.js";

const SVG_TAGS = new Set(["svg", "g", "path", "polygon", "polyline", "ellipse", "text"]);
const SVG_ATTRIBUTES = ["viewBox", "transform", "class", "d", "points", "x", "y", "cx", "cy", "rx",
                        "ry", "text-anchor", "font-size", "font-family", "font-weight"];
const ZOOM_STEP = 1.25;
const CLICK_SLACK_PX = 6;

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
 * @param {string} label
 * @param {Element} original
 * @param {[id: string, spans: Span[]][]} nodes
 */
function drawnList(label, original, nodes) {
    /** @type {Map<string, Element>} */
    const named = new Map();
    const svg = /** @type {SVGSVGElement} */ (copyShapes(original, named));
    svg.setAttribute("role", "presentation");
    for (const text of svg.querySelectorAll(".edge text")) {
        const answer = data.answers[data.locale].indexOf(text.textContent ?? "");
        if (answer >= 0) text.textContent = data.answers[chosen.locale][answer];
    }
    const items = nodes.flatMap(([id, spans]) => {
        const element = named.get(id);
        return element ? [{ element, spans }] : [];
    });
    const { box, follow } = linkedList(label, items, make("div", "drawing", svg));
    const { width, height } = svg.viewBox.baseVal;
    const natural = parseFloat(getComputedStyle(document.body).fontSize) / 13;
    const fitting = () => Math.min(box.clientWidth / width, box.clientHeight / height) * 0.97;
    let scale = 1;

    /** @param {number} wanted The middle of the pane stays where it is. */
    function zoom(wanted) {
        const before = scale;
        const x = box.scrollLeft + box.clientWidth / 2, y = box.scrollTop + box.clientHeight / 2;
        scale = Math.max(Math.min(fitting(), natural), Math.min(wanted, natural * 3));
        svg.style.width = `${width * scale}px`;
        svg.style.height = `${height * scale}px`;
        box.scrollTo(x * scale / before - box.clientWidth / 2,
                     y * scale / before - box.clientHeight / 2);
    }

    function open() {
        zoom(Math.min(natural, Math.max(box.clientWidth / width * 0.97, natural * 0.92)));
        box.scrollTo(0, 0);
        reveal(items[0]?.element);
    }

    panByDragging(box);
    const zooms = make("div", "zoom",
        button("−", say("ZOOM_OUT"), () => zoom(scale / ZOOM_STEP)),
        button("+", say("ZOOM_IN"), () => zoom(scale * ZOOM_STEP)),
        button(say("ZOOM_FIT"), say("ZOOM_FIT"), () => zoom(0)));
    return { box: make("div", "holder", box, zooms), follow, open };
}

/**
 * A graph, drawn and as a list; or as a list alone, with the reason.
 * @param {string} label
 * @param {string} about
 * @param {Drawing | undefined} drawing
 * @param {[id: string, spans: Span[]][]} nodes
 * @param {() => Linked[]} rows
 * @returns {StageView}
 */
export function graphView(label, about, drawing, nodes, rows) {
    const list = () => linkedList(label, rows());
    // The parsed document is inert. It is read as HTML, since XML forbids some characters in a label.
    const svg = new DOMParser().parseFromString(drawing?.svg ?? "", "text/html")
        .querySelector("svg[viewBox]");
    if (!svg) return listView(about, list(), notice(say(drawing?.why ?? "DOT_FAILED")));
    return switchedView(about, [
        [say("DRAWING"), () => drawnList(label, svg, nodes)],
        [say("LIST"), list],
    ]);
}
