/** The ids of the languages that the extension colours. build.js fills it in. */
declare const BUILT_IN_LANGUAGES: string[];
