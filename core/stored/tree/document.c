// The values of a JSON document, and errors that point at them.
#include "core/stored/tree/importer.h"

#include <errno.h>

static uint32_t end_of_token(const char *text, uint32_t at) {
    if (text[at] == '{' || text[at] == '[')
        return at + 1;
    if (text[at] != '"')
        return at + (uint32_t)strspn(text + at, "0123456789+-.Eaeflnrstu");
    for (at++; text[at] != '"'; at++)
        at += text[at] == '\\';
    return at + 1;
}

static uint32_t next_token(const char *text, uint32_t at) {
    while ((unsigned char)text[at] <= ' ' || strchr(",:]}", text[at]))
        at++;
    return at;
}

static _Noreturn void fail_at(Importer *r, Span span, Say say) {
    diag_error(r->parser.diagnostics, span, say);
    escape_now(&r->failure);
}

// cJSON would end the string there.
static bool has_nul(const char *text, Span string) {
    for (uint32_t at = string.start; at < string.end; at += text[at] == '\\' ? 2 : 1)
        if (text[at] == '\\' && strncmp(text + at, "\\u0000", strlen("\\u0000")) == 0)
            return true;
    return false;
}

// cJSON keeps no places, so this walks the text that it accepted in step with its values.
static uint32_t locate(Importer *r, uint32_t at, cJSON *value) {
    const char *text = r->document->text;
    if (value->string) {
        uint32_t key = next_token(text, at);
        at = end_of_token(text, key);
        if (has_nul(text, (Span){key, at}))
            fail_at(r, (Span){key + 1, at - 1}, SAY(MSG_AST_NUL_IN_KEY));
    }
    at = next_token(text, at);
    value->valueint = (int)at;
    at = end_of_token(text, at);
    for (cJSON *child = value->child; child; child = child->next)
        at = locate(r, at, child);
    return at;
}

// Goes through the text before `end`, where cJSON stopped. It takes a bad \u for a NUL, and does
// not say when it stops because of the depth.
static void check_escapes_and_depth(Importer *r, uint32_t end) {
    const char *text = r->document->text;
    uint32_t depth = 0;
    bool is_in_string = false;
    for (uint32_t at = 0; at <= end && text[at]; at++) {
        if (text[at] == '"') {
            is_in_string = !is_in_string;
        } else if (is_in_string && text[at] == '\\' && text[at + 1]) {
            uint32_t escape = at++;
            if (text[at] == 'u' && strspn(text + at + 1, "0123456789ABCDEFabcdef") < 4)
                fail_at(r, (Span){escape, at + 1}, SAY(MSG_AST_BAD_ESCAPE));
        } else if (!is_in_string && (text[at] == '}' || text[at] == ']')) {
            depth -= depth > 0;
        } else if (!is_in_string && (text[at] == '{' || text[at] == '[') &&
                   ++depth > CJSON_NESTING_LIMIT) {
            const char *limit = diag_number(r->parser.diagnostics, CJSON_NESTING_LIMIT);
            fail_at(r, (Span){at, at + 1}, SAY(MSG_AST_JSON_TOO_DEEP, limit));
        }
    }
}

void import_parse(Importer *r) {
    const Source *source = r->document;
    const char *end = source->text + strlen(source->text);
    errno = 0;
    if (end == source->text + source->length && strncmp(source->text, "\xEF\xBB\xBF", 3) != 0)
        r->root = cJSON_ParseWithLengthOpts(source->text, source->length + 1, &end, true);
    if (errno == ENOMEM)  // cJSON fails in the same way for lack of memory as for bad text.
        arena_require(r->parser.arena, r->root);
    uint32_t at = (uint32_t)(end - source->text);
    check_escapes_and_depth(r, at);
    if (!r->root) {
        while (at > 0 && (source->text[at] & 0xC0) == 0x80)
            at--;
        fail_at(r, span_at(at), SAY(MSG_AST_NOT_JSON));
    }
    locate(r, 0, r->root);
}

Span import_place(const Importer *r, Json value) {
    uint32_t start = (uint32_t)value->valueint, quotes = cJSON_IsString(value) ? 1 : 0;
    return (Span){start + quotes, end_of_token(r->document->text, start) - quotes};
}

static void write_path(Json from, Json to, Text *out) {
    while (from != to) {
        uint32_t index = 0;
        for (from = from->child; from->next && from->next->valueint <= to->valueint; index++)
            from = from->next;
        if (from->string)
            text_format(out, ".%s", from->string);
        else
            text_format(out, "[%u]", index);
    }
}

void import_fail(Importer *r, Json where, Say say) {
    enum { LONGEST = 200 };
    Text path = {.arena = r->parser.arena};
    text_char(&path, '$');
    write_path(r->root, where, &path);
    const char *text = text_string(&path);
    const char *tail = path.length > LONGEST ? strchr(text + path.length - LONGEST, '.') : NULL;
    diag_help(diag_error(r->parser.diagnostics, import_place(r, where), say),
              SAY(MSG_AST_PATH, tail ? string_format(path.arena, "$..%s", tail) : text));
    escape_now(&r->failure);
}

void import_expected(Importer *r, Json where, Say what) {
    import_fail(r, where, SAY(MSG_AST_EXPECTED, diag_phrase(r->parser.diagnostics, what)));
}

Json import_optional(Json object, const char *key) {
    Json value = cJSON_IsObject(object) ? cJSON_GetObjectItemCaseSensitive(object, key) : NULL;
    return cJSON_IsNull(value) ? NULL : value;
}

Json import_required(Importer *r, Json object, const char *key) {
    if (!cJSON_IsObject(object))
        import_expected(r, object, SAY(MSG_AST_AN_OBJECT));
    Json value = import_optional(object, key);
    if (!value)
        import_fail(r, object, SAY(MSG_AST_MISSING_KEY, key));
    return value;
}

Json import_list(Importer *r, Json object, const char *key) {
    Json list = import_optional(object, key);
    if (list && !cJSON_IsArray(list))
        import_expected(r, list, SAY(MSG_AST_A_LIST));
    return list ? list->child : NULL;
}

Json import_items(Importer *r, Json object, const char *key) {
    Json first = import_list(r, object, key);
    if (!first)
        import_expected(r, import_required(r, object, key), SAY(MSG_AST_SOME_ITEMS));
    return first;
}

const char *import_string(Importer *r, Json value) {
    if (!cJSON_IsString(value))
        import_expected(r, value, SAY(MSG_AST_A_STRING));
    if (has_nul(r->document->text, import_place(r, value)))
        import_expected(r, value, SAY(MSG_AST_NO_NUL));
    return value->valuestring;
}

bool import_flag(Importer *r, Json object, const char *key) {
    Json value = import_optional(object, key);
    if (value && !cJSON_IsBool(value))
        import_expected(r, value, SAY(MSG_VERBATIM, "`true` / `false`"));
    return cJSON_IsTrue(value);
}

uint32_t import_number(Importer *r, Json value, uint32_t least, uint32_t most) {
    const Diagnostics *list = r->parser.diagnostics;
    double number = value->valuedouble;
    if (!cJSON_IsNumber(value) || number < least || number > most || number != (uint32_t)number)
        import_expected(r, value,
                        SAY(MSG_IR_A_NUMBER, diag_number(list, least), diag_number(list, most)));
    return (uint32_t)number;
}

size_t import_choice(Importer *r, Json value, const char *const *choices, size_t count) {
    const char *text = import_string(r, value);
    for (size_t i = 0; i < count; i++)
        if (string_equal(text, choices[i]))
            return i;
    RtLocale locale = r->parser.diagnostics->locale;
    import_fail(
        r, value,
        SAY(MSG_AST_EXPECTED, message_list(r->parser.arena, locale, choices, count, MSG_OR)));
}
