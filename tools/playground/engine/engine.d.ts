// The compiler as the page sees it. It is the C library as WebAssembly, in Workers.
//
// Locale, Diagnostic, TokensDocument and PageData are those of tools/page/types.d.ts. Lines and
// columns count from 1, and columns in characters (code points).

/** Changed rules, as `--with` gives them: `{ int: "64" }`. */
export type Rules = Record<string, string>;

export interface Program {
    /** As `--lang` names it. */
    language: string;
    text: string;
    locale: Locale;
    rules?: Rules;
    /** The file name that messages show. */
    name?: string;
    /** As `--strict` and `--overflow=wrap`. */
    strict?: boolean;
    wraps?: boolean;
}

export interface LanguageEntry {
    id: string;
    title: string;
    /** With their dots. The first is the usual one. */
    extensions: string[];
    /** The language's own value for each rule that `--with` can change in it. */
    rules: Rules;
}

export interface Catalogue {
    version: string;
    languages: LanguageEntry[];
    /** The values that each rule can take. */
    rules: Record<string, string[]>;
}

export interface Explanation {
    code: string;
    summary: string;
    cause: string;
    examples: { language: string; wrong: string; right: string }[];
}

export interface Translation {
    /** Null if the program has errors or cannot be translated. */
    text: string | null;
    /** Where the two programs can differ, or else why there is no text. */
    diagnostics: Diagnostic[];
}

/** A table of specs/compare.md. */
export interface Table {
    key: string;
    title: string;
    note: string | null;
    columns: { key: string; heading: string }[];
    rows: { key: string; cells: (string | null)[] }[];
}

/** The JSON of specs/compare.md, in which `file` is a program's `name`. */
export interface Comparison {
    agree: boolean;
    verdict: "agree" | "not-compiled" | "output-differs" | "ending-differs" | "unfinished";
    difference: null | {
        line: number;
        column: number;
        sides: { output: string; line: number | null; source: string | null }[];
    };
    programs: {
        file: string;
        language: string;
        with: Rules;
        ending: { kind: "exited" | "failed" | "stopped" | "not-compiled"; status?: number;
                  code?: string; message?: string; line?: number; reason?: string };
        output: string;
        measures: Record<string, number | null>;
    }[];
}

export type Ending =
    | { kind: "exited"; status: number }
    /** A run-time error. */
    | { kind: "failed"; status: number; error: Diagnostic }
    | { kind: "not-compiled"; diagnostics: Diagnostic[] }
    | { kind: "stopped" }
    /** The engine could not go on. The message is in the program's locale. */
    | { kind: "broken"; message: string };

export interface RunOptions {
    /** Input that is there from the start. Once it is used up, `onRead` asks for more. */
    input?: string;
    /** As after `--` on the command line. */
    arguments?: string[];
    /** Nothing follows `input`, so `onRead` is never called. */
    inputEnds?: boolean;
    /** Prints each line of `input` when the program reaches it, as if it had been typed then. */
    echoes?: boolean;
    /** Gets at most 64 KiB at a time. The program waits while the page is behind. */
    onOutput: (text: string) => void;
    /** The program waits for `give` or `endInput`. All its output so far has been delivered. */
    onRead?: () => void;
}

export interface Run {
    /** A line of input, without its line end. It is not echoed. */
    give(line: string): void;
    endInput(): void;
    /** Works at once, whatever the program is doing. */
    stop(): void;
    /** Never rejects. No output follows it. */
    ending: Promise<Ending>;
}

/**
 * A promise rejects with an Error, whose message is for the user and in the call's locale, if the
 * work is too large or too deep for the browser. The engine then starts afresh by itself.
 */
export interface Engine {
    languages(): Promise<Catalogue>;
    /** The text of a file in any encoding that educ reads. Rejects what is not source text. */
    decode(bytes: Uint8Array, name: string, locale: Locale): Promise<string>;
    tokens(program: Program): Promise<TokensDocument>;
    /** Null if there is no such code. */
    explain(code: string, locale: Locale): Promise<Explanation | null>;
    /** What `educ report` shows. Rejects a program that is too long for it. */
    report(program: Program, input: string): Promise<PageData>;
    translate(program: Program, to: string): Promise<Translation>;
    /** Runs the programs on one input, each for a bounded time. */
    compare(programs: Program[], input: string): Promise<Comparison>;
    compareLanguages(locale: Locale): Promise<Table[]>;
    run(program: Program, options: RunOptions): Run;
    /**
     * Starts a language server in the place of any earlier one. It has a Worker to itself. The
     * result sends it a message; messages are JSON texts. If the server fails, `onReset` is told
     * why, and the client must begin again with `initialize`.
     */
    lsp(options: { rules?: Rules; locale: Locale; onMessage: (message: string) => void;
                   onReset?: (why: string) => void }): (message: string) => void;
}

/** `wasm` is build/playground/educ.wasm, and `worker` is worker.js bundled as a classic script. */
export function startEngine(parts: { wasm: BufferSource; worker: string }): Engine;
