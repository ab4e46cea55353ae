// The run, one statement at a time, forwards and backwards.
import { breakpointControls } from "./breakpoints.js";
import { codeOfLine } from "./code.js";
import { card, make, notice, reveal } from "./dom.js";
import { memoryBoxes } from "./memory.js";
import { player } from "./player.js";
import { replay } from "./replay.js";
import { spanOf } from "./spans.js";

const REMARKS_SHOWN = 4;

/**
 * What a step did that the variables and the output do not show.
 * @param {Page} page
 * @param {Recording} run
 * @param {RunEvent} event
 */
function remarksOn(page, run, event) {
    const { say } = page;
    switch (event[0]) {
    case "test": return [say(event[1] ? "TEST_TRUE" : "TEST_FALSE")];
    case "call": return [say("ENTERS", run.functions[event[1]].name)];
    case "leave": return [say("LEAVES", run.functions[event[1]].name)];
    case "read": return [say("READS", event[1])];
    default: return [];
    }
}

/**
 * @param {Page} page
 * @param {Recording} run
 */
function endNotice(page, { end, steps }) {
    const { say } = page;
    if (end.kind === "exit") return notice(say("FINISHED", `${end.status}`), "good");
    if (end.kind === "stopped") {
        return notice(say(end.reason === "steps" ? "STOPPED_STEPS" : "STOPPED_SIZE", steps.length),
                      "warning");
    }
    const text = say("FAILED", end.line, page.data.failure?.[page.locale] ?? end.message, end.code);
    const advice = say(page.standalone ? "GIVE_INPUT" : "TYPE_INPUT");
    return notice(end.code === "end-of-input" ? `${text} ${advice}` : text, "error");
}

/**
 * @param {Page} page
 * @param {Recording} run
 * @returns {StageView}
 */
export function stepperView(page, run) {
    const { say } = page;
    const { steps, places } = run;
    const ending = endNotice(page, run);
    ending.id = "ending";
    if (!steps.length) return { content: [ending] };
    const sentence = make("p", "sentence");
    const memory = make("div"), output = make("pre"), ir = make("div", "code"), c = make("div", "code");
    /** @param {number} index */
    const lineOf = (index) => places[steps[index][0]].line;
    /** @param {number} index As in a debugger, the line with the breakpoint has yet to run. */
    const stopsAt = (index) => index + 1 < steps.length && page.breakpoints.has(lineOf(index + 1));

    const { element, place, go, controls } = player(page, "run", steps.length, show, stopsAt);
    const breakpoints = breakpointControls(page, (direction) => {
        let index = place() + direction;
        while (index > 0 && index < steps.length && !stopsAt(index)) index += direction;
        controls.move(index - place());
    });

    /** @param {number} index */
    function show(index) {
        const [where, ...events] = steps[index];
        const isLast = index === steps.length - 1;
        const state = replay(run, index + 1);
        page.source.mark([spanOf(places[where])]);
        page.source.markNext(isLast ? 0 : lineOf(index + 1));

        const remarks = events.flatMap((event) => remarksOn(page, run, event)).slice(-REMARKS_SHOWN);
        sentence.replaceChildren(make("strong", "", say("RAN_LINE", lineOf(index))),
                                 ...remarks.map((remark) => make("span", "chip", remark)));
        const next = isLast ? "" : say(stopsAt(index) ? "AT_BREAKPOINT" : "NEXT_LINE", lineOf(index + 1));
        if (next) sentence.append(make("span", stopsAt(index) ? "chip stopped" : "dim upcoming", next));
        breakpoints.offer(lineOf(stopsAt(index) ? index + 1 : index));
        // A run that ends badly says so from the start.
        ending.hidden = !isLast && run.end.kind === "exit";

        memory.replaceChildren(...memoryBoxes(page, run, state, events));
        reveal(memory.querySelector(".changed") ?? memory.querySelector(".top"));
        const fresh = events.map((event) => event[0] === "print" ? event[1] : "").join("");
        output.replaceChildren(state.output.slice(0, state.output.length - fresh.length),
                               make("span", "changed", fresh));
        output.scrollTop = output.scrollHeight;
        const code = codeOfLine(page, lineOf(index));
        ir.replaceChildren(make("div", "lines", code.ir));
        c.replaceChildren(make("div", "lines", code.c));
        return [say("RAN_LINE", lineOf(index)), ...remarks, ...stopsAt(index) ? [next] : []].join(", ");
    }

    /** @param {Choice} choice The run goes on to the next time that its line runs. */
    function follow({ span }) {
        const visits = [...steps.keys()].filter((index) => lineOf(index) === span[0]);
        if (visits.length) go(visits.find((index) => index > place()) ?? visits[0]);
        breakpoints.offer(span[0]);
    }

    const cards = make("div", "cards run", card("memory", say("MEMORY"), memory),
                       card("output", say("OUTPUT"), output), card("line-ir", say("LINE_IR"), ir),
                       card("line-c", say("LINE_C"), c));
    return { content: [element, make("div", "situation", sentence, breakpoints.element), ending, cards],
             follow, ...controls, press: breakpoints.press, showBreakpoints: breakpoints.refresh };
}
