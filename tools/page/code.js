// The stages that are code: the IR, its control-flow graph, the passes and the C.
import { chosen, data, say } from "./data.js";
import { make, notice, prose } from "./dom.js";
import { graphView } from "./drawing.js";
import { linkedList, listView, stageBar, switchedView } from "./linked.js";
import { player } from "./player.js";
import { wholeLine } from "./spans.js";

// In each pattern, the name of a group is the class of what it matches.
const LITERALS = String.raw`(?<string>"(?:\\.|[^"\\])*")|(?<number>(?<![\w.%])\d[\w.]*)`;
const IR_WORDS = new RegExp(String.raw`${LITERALS}|(?<type>(?<=: )[\w[\]]+)|(?<constant>@[^\s,(:]+)` +
    String.raw`|(?<keyword>(?<=^ *|= )[a-z][\w.]*\b(?!:))`, "g");
const C_WORDS = new RegExp(String.raw`(?<comment>//.*)|${LITERALS}` +
    String.raw`|(?<keyword>\b(?:static|const|return|if|else|goto|for|while|do|break|continue)\b)` +
    String.raw`|(?<type>\b(?:void|bool|char|int|long|unsigned|float|double|Rt[A-Z]\w*)\b)`, "g");

/**
 * @param {CodeLine} line
 * @param {RegExp} pattern
 * @param {string} style
 * @returns {Linked}
 */
function codeRow({ text, span }, pattern, style = "") {
    const element = make("div", `row ${style}`);
    let done = 0;
    for (const match of text.matchAll(pattern)) {
        const [kind] = Object.entries(match.groups ?? {}).find(([, word]) => word) ?? [];
        element.append(text.slice(done, match.index), make("span", kind, match[0]));
        done = match.index + match[0].length;
    }
    element.append(text.slice(done));
    return { element, spans: span ? [span] : [] };
}

/**
 * @param {IrDocument} ir
 * @param {(block: Block) => string} remark What is said beside a block's name.
 */
function irRows({ globals, functions }, remark = () => "") {
    /** @param {Block} block */
    const blockRows = (block) => [
        { element: make("div", "row", `${block.name}:`, make("span", "comment", remark(block))),
          spans: [] },
        ...block.instructions.map(({ text, span }) => codeRow({ text: `    ${text}`, span }, IR_WORDS)),
    ];
    return [
        ...globals.map(({ name, type }) =>
            codeRow({ text: `global @${name}: ${type}`, span: null }, IR_WORDS)),
        ...functions.flatMap(({ signature, span, blocks }) =>
            [codeRow({ text: signature, span }, IR_WORDS, "signature"), ...blocks.flatMap(blockRows)]),
    ];
}

/** @param {CDocument} c */
function cRows({ lines }) {
    return lines.map(({ text, line }) => codeRow({ text, span: line ? wholeLine(line) : null }, C_WORDS));
}

/**
 * The unoptimised IR and C of one line of the source.
 * @param {number} line
 */
export function codeOfLine(line) {
    const ir = (data.plain_ir?.functions ?? []).flatMap((each) => each.blocks)
        .flatMap((block) => block.instructions).filter(({ span }) => span?.[0] === line);
    const c = (data.plain_c?.lines ?? []).filter((each) => each.line === line)
        .map(({ text }) => text).filter((text) => !/^\s*(\/\/|$)/.test(text));
    const indent = c.reduce((least, text) => Math.min(least, text.search(/\S/)), Infinity);
    return {
        ir: ir.map(({ text }) => codeRow({ text, span: null }, IR_WORDS).element),
        c: c.map((text) => codeRow({ text: text.slice(indent), span: null }, C_WORDS).element),
    };
}

/**
 * @template Code
 * @param {string} label
 * @param {string} about
 * @param {(code: Code) => Linked[]} rows
 * @param {Code} final
 * @param {Code | undefined} plain The same, before the optimiser.
 */
function beforeAndAfter(label, about, rows, final, plain) {
    if (!plain || !data.passes?.passes.length) return listView(about, linkedList(label, rows(final)));
    return switchedView(about, [[say("OPTIMISED"), () => linkedList(label, rows(final))],
                                [say("UNOPTIMISED"), () => linkedList(label, rows(plain))]]);
}

/** @param {IrDocument} ir */
export function irView(ir) {
    return beforeAndAfter(say("IR"), say("ABOUT_IR"), irRows, ir, data.plain_ir);
}

/** @param {CDocument} c */
export function cView(c) {
    return beforeAndAfter("C", say("ABOUT_C"), cRows, c, data.plain_c);
}

/** @param {Block} block */
function describeBlock({ successors, dominator, loop }) {
    const facts = [successors.length ? `→ ${successors.join(", ")}` : "",
                   dominator ? say("DOMINATOR", dominator) : "", loop ? say("IN_LOOP", loop) : ""];
    return `  ${facts.filter(Boolean).join(" · ")}`;
}

/** @param {IrDocument} ir */
export function cfgView(ir) {
    /** @type {[string, Span[]][]} */
    const nodes = ir.functions.flatMap((each) => each.blocks).map(({ id, instructions }) =>
        [id, instructions.flatMap(({ span }) => span ? [span] : [])]);
    return graphView(say("CFG"), say("ABOUT_CFG"), data.ir_drawing, nodes,
                     () => irRows(ir, describeBlock));
}

/** @param {PassRun} pass */
function diffRows(pass) {
    /** @type {Record<string, string>} */
    const styles = { "+": "added", "-": "removed", " ": "kept" };
    return pass.functions.flatMap(({ name, hunks }) => hunks.flatMap(({ lines }, index) => [
        { element: index ? make("div", "row dim", " ⋮")
                         : make("div", "row heading", name ? say("SCOPE_FUNCTION", name) : say("GLOBALS")),
          spans: [] },
        ...lines.map((line) => codeRow(line, IR_WORDS, `diff ${styles[line.change]}`)),
    ]));
}

/**
 * @param {{passes: PassRun[]}} document
 * @returns {StageView}
 */
export function passesView({ passes }) {
    const bar = stageBar(say("ABOUT_PASSES"));
    if (!passes.length) return { content: [bar, notice(say("NO_PASSES"))] };
    const sentence = make("p", "sentence"), holder = make("div", "holder");
    /** @type {import("./linked.js").LinkedList} */
    let list;
    const { element, controls } = player("passes", passes.length, (index) => {
        const pass = passes[index];
        const summary = data.summaries[chosen.locale][pass.name];
        sentence.replaceChildren(make("span", "chip rule", pass.name),
                                 make("span", "chip added", `+${pass.added}`),
                                 make("span", "chip removed", `−${pass.removed}`),
                                 make("span", "summary", prose(summary)));
        list = linkedList(say("PASSES"), diffRows(pass));
        const hadFocus = holder.contains(document.activeElement);
        holder.replaceChildren(list.box);
        if (hadFocus) list.box.focus();
        return `${pass.name}. ${summary}`;
    });
    return { content: [bar, element, sentence, holder], follow: (choice) => list.follow(choice),
             ...controls };
}
