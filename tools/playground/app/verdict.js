// Two programs run on one input: whether they agree, and what each printed.
import { make, notice } from "../../page/dom.js";
import { endingText } from "./console.js";
import { openInput } from "./panels.js";
import { engine, replay } from "./session.js";
import { action, listing, reasonOf } from "./widgets.js";
import { word } from "./words.js";

/** @typedef {import("../engine/engine.js").Comparison} Comparison */

const LINES_SHOWN = 200, LONGEST_LINE = 1000;
const VERDICTS = /** @type {const} */ ({
    "agree": "agree", "not-compiled": "oneNotCompiled", "output-differs": "outputDiffers",
    "ending-differs": "endingDiffers", "unfinished": "unfinished",
});

/**
 * The part of an output round the line that differs.
 * @param {string} output
 * @param {number} differing From 1, or 0 for none.
 */
function excerpt(output, differing) {
    const first = Math.max(0, differing - LINES_SHOWN / 2), end = first + LINES_SHOWN;
    const lines = output.replace(/\n$/, "").split("\n", end + 1);
    return listing(first ? "…\n" : "", ...lines.slice(first, end).map((line, index) => {
        const text = line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…\n` : `${line}\n`;
        return first + index + 1 === differing ? make("mark", "", text) : text;
    }), lines.length > end ? "…" : "");
}

/** @param {Comparison["programs"][0]} program */
function summaryOf({ ending, measures: { instructions_run: count } }) {
    const how = ending.message ? `${word("line", ending.line ?? 0)}: ${ending.message}` : endingText(ending);
    return make("p", ending.kind === "exited" ? "dim" : "invalid", how,
                count ? ` · ${word("instructions", count)}` : "");
}

/** @param {Comparison} comparison To fail alike is to agree, but is no success. */
function verdictOf({ agree, verdict, difference, programs }) {
    const endings = programs.map(({ ending }) => ending);
    const isStarved = endings.some(({ code }) => code === "end-of-input");
    const phrase = !agree ? VERDICTS[verdict] : isStarved ? "bothStarved"
        : endings[0].kind === "failed" ? "failAlike" : "agree";
    const sentence = notice(word(phrase, difference?.line ?? 0, difference?.column ?? 0),
                            phrase === "agree" ? "good" : "warning");
    if (isStarved) sentence.append(" ", action(word("giveInput"), openInput));
    sentence.setAttribute("role", "status");
    return sentence;
}

/**
 * @param {import("../engine/engine.js").Program[]} programs
 * @param {string[]} titles
 */
export async function runBoth(programs, titles) {
    const comparison = await engine.compare(programs, replay).catch(reasonOf);
    if (typeof comparison === "string") return [notice(comparison, "error")];
    const { difference } = comparison;
    const sides = comparison.programs.map((each, index) => {
        const { line, source = "" } = difference?.sides[index] ?? {};
        const origin = line ? make("p", "", word("printedBy", line), make("code", "", ` ${source}`)) : [];
        return make("section", "", make("h2", "", titles[index]), excerpt(each.output, difference?.line ?? 0),
                    origin, summaryOf(each));
    });
    return [verdictOf(comparison), make("div", "pair", sides)];
}
