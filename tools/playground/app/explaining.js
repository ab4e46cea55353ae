// What `educ explain` says of a message, in a dialog.
import { make, prose } from "../../page/dom.js";
import { draft, engine, languageOf } from "./session.js";
import { listing, showBanner, showDialog } from "./widgets.js";
import { reader, word } from "./words.js";

/** @param {import("../engine/engine.js").Explanation["examples"]} examples */
function exampleAmong(examples) {
    const own = examples.find(({ language }) => language === draft.language), example = own ?? examples[0];
    if (!example) return [];
    const { title } = languageOf(example.language);
    const side = (/** @type {"wrong" | "right"} */ which) =>
        make("section", which, make("h3", "", `${word(which)} · ${title}`),
             listing(example[which].trimEnd()));
    const pair = make("div", "pair", side("wrong"), side("right"));
    // A beginner would copy another language's code, so it waits to be asked for.
    return [own ? pair : make("details", "", make("summary", "", word("foreignExample", title)), pair)];
}

/** @param {string} code */
export async function explain(code) {
    const entry = await engine.explain(code, reader.locale);
    if (!entry) return showBanner(word("noExplanation", code));
    showDialog(entry.summary.replace(/\.$/, ""), [
        ...entry.cause.split(/\n\n+/).map((paragraph) => make("p", "", prose(paragraph))),
        ...exampleAmong(entry.examples), make("code", "dim", `educ explain ${code}`),
    ]).classList.add("wide");
}
