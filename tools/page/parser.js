// The parser at work: each shift and reduction, with the stack that it leaves.
import { card, make, prose, reveal } from "./dom.js";
import { stageBar } from "./linked.js";
import { listbox } from "./listbox.js";
import { player } from "./player.js";
import { startOf } from "./spans.js";

const STEPS_AROUND = 30;
const STACK_SHOWN = 60;
const TOKENS_AHEAD = 12;

/** @param {ParseDocument} parse */
function parserSteps({ words, rows }) {
    return rows.map(([action, symbol, rule, token, below, span]) => ({
        action: words[action], symbol: words[symbol], rule: rule === null ? "" : words[rule],
        token, below, span,
    }));
}

/** @typedef {ReturnType<typeof parserSteps>[number]} ParserStep */

/** @param {ParserStep} step */
function pushes({ action }) {
    return action === "shift" || action === "reduce";
}

/**
 * @param {ParserStep[]} steps
 * @param {number} index
 */
function stackChips(steps, index) {
    const chips = [];
    let at = pushes(steps[index]) ? index : steps[index].below;
    for (; at !== null && chips.length < STACK_SHOWN; at = steps[at].below) {
        const kind = steps[at].action === "reduce" ? "chip rule" : "chip";
        chips.unshift(make("span", at === index ? `${kind} changed` : kind, steps[at].symbol));
    }
    return at === null ? chips : ["…", ...chips];
}

/**
 * @param {Page} page
 * @param {ParserStep} step
 */
function inputChips(page, { action, token }) {
    const next = action === "shift" ? token + 1 : token;
    return (page.data.tokens?.tokens ?? []).slice(next, next + TOKENS_AHEAD)
        .map(({ kind, text, class: style }) => make("span", `chip ${style}`, text || kind));
}

/**
 * @param {Page} page
 * @param {ParseDocument} parse
 * @returns {StageView}
 */
export function parserView(page, parse) {
    const steps = parserSteps(parse);
    const sentence = make("p", "sentence");
    const stack = make("div", "chips"), input = make("div", "chips one-line");
    const history = make("div", "code");
    const rows = Array.from({ length: Math.min(steps.length, 2 * STEPS_AROUND) },
                            () => make("div", "row parser-step"));
    let first = 0;
    history.append(...rows);
    const point = listbox(history, page.say("STEPS"), rows, (index) => go(first + index));

    const { element, go, controls } = player(page, "parse", steps.length, (index) => {
        const step = steps[index];
        const words = page.say(`DID_${step.action.toUpperCase()}`, step.rule || step.symbol);
        sentence.replaceChildren(...prose(words));
        stack.replaceChildren(...stackChips(steps, index));
        stack.scrollTop = stack.scrollHeight;
        input.replaceChildren(...inputChips(page, step));
        first = Math.max(0, Math.min(index - STEPS_AROUND, steps.length - rows.length));
        rows.forEach((row, offset) => {
            const { action, rule, symbol } = steps[first + offset];
            row.classList.toggle("marked", first + offset === index);
            row.replaceChildren(make("span", "dim", `${first + offset + 1}`),
                                make("span", `do-${action}`, page.say(`ACTION_${action.toUpperCase()}`)),
                                make("span", "", rule || symbol));
        });
        point(index - first);
        reveal(rows[index - first]);
        page.source.mark([step.span]);
        return words;
    });

    /** @param {Choice} choice */
    function follow({ span }) {
        const index = steps.findIndex((step) =>
            step.action === "shift" && startOf(step.span) >= startOf(span));
        go(index < 0 ? steps.length - 1 : index);
    }

    const cards = make("div", "cards parser", card("stack", page.say("STACK"), stack),
                       card("ahead", page.say("AHEAD"), input),
                       card("steps", page.say("STEPS"), history));
    return { content: [stageBar(page.say("ABOUT_PARSE")), element, sentence, cards], follow, ...controls };
}
