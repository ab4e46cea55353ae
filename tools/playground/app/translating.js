// The program in another language, beside the editor.
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { make, notice } from "../../page/dom.js";
import { ServedText } from "./client.js";
import { painter } from "./colouring.js";
import { newDraft } from "./drafts.js";
import { reading } from "./editor.js";
import { switchTo } from "./library.js";
import { problemRow } from "./problems.js";
import { catalogue, draft, engine, languageOf, program, replay } from "./session.js";
import { runBoth } from "./verdict.js";
import { byId, field, latestOnly, option, reasonOf } from "./widgets.js";
import { word } from "./words.js";

const MOST_NOTES = 20;

const view = new EditorView({ parent: byId("translated") });
/** The language of what is on show. */
let shown = "";
const paint = painter(view, new ServedText("translation", () => shown));

/** @param {string} preferred */
export function offerTargets(preferred = field("target").value) {
    const others = catalogue.languages.filter(({ id }) => id !== draft.language);
    byId("target").replaceChildren(...others.map(({ id, title }) => option(id, title)));
    if (others.some(({ id }) => id === preferred)) field("target").value = preferred;
}

const refresh = latestOnly(async (isStale) => {
    offerTargets();
    const target = field("target").value;
    const answer = await engine.translate({ ...program(), rules: {} }, target).catch(reasonOf);
    if (isStale()) return;
    const { text, diagnostics } = typeof answer === "string" ? { text: null, diagnostics: [] } : answer;
    const warnings = [
        ...text === null ? [typeof answer === "string" ? answer : word("noTranslation")] : [],
        ...Object.keys(draft.rules).length ? [word("rulesIgnored")] : [],
    ];
    byId("both").replaceChildren();
    byId("notes").replaceChildren(...warnings.map((warning) => notice(warning, "warning")),
                                  ...diagnostics.slice(0, MOST_NOTES).map((note) => problemRow(note)));
    if (diagnostics.length > MOST_NOTES) {
        byId("notes").append(make("p", "problem dim", word("moreProblems", diagnostics.length - MOST_NOTES)));
    }
    field("run-both").disabled = field("adopt").disabled = byId("translated").hidden = text === null;
    shown = target;
    view.setState(EditorState.create({
        doc: text ?? "", extensions: [reading(word("translated")), EditorState.readOnly.of(true),
                                      EditorView.editable.of(false)] }));
    await paint();
});

const compareRuns = latestOnly(async () => {
    const original = { ...program(), rules: {} }, { doc } = view.state;
    byId("both").replaceChildren(make("p", "placeholder", word("running")));
    const result = await runBoth([original, { ...original, language: shown, text: doc.toString() }],
                                 [languageOf().title, languageOf(shown).title]);
    if (doc !== view.state.doc) return;
    byId("both").replaceChildren(...result);
    byId("both").scrollIntoView({ block: "nearest" });
});

/** @returns {Panel} */
export function translationPanel() {
    byId("target").addEventListener("change", refresh);
    byId("run-both").addEventListener("click", compareRuns);
    byId("adopt").addEventListener("click", () => switchTo(newDraft({
        language: shown, text: view.state.doc.toString(), name: draft.name, input: draft.input }), replay));
    return { refresh };
}
