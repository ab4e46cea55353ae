// What all nodes have: a kind, a place, and words in the listing.
#include "core/base/limits.h"
#include "core/stored/tree/importer.h"
#include "runtime/unicode.h"

Json import_resolve(Importer *r, Json value) {
    Json number = import_optional(value, "part");
    if (!number)
        return value;
    uint32_t index = import_number(r, number, 0, MAX_SOURCE_BYTES);
    Json part = index < r->parts.count ? r->parts.items[index] : NULL;
    if (!part)
        import_expected(r, number, SAY(MSG_AST_A_PART));
    r->parts.items[index] = NULL;
    return part;
}

static Claim read_claim(Importer *r, Json span) {
    uint32_t numbers[4] = {0};
    if (!cJSON_IsArray(span) || cJSON_GetArraySize(span) != COUNT_OF(numbers))
        import_expected(r, span, SAY(MSG_AST_A_SPAN));
    uint32_t *next = numbers;
    for (Json item = span->child; item; item = item->next)
        *next++ = import_number(r, item, 1, MAX_SOURCE_BYTES + 1);
    if (numbers[2] < numbers[0] || (numbers[2] == numbers[0] && numbers[3] < numbers[1]))
        import_expected(r, span, SAY(MSG_AST_A_SPAN));
    return (Claim){{numbers[0], numbers[1]}, {numbers[2], numbers[3]}};
}

Node import_open(Importer *r, Json value) {
    Node node = {.json = import_resolve(r, value),
                 .start = (uint32_t)r->listing.length,
                 .outer_claim = r->claim};
    Json kind = import_optional(node.json, "kind"), span = import_optional(node.json, "span");
    node.kind = kind ? import_string(r, kind) : "";
    node.claim = r->claim = span ? read_claim(r, span) : r->claim;
    return node;
}

Span import_close(Importer *r, const Node *node) {
    Span listed = {node->start, (uint32_t)r->listing.length};
    Json kind = import_optional(node->json, "kind"), name = import_optional(node->json, "name");
    Span place = import_place(r, name ? name : kind ? kind : node->json);
    NodeOrigin *last = r->origins->all.count > 0 ? &VEC_LAST(r->origins->all) : NULL;
    if (last && last->listed.start == listed.start && last->listed.end == listed.end)
        last->claim = node->claim;  // The node is that one word.
    VEC_PUSH(r->parser.arena, r->origins->all, (NodeOrigin){listed, place, node->claim, false});
    r->claim = node->outer_claim;
    return listed;
}

void import_require_kind(Importer *r, const Node *node, const char *kind) {
    import_choice(r, import_required(r, node->json, "kind"), &kind, 1);
}

void import_require_feature(Importer *r, Json where, bool exists, const char *what) {
    if (!exists)
        import_fail(r, where, SAY(MSG_AST_LACKS, r->parser.language->title, what));
}

Token import_write(Importer *r, TokenKind kind, const char *text) {
    uint32_t start = (uint32_t)r->listing.length;
    for (; *text; text++)  // Decoding the listing must move nothing.
        text_char(&r->listing, *text == '\r' ? ' ' : *text);
    return (Token){.kind = kind, .span = {start, (uint32_t)r->listing.length}};
}

void import_word(Importer *r, Token token, Json value, Position from, uint32_t offset) {
    from.column += offset;
    Position to = from;
    to.column += (uint32_t)rt_utf8_count(text_string(&r->listing) + token.span.start,
                                         token.span.end - token.span.start);
    VEC_PUSH(r->parser.arena, r->origins->all,
             (NodeOrigin){token.span, import_place(r, value), {from, to}, true});
}

Token import_keyword(Importer *r, const Node *node, TokenKind kind) {
    const char *spelling = language_spelling(r->parser.language, kind);
    import_require_feature(r, node->json, spelling != NULL, node->kind);
    Token token = import_write(r, kind, spelling);
    import_word(r, token, import_required(r, node->json, "kind"), node->claim.from, 0);
    return token;
}

static bool is_name(const char *text) {
    for (const char *at = text; *at; at++) {
        bool is_letter = (*at | ' ') >= 'a' && (*at | ' ') <= 'z';
        bool may_follow = (*at >= '0' && *at <= '9') || *at == '-';
        if (!is_letter && *at != '_' && (unsigned char)*at < 0x80 && !(may_follow && at > text))
            return false;
    }
    return *text && rt_utf8_is_valid(text, strlen(text));
}

Token import_name(Importer *r, const Node *node, bool is_first, uint32_t offset) {
    Json value = import_required(r, node->json, "name");
    const char *text = import_string(r, value);
    if (!is_name(text))
        import_expected(r, value, SAY(MSG_IR_A_NAME));
    Token token = import_write(r, TOKEN_NAME, text);
    token.name = parser_name(&r->parser, text, (uint32_t)strlen(text));
    token.name->mentions++;
    import_word(r, token, value, node->claim.from, offset);
    VEC_LAST(r->origins->all).is_word = is_first;
    return token;
}

ASSERT_ENUM_ORDER(TYPE_VOID, TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);

Type import_type(Importer *r, Json value) {
    static const char *const names[] = {"void",   "bool",   "char",  "int",     "float",   "string",
                                        "bool[]", "char[]", "int[]", "float[]", "string[]"};
    const Language *language = r->parser.language;
    size_t choice = import_choice(r, value, names, COUNT_OF(names));
    Type type = (Type)(choice < TYPE_STRING ? TYPE_VOID + choice
                                            : (TYPE_BOOL + choice - TYPE_STRING) | TYPE_ARRAY);
    import_require_feature(r, value,
                           (type == TYPE_VOID || language_has_type(language, type_element(type))) &&
                               (!type_is_array(type) || language->rules.arrays != ARRAYS_NONE),
                           names[choice]);
    return type;
}
