// Bytes as text, and the browser's own compression.

/** @param {string} text Base64, in either alphabet. Throws if it is not. */
export function fromBase64(text) {
    const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return bytes;
}

/** @param {Uint8Array} bytes */
export function toBase64Url(bytes) {
    const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * Null if more than `limit` bytes come out. It stops reading there, so a small input cannot fill the memory.
 * @param {BlobPart} input
 * @param {CompressionStream | DecompressionStream} filter
 */
export async function filtered(input, filter, limit = Infinity) {
    const reader = new Blob([input]).stream().pipeThrough(filter).getReader();
    const chunks = [];
    for (let size = 0, next; !(next = await reader.read()).done;) {
        if ((size += next.value.length) > limit) return reader.cancel().then(() => null);
        chunks.push(next.value);
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** @param {string} packed What build.js has gzipped. */
export async function unzipped(packed) {
    return /** @type {Uint8Array<ArrayBuffer>} */ (
        await filtered(fromBase64(packed), new DecompressionStream("gzip")));
}
