// What tools/report/ puts in the page. specs/views.md and specs/trace.md define the documents.

type Locale = "en" | "pt";
type Translated<T> = Record<Locale, T>;
type Span = [line: number, column: number, endLine: number, endColumn: number];
interface Extent { line: number; column: number; end_line: number; end_column: number }

interface Diagnostic extends Extent {
    severity: "error" | "warning";
    code: string;
    message: string;
    notes: { message: string; line?: number }[];
    fixes: (Extent & { text: string })[];
}

interface Token { kind: string; text: string; span: Span; class: string }
interface TokensDocument { tokens: Token[]; comments: { span: Span }[] }

/** A step of the `parse` document. Its action, symbol and rule are indexes into `words`. */
type ParserRow = [action: number, symbol: number, rule: number | null,
                  token: number, below: number | null, span: Span];
interface ParseDocument { words: string[]; rows: ParserRow[] }

/** A node of the tree. They come in preorder, and the drawing calls them n0, n1 and so on. */
type TreeRow = [depth: number, role: string, label: string, type: string, span: Span];

interface NameEntry {
    name: string;
    storage: string;
    label: string | null;
    span: Span;
    uses: { access: string; span: Span }[];
}
interface Scope { kind: string; name: string | null; span: Span; symbols: NameEntry[] }

interface CodeLine { text: string; span: Span | null }
interface Block {
    id: string;
    name: string;
    successors: string[];
    instructions: CodeLine[];
    dominator?: string | null;
    loop?: string | null;
}
interface IrDocument {
    globals: { name: string; type: string }[];
    functions: { signature: string; span: Span | null; blocks: Block[] }[];
}

interface PassRun {
    name: string;
    added: number;
    removed: number;
    functions: { name: string | null; hunks: { lines: (CodeLine & { change: string })[] }[] }[];
}
interface CDocument { lines: { text: string; line: number | null }[] }

type Value = string | number;
type RunEvent =
    | ["call" | "leave", number] | ["result" | "read", Value] | ["test", boolean] | ["print", string]
    | ["new" | "set" | "drop", number, Value] | ["array", number, number, string, string[]]
    | ["resize", number, number] | ["cell", number, number, string];
interface Recording {
    places: Extent[];
    functions: { name: string }[];
    variables: { name: string; type: string; global: boolean }[];
    steps: [number, ...RunEvent[]][];
    end: { kind: "exit"; status: number } | { kind: "stopped"; reason: string }
        | (Extent & { kind: "error"; code: string; message: string });
}

/**
 * Without an `svg`, `why` is the key of the phrase that gives the reason. If that is the lack of
 * Graphviz, `dot` has the graph.
 */
interface Drawing { svg?: string; why?: string; dot?: string }

/** A stage that was not reached is absent. So is one that is too large, which `omitted` names. */
interface PageData {
    file: string;
    language: string;
    locale: Locale;
    source: string;
    phrases: Translated<Record<string, string>>;
    summaries: Translated<Record<string, string>>;
    /** The labels of a branch's two edges. */
    answers: Translated<string[]>;
    diagnostics: Translated<Diagnostic[]>;
    failure?: Translated<string>;
    omitted: string[];
    tokens?: TokensDocument;
    parse?: ParseDocument;
    ast?: Translated<TreeRow[]>;
    ast_drawing?: Translated<Drawing>;
    symbols?: { scopes: Scope[] };
    ir?: IrDocument;
    ir_drawing?: Drawing;
    passes?: { passes: PassRun[] };
    c?: CDocument;
    plain_ir?: IrDocument;
    plain_c?: CDocument;
    run?: Recording;
}

/** Something on show that stands for parts of the source. */
interface Linked { element: Element; spans: Span[] }

/** What was chosen in the source: a whole line, or a token. It is carried from one stage to the next. */
interface Choice { span: Span; isLine: boolean; isCarried?: boolean }

/** What the views of one inspector share. It outlives them: new data or another locale rebuilds them. */
interface Page extends Pick<InspectorOptions, "layOut" | "standalone"> {
    data: PageData;
    locale: Locale;
    source: SourcePane;
    /** The place of each player and switch. */
    places: Record<string, number>;
    breakpoints: Set<number>;
    toggleBreakpoint(line: number): void;
    /** A phrase of core/diag/messages/page.def, by its name without MSG_PAGE_. */
    say(key: string, ...values: (string | number)[]): string;
    /** Tells a screen reader. */
    announce(text: string): void;
}

interface StageView {
    content: Node[];
    /** Marks what belongs to a choice in the source. */
    follow?: (choice: Choice) => void;
    /** Goes so many steps forwards. */
    move?: (steps: number) => void;
    /** Acts on a key of its own, and tells whether it was one. */
    press?: (event: KeyboardEvent) => boolean;
    /** Only a view that heeds breakpoints has this. It is called when they change. */
    showBreakpoints?: () => void;
    /** Called once the content is in the document, and when it leaves. */
    open?: () => void;
    close?: () => void;
}
