// How a page holds the stages: `mountInspector(element, data, options)` of inspector.js.
// The inspector fills the element, which needs a height. It lives in a shadow tree, so no styles
// cross either way, except that `--educ-text-size` sets the size of its text.

type StageId = "messages" | "tokens" | "parse" | "ast" | "symbols" | "ir" | "passes" | "cfg" | "c" | "run";

/** Where the program is shown. Lines and columns count from 1, and columns count code points. */
interface SourcePane {
    /** Marks these parts, and no others. A whole line's span ends far beyond the line. */
    mark(spans: Span[]): void;
    /** Points at the line that the stepper runs next, or with 0 at none. */
    markNext(line: number): void;
    markBreakpoints(lines: number[]): void;
}

/** Lays out a graph in DOT. The signal is aborted once nobody waits for the result. */
type GraphLayout = (dot: string, signal: AbortSignal) => Promise<Drawing>;

interface InspectorOptions {
    /** The text of theme.css, layout.css and stages.css, in that order. */
    styles: string;
    /** By default, that of the data. */
    locale?: Locale;
    dark?: boolean;
    /** The first tab. By default it is the run, or the messages if there are errors. */
    stage?: string;
    onStage?: (stage: StageId) => void;
    /** Draws the graphs that came without a drawing. Without it they are lists. */
    layOut?: GraphLayout;
    /** The host's own view of the program. Without it, the inspector shows the source itself. */
    editor?: SourcePane;
    /** It is the whole page: it takes keys from anywhere, and its advice names educ's commands. */
    standalone?: boolean;
}

interface Inspector {
    /** Shows other data. The tab, the steps and the breakpoints stay, and so does the focus. */
    update(data: PageData): void;
    setLocale(locale: Locale): void;
    setDark(dark: boolean): void;
    open(stage: StageId): void;
    /** Tells it what was chosen in the host's editor. */
    follow(choice: Choice): void;
    setBreakpoints(lines: number[]): void;
    toggleBreakpoint(line: number): void;
    /** Hands it a key that was pressed outside it. It prevents the default of one that it uses. */
    press(event: KeyboardEvent): void;
    /** Leaves the element as it was, with no listener or timer behind. */
    close(): void;
}
