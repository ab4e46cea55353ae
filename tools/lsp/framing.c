#include "tools/lsp/framing.h"

#include <strings.h>

enum { MOST_MEBIBYTES = 64, MOST_BODY_BYTES = MOST_MEBIBYTES << 20, KEPT_OF_LINE = 256 };

static void write_all(LspMessages messages, Text *out) {
    VEC_EACH (Bytes, message, messages) {
        text_add(out, "Content-Length: ");
        text_int(out, (RtInt)message.size);
        text_add(out, "\r\n\r\n");
        text_bytes(out, message.data, message.size);
    }
}

// Whether the line ends with a Content-Length. What a bad message left over may come before it.
static bool read_length(const char *line, size_t *length) {
    static const char name[] = "Content-Length";
    size_t size = strlen(name);
    const char *colon = strrchr(line, ':');
    if (!colon || (size_t)(colon - line) < size || strncasecmp(colon - size, name, size) != 0)
        return false;
    const char *digits = colon + 1 + strspn(colon + 1, " \t");
    const char *end = digits + strspn(digits, "0123456789");
    if (end == digits || end[strspn(end, " \t")])
        return false;
    for (*length = 0; digits < end && *length <= MOST_BODY_BYTES; digits++)
        *length = *length * 10 + (size_t)(*digits - '0');
    return true;
}

static void end_header(LspStream *stream, Text *out) {
    stream->is_in_body = stream->has_length && stream->length <= MOST_BODY_BYTES;
    if (stream->has_length && !stream->is_in_body) {
        const char *most = string_format(out->arena, "%d", MOST_MEBIBYTES);
        write_all(lsp_reject(stream->server, SAY(MSG_LSP_TOO_LARGE, most)), out);
    } else if (!stream->has_length && !stream->is_lost) {
        write_all(lsp_reject(stream->server, SAY(MSG_LSP_NO_LENGTH)), out);
    }
    stream->is_lost = !stream->is_in_body;
    stream->has_header = stream->has_length = false;
}

static void take_header_byte(LspStream *stream, char byte, Text *out) {
    Text *line = &stream->held;
    if (byte == '\n') {
        if (line->length > 0) {
            stream->has_header = true;
            stream->has_length |= read_length(text_string(line), &stream->length);
        } else if (stream->has_header) {
            end_header(stream, out);
        }
        line->length = 0;
    } else if (byte && byte != '\r') {
        if (line->length == (size_t)2 * KEPT_OF_LINE) {
            memcpy(line->bytes, line->bytes + KEPT_OF_LINE, KEPT_OF_LINE);
            line->length = KEPT_OF_LINE;
        }
        text_char(line, byte);
    }
}

bool lsp_stream_feed(LspStream *stream, Bytes bytes, Text *out) {
    Text *body = &stream->held;
    for (size_t at = 0; at < bytes.size;) {
        if (stream->is_in_body) {
            size_t wanted = stream->length - body->length, left = bytes.size - at;
            size_t taken = wanted < left ? wanted : left;
            text_bytes(body, bytes.data + at, taken);
            at += taken;
        } else {
            take_header_byte(stream, bytes.data[at++], out);
        }
        if (!stream->is_in_body || body->length < stream->length)
            continue;
        write_all(lsp_receive(stream->server, bytes_of_text(body)), out);
        body->length = 0;
        stream->is_in_body = false;
        LspState state = lsp_state(stream->server);
        if (state == LSP_ENDED || state == LSP_ABANDONED)
            return false;
    }
    return true;
}
