// The run, one statement at a time, forwards and backwards.
import { codeOfLine } from "./code.js";
import { chosen, data, say } from "./data.js";
import { card, make, notice, reveal } from "./dom.js";
import { memoryBoxes } from "./memory.js";
import { player } from "./player.js";
import { replay } from "./replay.js";
import { markNextLine, markSource } from "./source.js";
import { spanOf } from "./spans.js";

const REMARKS_SHOWN = 4;

/**
 * What a step did that the variables and the output do not show.
 * @param {Recording} run
 * @param {RunEvent} event
 */
function remarksOn(run, event) {
    switch (event[0]) {
    case "test": return [say(event[1] ? "TEST_TRUE" : "TEST_FALSE")];
    case "call": return [say("ENTERS", run.functions[event[1]].name)];
    case "leave": return [say("LEAVES", run.functions[event[1]].name)];
    case "read": return [say("READS", event[1])];
    default: return [];
    }
}

/** @param {Recording} run */
function endNotice({ end, steps }) {
    if (end.kind === "exit") return notice(say("FINISHED", `${end.status}`), "good");
    if (end.kind === "stopped") {
        return notice(say(end.reason === "steps" ? "STOPPED_STEPS" : "STOPPED_SIZE", steps.length),
                      "warning");
    }
    const text = say("FAILED", end.line, data.failure?.[chosen.locale] ?? end.message, end.code);
    return notice(end.code === "end-of-input" ? `${text} ${say("GIVE_INPUT")}` : text, "error");
}

/**
 * @param {Recording} run
 * @returns {StageView}
 */
export function stepperView(run) {
    const { steps, places } = run;
    const ending = endNotice(run);
    ending.id = "ending";
    if (!steps.length) return { content: [ending] };
    const sentence = make("p", "sentence");
    const memory = make("div"), output = make("pre"), ir = make("div", "code"), c = make("div", "code");
    /** @param {number} index */
    const lineOf = (index) => places[steps[index][0]].line;

    const { element, place, go, controls } = player("run", steps.length, (index) => {
        const [where, ...events] = steps[index];
        const isLast = index === steps.length - 1;
        const state = replay(run, index + 1);
        markSource([spanOf(places[where])]);
        markNextLine(isLast ? 0 : lineOf(index + 1));

        const remarks = events.flatMap((event) => remarksOn(run, event)).slice(-REMARKS_SHOWN);
        sentence.replaceChildren(make("strong", "", say("RAN_LINE", lineOf(index))),
                                 ...remarks.map((remark) => make("span", "chip", remark)));
        if (!isLast) sentence.append(make("span", "dim upcoming", say("NEXT_LINE", lineOf(index + 1))));
        // A run that ends badly says so from the start.
        ending.hidden = !isLast && run.end.kind === "exit";

        memory.replaceChildren(...memoryBoxes(run, state, events));
        reveal(memory.querySelector(".changed") ?? memory.querySelector(".top"));
        const fresh = events.map((event) => event[0] === "print" ? event[1] : "").join("");
        output.replaceChildren(state.output.slice(0, state.output.length - fresh.length),
                               make("span", "changed", fresh));
        output.scrollTop = output.scrollHeight;
        const code = codeOfLine(lineOf(index));
        ir.replaceChildren(make("div", "lines", code.ir));
        c.replaceChildren(make("div", "lines", code.c));
        return [say("RAN_LINE", lineOf(index)), ...remarks].join(", ");
    });

    /** @param {Choice} choice The run goes on to the next time that its line runs. */
    function follow({ span }) {
        const visits = [...steps.keys()].filter((index) => lineOf(index) === span[0]);
        if (visits.length) go(visits.find((index) => index > place()) ?? visits[0]);
    }

    const cards = make("div", "cards run", card("memory", say("MEMORY"), memory),
                       card("output", say("OUTPUT"), output), card("line-ir", say("LINE_IR"), ir),
                       card("line-c", say("LINE_C"), c));
    return { content: [element, sentence, ending, cards], follow, ...controls };
}
