// Expressions. Their types and implicit conversions are left for the checker to find again.
#include "core/base/limits.h"
#include "core/stored/tree/importer.h"
#include "runtime/arith.h"
#include "runtime/number.h"
#include "runtime/unicode.h"

ASSERT_ENUM_ORDER(EXPR_BOOL, EXPR_CHAR, EXPR_INT, EXPR_FLOAT, EXPR_STRING, EXPR_ARRAY, EXPR_NAME,
                  EXPR_INDEX, EXPR_CALL, EXPR_UNARY, EXPR_BINARY, EXPR_CAST, EXPR_CONVERT,
                  EXPR_DECIMALS);

// In the order of ExprKind, from EXPR_BOOL.
static const char *const kinds[] = {"bool",   "char", "int",     "float",   "string",
                                    "array",  "name", "index",   "call",    "unary",
                                    "binary", "cast", "convert", "decimals"};

ASSERT_ENUM_ORDER(TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE, TOKEN_QUOTIENT,
                  TOKEN_REMAINDER, TOKEN_POWER, TOKEN_CONCAT, TOKEN_BIT_AND, TOKEN_BIT_OR,
                  TOKEN_BIT_XOR);
ASSERT_ENUM_ORDER(TOKEN_BIT_XOR, TOKEN_SHIFT_LEFT, TOKEN_SHIFT_RIGHT, TOKEN_EQUAL, TOKEN_NOT_EQUAL,
                  TOKEN_LESS, TOKEN_LESS_EQUAL, TOKEN_GREATER, TOKEN_GREATER_EQUAL, TOKEN_AND,
                  TOKEN_OR);

// In the order of their tokens, from TOKEN_PLUS.
static const char *const operators[] = {
    "plus",      "minus",   "times",      "divide",  "quotient",      "remainder",   "power",
    "concat",    "bit_and", "bit_or",     "bit_xor", "shift_left",    "shift_right", "equal",
    "not_equal", "less",    "less_equal", "greater", "greater_equal", "and",         "or"};

static Expr *read_expression(Importer *r, Json value, Claim *claim);

static Expr *child(Importer *r, const Node *node, const char *key) {
    return import_expression(r, import_required(r, node->json, key));
}

// The text of a number, whether it is written as a string or not.
static const char *read_digits(Importer *r, Json value, unsigned form) {
    const char *text = cJSON_IsNumber(value) ? source_slice(r->document, import_place(r, value))
                                             : import_string(r, value);
    const char *digits = text + (*text == '-');
    if (*digits < '0' || *digits > '9' ||
        rt_number_length(digits, strlen(digits), form) != strlen(digits))
        import_expected(r, value, SAY(MSG_AST_DIGITS));
    return arena_copy(r->parser.arena, text, strlen(text));
}

static const char *read_int(Importer *r, Json value, Expr *literal) {
    const char *text = read_digits(r, value, 0);
    literal->flags = *text == '-' ? EXPR_NEGATIVE : 0;
    for (const char *digit = text + (*text == '-'); *digit; digit++)
        literal->magnitude = literal->magnitude > (RtBits)RT_MAX(64) / 10
                                 ? ~0ULL
                                 : literal->magnitude * 10 + (RtBits)(*digit - '0');
    return text;
}

static const char *read_float(Importer *r, Json value, Expr *literal) {
    const char *text = literal->real.digits =
        read_digits(r, value, RT_WITH_POINT | RT_WITH_EXPONENT);
    rt_parse_float(text, strlen(text), r->parser.language->rules.float_bits, &literal->real.value);
    return text;
}

static const char *quoted(Arena *arena, const Text *text, char quote) {
    static const char meanings[] = "\n\t\r\\", letters[] = "ntr\\";
    bool is_valid = rt_utf8_is_valid(text->bytes, text->length);
    Text out = {.arena = arena};
    text_char(&out, quote);
    for (size_t i = 0; i < text->length; i++) {
        char c = text->bytes[i];
        const char *special = c ? strchr(meanings, c) : NULL;
        if (special || c == quote)
            text_format(&out, "\\%c", special ? letters[special - meanings] : c);
        else
            text_bytes(&out, c && (is_valid || !(c & 0x80)) ? &c : "?", 1);
    }
    text_char(&out, quote);
    return text_string(&out);
}

static const char *read_text(Importer *r, const Node *node, Expr *literal) {
    Text text = {.arena = r->parser.arena};
    Json bytes = import_list(r, node->json, "bytes");
    if (!bytes)
        text_add(&text, import_string(r, import_required(r, node->json, "value")));
    for (; bytes; bytes = bytes->next)
        text_char(&text, (char)import_number(r, bytes, 0, UINT8_MAX));
    const char *value = text_string(&text);
    bool is_char = literal->kind == EXPR_CHAR;
    if (is_char &&
        (text.length != 1 || (*value & 0x80 && !r->parser.language->rules.chars_are_bytes)))
        import_expected(r, node->json, SAY(MSG_AST_A_CHARACTER));
    if (import_flag(r, node->json, "flexible") && text.length <= 1 && !(*value & 0x80)) {
        literal->flags = EXPR_FLEXIBLE;
        literal->kind = text.length == 1 ? EXPR_CHAR : EXPR_STRING;
    }
    if (literal->kind == EXPR_CHAR) {
        literal->magnitude = (unsigned char)*value;
    } else {
        literal->string.bytes = value;
        literal->string.length = (uint32_t)text.length;
    }
    return quoted(text.arena, &text, is_char ? '\'' : '"');
}

// A label has the literal as the program spelled it, between the kind and the type.
static const char *spelling_in_label(Importer *r, const Node *node, const char *otherwise) {
    Json value = import_optional(node->json, "label");
    const char *label = cJSON_IsString(value) ? value->valuestring : "";
    const char *start = strchr(label, ' '), *end = strrchr(label, ':');
    if (!start || !end || end < start + 3 || end[-1] != ' ' || strchr(label, '\n') ||
        !rt_utf8_is_valid(label, strlen(label)))
        return otherwise;
    return arena_copy(r->parser.arena, start + 1, (size_t)(end - start - 2));
}

ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);

static Expr *read_literal(Importer *r, const Node *node, ExprKind kind, uint32_t offset) {
    Expr *literal = ast_new_expr(r->parser.arena, kind, span_at(0));
    const char *text;
    if (kind == EXPR_BOOL) {
        import_required(r, node->json, "value");
        literal->magnitude = import_flag(r, node->json, "value");
        text = language_spelling(r->parser.language, literal->magnitude ? TOKEN_TRUE : TOKEN_FALSE);
        import_require_feature(r, node->json, text != NULL, node->kind);
    } else if (kind == EXPR_INT || kind == EXPR_FLOAT) {
        Json value = import_required(r, node->json, "value");
        text = (kind == EXPR_INT ? read_int : read_float)(r, value, literal);
    } else {
        text = read_text(r, node, literal);
    }
    literal->type = (Type)(TYPE_BOOL + literal->kind - EXPR_BOOL);
    Token token = import_write(r, TOKEN_INT_LITERAL,
                               kind == EXPR_INT ? text : spelling_in_label(r, node, text));
    import_word(r, token, import_required(r, node->json, "kind"), node->claim.from, offset);
    literal->span = literal->focus = token.span;
    return literal;
}

static Token write_operator(Importer *r, Json value, TokenKind kind) {
    const char *spelling = language_spelling(r->parser.language, kind);
    import_require_feature(r, value, spelling != NULL, value->valuestring);
    return import_write(r, kind, spelling);
}

// A document has no place for the operator, which is taken to be midway between its operands.
static Expr *read_operation(Importer *r, const Node *node, Expr *left, Claim before, size_t most) {
    Json name = import_required(r, node->json, "operator");
    import_write(r, TOKEN_EOF, " ");
    Token op =
        write_operator(r, name, (TokenKind)(TOKEN_PLUS + import_choice(r, name, operators, most)));
    import_write(r, TOKEN_EOF, " ");
    Claim after;
    Expr *right = read_expression(r, import_required(r, node->json, "right"), &after);
    uint32_t end = before.to.column + op.span.end - op.span.start;
    bool has_gap = after.from.line == before.to.line && after.from.column >= end;
    import_word(r, op, name, before.to, has_gap ? (after.from.column - end) / 2 : 1);
    return ast_binary(&r->parser, left, op, right);
}

static Expr *read_unary(Importer *r, const Node *node, uint32_t offset) {
    static const char *const names[] = {"minus", "plus", "not"};
    Json name = import_required(r, node->json, "operator");
    static const TokenKind tokens[] = {TOKEN_MINUS, TOKEN_PLUS, TOKEN_NOT};
    Token op = write_operator(r, name, tokens[import_choice(r, name, names, COUNT_OF(names))]);
    import_word(r, op, name, node->claim.from, offset);
    import_write(r, TOKEN_EOF, op.span.end - op.span.start > 1 ? " " : "");
    return ast_unary(&r->parser, op, child(r, node, "operand"));
}

ASSERT_ENUM_ORDER(TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING);

static Expr *read_cast(Importer *r, const Node *node, uint32_t offset) {
    const Language *language = r->parser.language;
    Json name = import_required(r, node->json, "type");
    Type type = import_type(r, name);
    bool exists = type != TYPE_VOID && !type_is_array(type);
    import_require_feature(r, name, exists,
                           string_format(r->parser.arena, "cast: %s", name->valuestring));
    TokenKind kind = (TokenKind)(TOKEN_TO_BOOL + type - TYPE_BOOL);
    const char *function = language_spelling(language, kind);
    Token token = import_write(
        r, kind, function ? function : language_type_name(r->parser.arena, language, type));
    import_word(r, token, name, node->claim.from, offset + !function);
    import_write(r, TOKEN_LPAREN, "(");
    Expr *operand = child(r, node, "operand");
    return ast_conversion(&r->parser, token, operand, import_write(r, TOKEN_RPAREN, ")"));
}

static Expr *read_decimals(Importer *r, const Node *node) {
    enum { MOST_DECIMALS = 9 };
    Token token = import_keyword(r, node, TOKEN_DECIMALS);
    import_write(r, TOKEN_LPAREN, "(");
    Expr *operand = child(r, node, "operand");
    Expr *expr = ast_decimals(&r->parser, token, operand, import_write(r, TOKEN_RPAREN, ")"));
    expr->decimals =
        (int)import_number(r, import_required(r, node->json, "decimals"), 0, MOST_DECIMALS);
    return expr;
}

// `offset` is how far into the node's span its first word is.
static Expr *read_form(Importer *r, const Node *node, ExprKind kind, uint32_t offset) {
    Parser *p = &r->parser;
    if (kind == EXPR_ARRAY || kind == EXPR_INDEX)
        import_require_feature(r, node->json, p->language->rules.arrays != ARRAYS_NONE, node->kind);
    switch (kind) {
    case EXPR_NAME: return ast_name(p, import_name(r, node, true, offset));
    case EXPR_ARRAY: {
        Token open = import_write(r, TOKEN_LBRACKET, "[");
        Exprs items =
            import_expressions(r, import_list(r, node->json, "elements"), import_expression);
        return ast_array(p, open, items, import_write(r, TOKEN_RBRACKET, "]"));
    }
    case EXPR_INDEX: {
        Expr *array = child(r, node, "array");
        import_write(r, TOKEN_LBRACKET, "[");
        Expr *index = child(r, node, "index");
        return ast_index(p, array, index, import_write(r, TOKEN_RBRACKET, "]"));
    }
    case EXPR_CALL: {
        Token name = import_name(r, node, true, offset);
        import_write(r, TOKEN_LPAREN, "(");
        Exprs items =
            import_expressions(r, import_list(r, node->json, "arguments"), import_expression);
        return ast_call(p, name, items, import_write(r, TOKEN_RPAREN, ")"));
    }
    case EXPR_BINARY: {
        Claim claim;
        Expr *left = read_expression(r, import_required(r, node->json, "left"), &claim);
        return read_operation(r, node, left, claim, COUNT_OF(operators));
    }
    case EXPR_UNARY: return read_unary(r, node, offset);
    case EXPR_CAST: return read_cast(r, node, offset);
    case EXPR_DECIMALS: return read_decimals(r, node);
    default: return read_literal(r, node, kind, offset);
    }
}

static Node open_unconverted(Importer *r, Json value) {
    Node node = import_open(r, value);
    while (string_equal(node.kind, "convert")) {
        Claim outer = node.outer_claim;
        node = import_open(r, import_required(r, node.json, "operand"));
        node.outer_claim = outer;
    }
    return node;
}

static Expr *read_expression(Importer *r, Json value, Claim *claim) {
    Node node = open_unconverted(r, value);
    if (++r->height > MAX_EXPRESSION_HEIGHT)
        import_fail(r, node.json, SAY(MSG_AST_TOO_DEEP));
    size_t kind = import_choice(r, import_required(r, node.json, "kind"), kinds, COUNT_OF(kinds));
    bool is_grouped = import_flag(r, node.json, "parenthesised");
    Token open = import_write(r, TOKEN_LPAREN, is_grouped ? "(" : "");
    Expr *expr = read_form(r, &node, (ExprKind)(EXPR_BOOL + kind), is_grouped);
    if (is_grouped)
        ast_group(open, expr, import_write(r, TOKEN_RPAREN, ")"));
    import_close(r, &node);
    r->height--;
    *claim = node.claim;
    return expr;
}

Expr *import_expression(Importer *r, Json value) {
    return value ? read_expression(r, value, &(Claim){0}) : NULL;
}

Exprs import_expressions(Importer *r, Json first, Expr *(*read)(Importer *, Json)) {
    Exprs list = NO_EXPRS;
    for (Json item = first; item; item = item->next) {
        import_write(r, TOKEN_COMMA, item == first ? "" : ", ");
        list = exprs_add(list, read(r, item));
    }
    return list;
}

Expr *import_target(Importer *r, Json value) {
    Expr *target = read_expression(r, value, &(Claim){0});
    if ((target->kind == EXPR_INDEX ? target->left : target)->kind != EXPR_NAME)
        import_expected(r, value, SAY(MSG_AST_A_TARGET));
    return target;
}

Expr *import_compound(Importer *r, Json value, Expr *target, Claim target_claim) {
    enum { COMPOUND_OPERATORS = TOKEN_DIVIDE - TOKEN_PLUS + 1 };
    Node node = open_unconverted(r, value);
    import_require_kind(r, &node, "binary");
    node.start = target->span.start;
    Expr *expr = read_operation(r, &node, target, target_claim, COMPOUND_OPERATORS);
    import_close(r, &node);
    return expr;
}
