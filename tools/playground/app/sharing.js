// Making a link, and opening one. A link only ever fills the editor: it runs nothing.
import { make, notice } from "../../page/dom.js";
import { attempt, newDraft, rememberInTab } from "./drafts.js";
import { switchTo } from "./library.js";
import { LinkError, isLink, readLink, writeLink } from "./links.js";
import { openPanel } from "./panels.js";
import { catalogue, draft } from "./session.js";
import { action, listing, showBanner, showDialog } from "./widgets.js";
import { word } from "./words.js";

/** Some chat and mail programs cut a longer link. */
const LONG_LINK = 4000;

const ownAddress = () => location.href.split("#")[0];

export async function share() {
    const fragment = await writeLink(draft).catch(() => null);
    if (!fragment) return showBanner(word("shareHuge"), "error");
    const link = make("input", { id: "link", readonly: "", "aria-label": word("link") });
    link.value = ownAddress() + fragment;
    const copy = action(word("copy"), async () => {
        // The clipboard is closed to most frames, and to pages without HTTPS.
        const isCopied = await navigator.clipboard?.writeText(link.value).then(() => true, () => false);
        if (!isCopied) link.select();
        copy.textContent = word(isCopied || document.execCommand("copy") ? "copied" : "copyByHand");
    }, "primary");
    showDialog(word("share"), [
        make("p", "", word("shareAbout")), make("div", "row", link, copy),
        ...location.protocol === "file:" ? [notice(word("shareLocal"), "warning")] : [],
        ...link.value.length > LONG_LINK ? [notice(word("shareLong"), "warning")] : [],
    ]);
    copy.focus();
}

/** @param {import("./links.js").Shared} shared */
function unknownIn({ language, rules }) {
    const own = catalogue.languages.find(({ id }) => id === language)?.rules;
    if (!own) return language;
    return Object.entries(rules).find(([rule, value]) =>
        !Object.hasOwn(own, rule) || !catalogue.rules[rule].includes(value))?.join("=");
}

/** @param {boolean} isAtWork The tab already showed the draft, so the reader is asked before it goes. */
export async function followLink(isAtWork) {
    const fragment = location.hash;
    if (!isLink(fragment)) return;
    const shared = await readLink(fragment).catch((/** @type {LinkError} */ error) => error);
    if (fragment !== location.hash) return;
    // Or a reload would bring the link's text back over what has been made of it.
    attempt(() => history.replaceState(history.state, "", ownAddress()));
    rememberInTab(draft);
    if (shared instanceof LinkError) return showBanner(word(shared.phrase), "error");
    const unknown = unknownIn(shared);
    if (unknown !== undefined) return showBanner(word("linkUnknown", unknown.slice(0, 40)), "error");
    const open = () => {
        openPanel("console");
        switchTo(newDraft({ ...shared, name: shared.name.slice(0, 80) }));
    };
    if (!isAtWork || !draft.isEdited) return open();
    showDialog(word("linkAsk"), [make("p", "", word("linkKeeps")), listing(shared.text.slice(0, 2000))],
               [action(word("linkRefuse"), () => {}), action(word("linkOpen"), open, "primary")]);
}
