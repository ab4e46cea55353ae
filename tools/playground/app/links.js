// A program in the fragment of an address, as specs/playground.md defines it.
import { filtered, fromBase64, toBase64Url } from "./packing.js";

export const MAX_LINK_BYTES = 500_000;

/** @typedef {Pick<Draft, "language" | "name" | "text" | "input" | "rules">} Shared */

export class LinkError extends Error {
    /** @param {"linkDamaged" | "linkHuge" | "linkNewer"} phrase */
    constructor(phrase) {
        super(phrase);
        this.phrase = phrase;
    }
}

/**
 * Not URLSearchParams, which hides damage and makes a space of every plus.
 * @param {string} fragment
 */
function fieldsOf(fragment) {
    // Only a form's encoding writes a space as a plus, and it never writes %20.
    const plus = /%20| /.test(fragment) ? "+" : " ";
    /** @type {Map<string, string>} */
    const fields = new Map();
    for (const field of fragment.replace(/^#/, "").split("&")) {
        const [key, ...rest] = field.split("=");
        fields.set(key, decodeURIComponent(rest.join("=").replaceAll("+", plus)));
    }
    return fields;
}

/** @param {string} packed */
async function unpack(packed) {
    const bytes = await filtered(fromBase64(packed), new DecompressionStream("deflate"), MAX_LINK_BYTES);
    if (!bytes) throw new LinkError("linkHuge");
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
}

/**
 * @param {Record<string, unknown>} fields
 * @returns {Shared}
 */
function sharedOf({ lang, code, stdin = "", name = "", with: changed = "" }) {
    if (typeof lang !== "string" || typeof code !== "string" || typeof stdin !== "string" ||
        typeof name !== "string" || typeof changed !== "string") throw new LinkError("linkDamaged");
    if (new Blob([code, stdin, name, changed]).size > MAX_LINK_BYTES) throw new LinkError("linkHuge");
    const rules = Object.fromEntries(changed.split(",").filter(Boolean).map((rule) => rule.split("=")));
    return { language: lang.toLowerCase(), text: code, input: stdin, name, rules };
}

/** @param {string} fragment */
export const isLink = (fragment) => /(^#|&)(v|z|lang|code)=/.test(fragment);

/**
 * Throws a LinkError.
 * @param {string} fragment
 */
export async function readLink(fragment) {
    try {
        const fields = fieldsOf(fragment);
        const version = fields.get("v") ?? "1";
        if (version !== "1") throw new LinkError(Number(version) > 1 ? "linkNewer" : "linkDamaged");
        const packed = fields.get("z");
        return sharedOf(packed === undefined ? Object.fromEntries(fields) : await unpack(packed));
    } catch (error) {
        throw error instanceof LinkError ? error : new LinkError("linkDamaged");
    }
}

/** @param {Record<string, string>} rules */
export const ruleList = (rules) => Object.entries(rules).map((rule) => rule.join("="));

/**
 * Throws a LinkError, rather than make a link that would not open.
 * @param {Shared} program
 */
export async function writeLink({ language, text, input, name, rules }) {
    const json = JSON.stringify({ lang: language, code: text, stdin: input || undefined,
                                  name: name || undefined, with: ruleList(rules).join() || undefined });
    const bytes = new Blob([json]).size > MAX_LINK_BYTES ? null
        : await filtered(json, new CompressionStream("deflate"));
    if (!bytes) throw new LinkError("linkHuge");
    return `#v=1&z=${toBase64Url(bytes)}`;
}
