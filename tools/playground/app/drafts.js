// The reader's programs in the browser's storage, as specs/playground.md defines them.
//
// Each has a key of its own, and a tab overwrites only what it has seen. So two tabs lose nothing.

const PREFIX = "educ.draft.";
const THIS_TAB = "educ.tab";

/** @type {Map<string, Draft>} What the storage refused. It lasts as long as the page. */
const refused = new Map();
/** @type {ReturnType<typeof setTimeout> | undefined} */
let historyTimer;

/**
 * Storage may be full, and in a frame even to name it may throw.
 * @template T
 * @param {() => T} action
 */
export function attempt(action) {
    try {
        return action();
    } catch {
        return undefined;
    }
}

/**
 * @param {Partial<Draft>} parts
 * @returns {Draft}
 */
export function newDraft(parts) {
    return { language: "", name: "", text: "", input: "", rules: {}, example: "", isEdited: false, ...parts,
             id: crypto.getRandomValues(new Uint32Array(2)).join("-"), time: Date.now() };
}

/** @param {Draft} draft */
const recordOf = (draft) => JSON.stringify({ version: 1, ...draft });

/**
 * Undefined for what is damaged or from a later release, which is left where it is.
 * @param {string | null | undefined} record
 * @returns {Draft | undefined}
 */
function draftOf(record) {
    const draft = attempt(() => JSON.parse(record ?? ""));
    const isSound = draft?.version === 1 && draft.rules instanceof Object && Number.isFinite(draft.time) &&
        ["id", "language", "name", "text", "input", "example"].every((key) => typeof draft[key] === "string");
    return isSound ? draft : undefined;
}

/** The newest comes first. */
export function keptDrafts() {
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    const stored = keys.filter((key) => key.startsWith(PREFIX))
        .flatMap((key) => draftOf(localStorage.getItem(key)) ?? []).filter(({ id }) => !refused.has(id));
    return [...stored, ...refused.values()].sort((a, b) => b.time - a.time);
}

/**
 * Keeps a draft, under a new id if another tab has changed it meanwhile.
 * @param {Draft} draft Its id and time are updated.
 * @returns {boolean} Whether it will outlive the tab.
 */
export function keepDraft(draft) {
    const record = attempt(() => localStorage.getItem(PREFIX + draft.id));
    refused.delete(draft.id);
    if (record && draftOf(record)?.time !== draft.time) draft.id = newDraft({}).id;
    const time = Math.max(Date.now(), draft.time + 1);
    try {
        localStorage.setItem(PREFIX + draft.id, recordOf({ ...draft, time }));
        draft.time = time;
        return true;
    } catch {
        refused.set(draft.id, draft);
        return false;
    }
}

/** @param {Draft} draft */
const contentOf = ({ language, name, text, input, rules }) =>
    JSON.stringify([language, name, text, input, rules]);

/** @param {Draft} draft A link or a file may be opened many times, and one copy is enough. */
export function keepOnce(draft) {
    if (!keptDrafts().map(contentOf).includes(contentOf(draft))) keepDraft(draft);
}

/** @param {Draft} draft */
export function isKept({ id, time, text, input }) {
    const stored = draftOf(attempt(() => localStorage.getItem(PREFIX + id)));
    return stored?.time === time && stored.text === text && stored.input === input;
}

/** @param {Draft} draft */
export function discardDraft({ id }) {
    refused.delete(id);
    attempt(() => localStorage.removeItem(PREFIX + id));
}

export const unkeptDrafts = () => [...refused.values()];

/**
 * Notes what this tab shows, for a reload.
 * @param {Draft} draft
 */
export function rememberInTab(draft) {
    clearTimeout(historyTimer);
    try {
        sessionStorage.setItem(THIS_TAB, recordOf(draft));
    } catch {
        attempt(() => sessionStorage.removeItem(THIS_TAB));
        // The history needs no permission, but browsers limit how often it is written.
        historyTimer = setTimeout(() => attempt(() => history.replaceState(recordOf(draft), "")), 350);
    }
}

export const draftOfTab = () => draftOf(attempt(() => sessionStorage.getItem(THIS_TAB)) ?? history.state);
