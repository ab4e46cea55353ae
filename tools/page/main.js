// The page of `educ report`: a header with the settings, and an inspector of the data within it.
import { button, make, switcher } from "./dom.js";
import { mountInspector } from "./inspector.js";
import { languageTag, phrase } from "./phrases.js";

/** @param {string} selector */
const part = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @type {PageData} */
const data = JSON.parse(part("#data").textContent ?? "");
const root = document.documentElement;

/** @param {number} factor */
function scaleText(factor) {
    const scale = Number(root.style.getPropertyValue("--scale") || 1) * factor;
    root.style.setProperty("--scale", `${Math.max(0.7, Math.min(scale, 2))}`);
}

/** @param {Locale} locale */
function showSettings(locale) {
    /** @param {string} key */
    const say = (key) => phrase({ data, locale }, key);
    /** @type {Locale[]} */
    const locales = ["pt", "en"];
    const languages = switcher(["PT", "EN"], locales.indexOf(locale), (index) => {
        inspector.setLocale(locales[index]);
        showSettings(locales[index]);
        part("#settings").querySelectorAll("button")[index].focus();
    });
    languages.setAttribute("aria-label", say("LANGUAGE"));
    const theme = button("◐", say("DARK"), () => {
        const dark = root.classList.toggle("dark");
        inspector.setDark(dark);
        theme.setAttribute("aria-pressed", `${dark}`);
    });
    theme.setAttribute("aria-pressed", `${root.classList.contains("dark")}`);
    root.lang = languageTag(locale);
    part("#settings").replaceChildren(
        languages,
        make("div", "switcher sizes", button("A−", `A− (${say("SMALLER")})`, () => scaleText(1 / 1.1)),
             button("A+", `A+ (${say("LARGER")})`, () => scaleText(1.1))),
        theme);
}

const fileName = data.file.slice(data.file.lastIndexOf("/") + 1);
document.title = `${fileName} · educ`;
part("#file").textContent = fileName;
part("#file").title = data.file;
part("#language").textContent = data.language;
root.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
showSettings(data.locale);

const inspector = mountInspector(part("main"), data, {
    styles: part("style").textContent ?? "",
    standalone: true,
    dark: root.classList.contains("dark"),
    stage: location.hash.slice(1) || undefined,
    onStage: (stage) => history.replaceState(null, "", `#${stage}`),
});
