// The package.json that VS Code reads. The one beside this file only lists what the build needs.

/** @type {Record<string, string>} The commands that have a button. */
const ICONS = { run: "$(play)", stepThrough: "$(debug-step-over)" };
const COMMANDS = ["run", "stepThrough", "showStage", "translate", "explain"];

/**
 * @param {string} version
 * @param {import("./syntax.js").Language[]} languages
 */
export function manifest(version, languages) {
    const ids = languages.map(({ id }) => id);
    const when = `resourceLangId =~ /^(${ids.join("|")})$/ || resourceExtname in educ.pluginExtensions`;
    /** @type {(names: string[], group: string) => object[]} */
    const menu = (names, group) =>
        names.map((name, place) => ({ command: `educ.${name}`, when, group: `${group}@${place}` }));
    const scope = "machine-overridable";
    return {
        name: "educ",
        publisher: "educ",
        version,
        description: "%description%",
        categories: ["Programming Languages", "Education"],
        engines: { vscode: "^1.82.0" },
        main: "extension.js",
        l10n: "l10n",
        // A plug-in's files open as plain text.
        activationEvents: [...ids, "plaintext"].map((id) => `onLanguage:${id}`),
        capabilities: {
            untrustedWorkspaces: {
                supported: "limited",
                description: "%untrusted%",
                restrictedConfigurations: ["educ.path", "educ.plugins"],
            },
        },
        contributes: {
            languages: languages.map(({ id, title, extensions }) =>
                ({ id, aliases: [title], extensions, configuration: `languages/${id}.json` })),
            grammars: ids.map((id) =>
                ({ language: id, scopeName: `source.${id}`, path: `languages/${id}.tmLanguage.json` })),
            commands: COMMANDS.map((name) =>
                ({ command: `educ.${name}`, category: "educ", title: `%${name}%`, icon: ICONS[name] })),
            menus: {
                "commandPalette": menu(COMMANDS.filter((name) => name !== "explain"), "educ"),
                "editor/title": menu(Object.keys(ICONS), "navigation"),
                "editor/context": menu(COMMANDS, "educ"),
            },
            // An untrusted folder would draw a box around each accent.
            configurationDefaults: Object.fromEntries(ids.map((id) =>
                [`[${id}]`, { "editor.unicodeHighlight.nonBasicASCII": false }])),
            taskDefinitions: [{ type: "educ" }],
            configuration: {
                title: "educ",
                properties: {
                    "educ.path": { type: "string", default: "educ", scope, description: "%path%" },
                    "educ.plugins": {
                        type: "array", items: { type: "string" }, default: [], scope,
                        description: "%plugins%",
                    },
                },
            },
        },
    };
}
