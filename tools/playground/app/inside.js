// The tab that shows the stages of `educ report`, for the text as it is now.
import { graphviz, inspectorStyles } from "embedded";
import { make, notice } from "../../page/dom.js";
import { mountInspector } from "../../page/inspector.js";
import { graphLayout } from "../graph_layout.js";
import { view } from "./editor.js";
import { unzipped } from "./packing.js";
import { breakpointLines, pointedAt, sourcePane } from "./pointing.js";
import { wordedForPage } from "./problems.js";
import { engine, on, program, replay } from "./session.js";
import { byId, latestOnly, reasonOf } from "./widgets.js";
import { reader, word } from "./words.js";

const holder = byId("inspector"), editor = sourcePane(view);
/** @type {Inspector | undefined} */
let inspector;
/** @type {StageId | undefined} */
let stage;
/** @type {Promise<GraphLayout> | undefined} Graphviz is unpacked only for a reader who asks for a graph. */
let layout;

const isDark = () => document.documentElement.classList.contains("dark");

/** @type {GraphLayout} */
async function layOut(dot, signal) {
    layout ??= unzipped(graphviz).then((bytes) => graphLayout(new TextDecoder().decode(bytes)));
    return (await layout)(dot, signal);
}

function leave() {
    inspector?.close();
    inspector = undefined;
    holder.replaceChildren();
}

const refresh = latestOnly(async (isStale) => {
    if (!inspector) holder.replaceChildren(make("p", "placeholder", word("working")));
    const data = await engine.report(program(), replay).catch(reasonOf);
    if (isStale() || byId("inside").hidden) return;
    if (typeof data === "string") {
        leave();
        holder.append(notice(data, "error"));
        return;
    }
    data.diagnostics[reader.locale] = data.diagnostics[reader.locale].map(wordedForPage);
    // The editor has moved them with their lines.
    const lines = breakpointLines(view.state);
    if (inspector) {
        inspector.update(data);
    } else {
        holder.replaceChildren();
        inspector = mountInspector(holder, data, {
            styles: inspectorStyles, locale: reader.locale, dark: isDark(), stage, editor, layOut,
            onStage: (id) => stage = id,
        });
    }
    inspector.setBreakpoints(lines);
});

/** @param {KeyboardEvent} event The stepper has its keys wherever the focus is, except in a field. */
function pressAnywhere(event) {
    const target = /** @type {Element} */ (event.target);
    const isTaken = target.matches(".cm-content, input, textarea, select") && !/^F\d/.test(event.key);
    if (!isTaken && !target.closest("dialog")) inspector?.press(event);
}

/** @returns {Panel} */
export function insidePanel() {
    pointedAt.choose = (choice) => inspector?.follow(choice);
    pointedAt.toggleBreakpoint = (line) => inspector?.toggleBreakpoint(line);
    document.addEventListener("keydown", pressAnywhere);
    on(["draft"], leave);
    on(["locale"], () => inspector?.setLocale(reader.locale));
    on(["theme"], () => inspector?.setDark(isDark()));
    return { refresh, leave };
}
