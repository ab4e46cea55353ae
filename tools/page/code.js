// The stages that are code: the IR, its control-flow graph, the passes and the C.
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
 * @param {Page} page
 * @param {number} line
 */
export function codeOfLine(page, line) {
    const ir = (page.data.plain_ir?.functions ?? []).flatMap((each) => each.blocks)
        .flatMap((block) => block.instructions).filter(({ span }) => span?.[0] === line);
    const c = (page.data.plain_c?.lines ?? []).filter((each) => each.line === line)
        .map(({ text }) => text).filter((text) => !/^\s*(\/\/|$)/.test(text));
    const indent = c.reduce((least, text) => Math.min(least, text.search(/\S/)), Infinity);
    return {
        ir: ir.map(({ text }) => codeRow({ text, span: null }, IR_WORDS).element),
        c: c.map((text) => codeRow({ text: text.slice(indent), span: null }, C_WORDS).element),
    };
}

/**
 * @template Code
 * @param {Page} page
 * @param {string} key Of the stage's phrases.
 * @param {(code: Code) => Linked[]} rows
 * @param {Code} final
 * @param {Code | undefined} plain The same, before the optimiser.
 */
function beforeAndAfter(page, key, rows, final, plain) {
    const about = page.say(`ABOUT_${key}`);
    /** @param {Code} code */
    const list = (code) => linkedList(page, page.say(key), rows(code));
    if (!plain || !page.data.passes?.passes.length) return listView(about, list(final));
    return switchedView(page, key, [[page.say("OPTIMISED"), () => list(final)],
                                    [page.say("UNOPTIMISED"), () => list(plain)]]);
}

/**
 * @param {Page} page
 * @param {IrDocument} ir
 */
export function irView(page, ir) {
    return beforeAndAfter(page, "IR", irRows, ir, page.data.plain_ir);
}

/**
 * @param {Page} page
 * @param {CDocument} c
 */
export function cView(page, c) {
    return beforeAndAfter(page, "C", cRows, c, page.data.plain_c);
}

/**
 * @param {Page} page
 * @param {Block} block
 */
function describeBlock(page, { successors, dominator, loop }) {
    const facts = [successors.length ? `→ ${successors.join(", ")}` : "",
                   dominator ? page.say("DOMINATOR", dominator) : "",
                   loop ? page.say("IN_LOOP", loop) : ""];
    return `  ${facts.filter(Boolean).join(" · ")}`;
}

/**
 * @param {Page} page
 * @param {IrDocument} ir
 */
export function cfgView(page, ir) {
    /** @type {[string, Span[]][]} */
    const nodes = ir.functions.flatMap((each) => each.blocks).map(({ id, instructions }) =>
        [id, instructions.flatMap(({ span }) => span ? [span] : [])]);
    return graphView(page, "CFG", page.data.ir_drawing, nodes,
                     () => irRows(ir, (block) => describeBlock(page, block)));
}

/**
 * @param {Page} page
 * @param {PassRun} pass
 */
function diffRows(page, pass) {
    /** @type {Record<string, string>} */
    const styles = { "+": "added", "-": "removed", " ": "kept" };
    /** @param {string | null} name */
    const title = (name) => name ? page.say("SCOPE_FUNCTION", name) : page.say("GLOBALS");
    return pass.functions.flatMap(({ name, hunks }) => hunks.flatMap(({ lines }, index) => [
        { element: index ? make("div", "row dim", " ⋮") : make("div", "row heading", title(name)),
          spans: [] },
        ...lines.map((line) => codeRow(line, IR_WORDS, `diff ${styles[line.change]}`)),
    ]));
}

/**
 * @param {Page} page
 * @param {{passes: PassRun[]}} document
 * @returns {StageView}
 */
export function passesView(page, { passes }) {
    const bar = stageBar(page.say("ABOUT_PASSES"));
    if (!passes.length) return { content: [bar, notice(page.say("NO_PASSES"))] };
    const sentence = make("p", "sentence"), holder = make("div", "holder");
    /** @type {import("./linked.js").LinkedList} */
    let list;
    const { element, controls } = player(page, "passes", passes.length, (index) => {
        const pass = passes[index];
        const summary = page.data.summaries[page.locale][pass.name];
        sentence.replaceChildren(make("span", "chip rule", pass.name),
                                 make("span", "chip added", `+${pass.added}`),
                                 make("span", "chip removed", `−${pass.removed}`),
                                 make("span", "summary", prose(summary)));
        list = linkedList(page, page.say("PASSES"), diffRows(page, pass));
        const hadFocus = holder.matches(":focus-within");
        holder.replaceChildren(list.box);
        if (hadFocus) list.box.focus();
        return `${pass.name}. ${summary}`;
    });
    return { content: [bar, element, sentence, holder], follow: (choice) => list.follow(choice),
             ...controls };
}
