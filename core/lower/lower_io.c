// Input and output statements (specs/common.md, G12 and G13).
#include "core/base/conversion.h"
#include "core/lower/lowerer.h"
#include "runtime/input_buffer.h"
#include "runtime/unicode.h"

#include <assert.h>

static void push_text(Lowerer *l, const char *bytes, size_t length) {
    if (length > 0)
        push_value(l, ir_string(l->module, bytes, length));
}

static void push_formatted(Lowerer *l, const FormatPiece *piece) {
    RtFormat format = piece->format;
    const Expr *argument = piece->argument;
    if (conversion_is_bare(format) && format.conversion != 'f' && format.conversion != 'u') {
        push_text_of(l, argument);
        return;
    }
    Instr *value = lower_expr(l, argument);
    if (format.conversion == 's')
        value = lower_conversion(l, value, TYPE_STRING, argument->span);
    Instr *text = append(l, OP_FORMAT, IR_STR, site_of(l, argument->span), value, NULL);
    text->format = format;
    push_value(l, text);
}

static void push_plain(Lowerer *l, const Stmt *stmt) {
    const PrintRule *rule = rules_print(l->rules, stmt->io.keyword);
    const Expr *last_call = NULL;
    for (const Expr *argument = stmt->io.arguments; argument; argument = argument->next)
        last_call = argument->flags & EXPR_HAS_CALL ? argument : last_call;
    for (const Expr *argument = stmt->io.arguments; argument; argument = argument->next) {
        last_call = argument == last_call ? NULL : last_call;
        if (type_is_array(argument->type) && last_call)
            push_value(l, lower_argument(l, argument));  // That call might change it.
        else
            push_text_of(l, argument);
        if (argument->next)
            push_text(l, rule->between, strlen(rule->between));
    }
    push_text(l, rule->after, strlen(rule->after));
}

void lower_print(Lowerer *l, const Stmt *stmt) {
    uint32_t first = l->stack.count;
    if (!stmt->io.format)
        push_plain(l, stmt);
    for (const FormatPiece *piece = stmt->io.format; piece; piece = piece->next) {
        push_text(l, piece->text, piece->length);
        if (piece->argument)
            push_formatted(l, piece);
    }
    append_stacked(l, OP_PRINT, IR_VOID, site_of(l, stmt->span), first);
}

// The next character of a piece's text, from `*at` on, that is not white space. Or else "".
static Instr *next_literal_character(Lowerer *l, const FormatPiece *piece, uint32_t *at) {
    while (*at < piece->length && rt_is_space(piece->text[*at]))
        ++*at;
    uint32_t start = *at;
    while (*at < piece->length && (*at == start || rt_utf8_continues(piece->text[*at])))
        ++*at;
    return ir_string(l->module, piece->text + start, *at - start);
}

// `stop` is null for a plain read.
static void read_into(Lowerer *l, const Expr *target, Instr *stop) {
    Instr *index = lower_target_index(l, target);
    IrType type = lower_type(l, target->type);
    stop = type == IR_CHAR ? NULL : stop;
    Instr *value = append(l, stop ? OP_SCAN : OP_READ, type, site_of(l, target->span), stop, NULL);
    mark_read(l, value);
    store_in_target(l, target, index, value);
}

static bool has_comma(const FormatPiece *format) {
    for (const FormatPiece *piece = format; piece; piece = piece->next)
        if (piece->length > 0 && memchr(piece->text, ',', piece->length))
            return true;
    return false;
}

// White space in a format needs no instruction, since every read skips it anyway.
void lower_read(Lowerer *l, const Stmt *stmt) {
    assert(stmt->io.arguments);  // The format, if nothing else.
    for (const Expr *target = stmt->io.arguments; target && !stmt->io.format; target = target->next)
        read_into(l, target, NULL);
    bool commas_separate = has_comma(stmt->io.format);  // So none is a decimal comma.
    for (const FormatPiece *piece = stmt->io.format; piece; piece = piece->next) {
        uint32_t at = 0;
        for (Instr *literal; (literal = next_literal_character(l, piece, &at))->string;)
            append(l, OP_EXPECT, IR_VOID, site_of(l, stmt->io.arguments->span), literal, NULL);
        at = 0;
        if (piece->argument && piece->argument->type == TYPE_FLOAT && commas_separate)
            read_into(l, piece->argument, ir_string(l->module, ",", 1));
        else if (piece->argument)
            read_into(l, piece->argument, next_literal_character(l, piece->next, &at));
    }
}
