// Colours from the language's own lexer, by way of the server's semantic tokens.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { legend, offsetOf } from "./client.js";
import { latestOnly } from "./widgets.js";

/** @typedef {import("@codemirror/view").DecorationSet} DecorationSet */

/** @type {import("@codemirror/state").StateEffectType<DecorationSet>} */
const recolour = StateEffect.define();

/** Until the server answers, the old colours move with the text. */
export const colours = StateField.define({
    create: () => Decoration.none,
    update: (old, { effects, changes }) =>
        effects.find((effect) => effect.is(recolour))?.value ?? old.map(changes),
    provide: (field) => EditorView.decorations.from(field),
});

/**
 * Gives the function to call when the text or its language has changed.
 * @param {EditorView} view
 * @param {import("./client.js").ServedText} served
 */
export function painter(view, served) {
    return latestOnly(async () => {
        const text = view.state.doc;
        const answer = await served.ask(text, "semanticTokens/full");
        const marks = (await legend).map((name) => Decoration.mark({ class: `colour-${name}` }));
        if (!answer || text !== view.state.doc) return;
        const ranges = [];
        // Five numbers a token, each placed from the one before it.
        for (let i = 0, line = 0, character = 0; i < answer.data.length; i += 5) {
            const [down, across, length, colour] = answer.data.slice(i, i + 4);
            line += down;
            character = down ? across : character + across;
            const from = offsetOf(text, { line, character });
            ranges.push(marks[colour].range(from, from + length));
        }
        view.dispatch({ effects: recolour.of(Decoration.set(ranges)) });
    });
}
