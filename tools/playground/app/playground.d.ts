// The types that the page's modules share, and what build.js hands to them.

/** A program as the reader has it. specs/playground.md defines its stored form. */
interface Draft {
    id: string;
    language: string;
    /** The file's name, without its extension. Empty if it has none. */
    name: string;
    text: string;
    /** What the program is given before anything is typed. */
    input: string;
    rules: Record<string, string>;
    /** The example that it began as, or empty. */
    example: string;
    /** It is the reader's own work, and so is kept. */
    isEdited: boolean;
    time: number;
}

interface Example { id: string; language: string; title: string; name: string; text: string; input: string }

/** A tab beside the editor. */
interface Panel {
    /** Called when it comes into view, and while in view whenever the program changes. */
    refresh?: () => void;
    leave?: () => void;
}

interface LspPosition { line: number; character: number }
interface LspRange { start: LspPosition; end: LspPosition }
interface LspEdit { range: LspRange; newText: string }
interface LspDiagnostic { range: LspRange; severity: number; code?: string; message: string }
interface LspAction { title: string; edit: { changes: Record<string, LspEdit[]> } }
interface LspCompletion {
    label: string;
    kind: number;
    detail?: string;
    insertText?: string;
    insertTextFormat?: number;
    documentation?: { value: string };
}

declare module "embedded" {
    export const examples: Translated<Example[]>;
    export const notices: { name: string; text: string }[];
    /** The compiler, gzipped and in base64. */
    export const wasm: string;
    export const worker: string;
    /** Graphviz, gzipped and in base64. */
    export const graphviz: string;
    export const inspectorStyles: string;
}
