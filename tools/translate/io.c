// Output: a statement is taken apart into the pieces that it prints, and written again in the
// target's way.
#include "core/base/conversion.h"
#include "tools/translate/translator.h"

typedef struct OutputPiece {
    Expr *value;
    RtFormat format;  // Without a conversion, it is printed plainly.
} OutputPiece;

typedef VEC(OutputPiece) OutputPieces;

typedef struct Output {
    bool leaves_lines_open;
    VEC(OutputPieces) taken;  // Of each print, in source order.
    uint32_t written;
} Output;

static bool has_strings(const Translator *t) {
    return language_has_type(t->target, TYPE_STRING);
}

static bool can_leave_line_open(const Translator *t) {
    return !*t->to->print.after || t->to->formats.d;
}

static bool is_text(OutputPiece piece) {
    return piece.value->kind == EXPR_STRING && !piece.format.conversion;
}

static const char *text_in(Translator *t, const Expr *literal) {
    return arena_copy(t->arena, literal->string.bytes, literal->string.length);
}

static void add_text(Translator *t, OutputPieces *pieces, const char *text) {
    if (pieces->count > 0 && is_text(VEC_LAST(*pieces)))
        text = string_format(t->arena, "%s%s", text_in(t, VEC_POP(*pieces).value), text);
    if (*text)
        VEC_PUSH(t->arena, *pieces, (OutputPiece){.value = make_text(t, text)});
}

ASSERT_ENUM_ORDER(EXPR_CAST, EXPR_CONVERT, EXPR_DECIMALS);

// `is_own` if the value is still the source's, and has not been through text_of.
static void add_value(Translator *t, OutputPieces *pieces, const Expr *value, bool is_own) {
    if (value->kind == EXPR_BINARY && value->type == TYPE_STRING) {
        add_value(t, pieces, value->left, !has_strings(t));
        add_value(t, pieces, value->right, !has_strings(t));
    } else if (value->kind == EXPR_STRING) {
        add_text(t, pieces, text_in(t, value));
    } else if (value->kind == EXPR_CHAR) {
        add_text(t, pieces, string_format(t->arena, "%c", (int)value->magnitude));
    } else if (value->kind == EXPR_BOOL && is_own) {
        add_text(t, pieces, value->magnitude ? t->from->true_text : t->from->false_text);
    } else if (!has_strings(t) && value->kind == EXPR_DECIMALS) {
        note(t, value->span, MSG_DECIMALS_DIFFER, "", "");
        RtFormat format = {.conversion = 'f', .precision = (short)value->decimals};
        VEC_PUSH(t->arena, *pieces, (OutputPiece){take(t, value->operand), format});
    } else if (!has_strings(t) && value->type == TYPE_STRING && value->kind >= EXPR_CAST) {
        add_value(t, pieces, value->operand, true);
    } else if (is_own && value->type == TYPE_FLOAT && t->from->float_text == RT_FLOAT_FIXED &&
               t->to->formats.f) {
        VEC_PUSH(t->arena, *pieces,
                 (OutputPiece){take(t, value), {.conversion = 'f', .precision = -1}});
    } else {
        bool stays = !is_own || (value->type == TYPE_BOOL && !has_strings(t));
        VEC_PUSH(t->arena, *pieces,
                 (OutputPiece){.value = stays ? take(t, value) : text_of(t, value)});
    }
}

static bool target_formats(const Translator *t, RtFormat format, Type type) {
    const FormatRule *rule = &t->to->formats;
    switch (format.conversion) {
    case 'd': return type_in(type, rule->d);
    case 'u': return type_in(type, rule->u);
    case 'c': return type_in(type, rule->c);
    case 'f': return type_in(type, rule->f);
    default: return type_in(type, rule->s);
    }
}

static void add_formatted(Translator *t, OutputPieces *pieces, const Expr *value, RtFormat format) {
    if (format.conversion == 'u' && !t->to->formats.u) {
        if (range_of(t, value).low < 0)
            note(t, value->span, MSG_FORMAT_DROPPED, "%u", "");
        format.conversion = 'd';
    }
    if (conversion_is_bare(format) && format.conversion != 'f' && format.conversion != 'u') {
        add_value(t, pieces, value, true);
        return;
    }
    bool is_literal = value->kind == EXPR_STRING && format.precision < 0 && !t->to->formats.s;
    if (is_literal || (value->kind == EXPR_CHAR && format.conversion == 'c')) {
        const char *text = is_literal ? text_in(t, value) : (char[]){(char)value->magnitude, 0};
        add_text(t, pieces,
                 string_format(t->arena, "%*s", format.left ? -format.width : format.width, text));
        return;
    }
    if (target_formats(t, format, value->type)) {
        VEC_PUSH(
            t->arena, *pieces,
            (OutputPiece){format.conversion == 's' ? text_of(t, value) : take(t, value), format});
        return;
    }
    if (format.conversion == 'd' && format.precision < 0) {
        Helper helper = {format.zeros && !format.left ? "withZeros" : "padded",
                         .why = MSG_WHY_FORMAT};
        Expr *width = make_int(t, format.left ? -format.width : format.width);
        add_value(t, pieces, call_helper(t, helper, value, width), true);
        return;
    }
    if (format.conversion != 'f' || format.zeros) {
        Text written = {.arena = t->arena};
        conversion_write(&written, format);
        note(t, value->span, MSG_FORMAT_DROPPED, text_string(&written), "");
    }
    if (format.conversion == 'f')
        value = rounded_text(t, value, format);
    add_value(t, pieces, value, true);
}

static void add_statement(Translator *t, OutputPieces *pieces, const Stmt *stmt) {
    const PrintRule *rule = rules_print(t->from, stmt->io.keyword);
    const Expr *argument = stmt->io.arguments;
    for (const FormatPiece *piece = stmt->io.format; piece; piece = piece->next) {
        add_text(t, pieces, arena_copy(t->arena, piece->text, piece->length));
        argument = argument ? argument->next : NULL;
        if (argument)
            add_formatted(t, pieces, argument, piece->format);
    }
    if (stmt->io.format)
        return;
    for (; argument; argument = argument->next) {
        add_value(t, pieces, argument, true);
        add_text(t, pieces, argument->next ? rule->between : "");
    }
    add_text(t, pieces, rule->after);
}

static bool spells_differently(const Translator *t, Type type) {
    return type_element(type) == TYPE_BOOL && !string_equal(t->from->true_text, t->to->true_text);
}

// Whether a helper may have to spell the array out, since it cannot be printed by itself.
bool array_needs_text(const Translator *t, const Stmt *print, const Expr *array) {
    bool is_alone = !print->io.arguments->next && *rules_print(t->from, print->io.keyword)->after;
    return spells_differently(t, array->type) || (*t->to->print.after && !is_alone);
}

static bool drop_line_end(Translator *t, OutputPieces *pieces) {
    if (pieces->count == 0 || !is_text(VEC_LAST(*pieces)))
        return false;
    const Expr *last = VEC_LAST(*pieces).value;
    if (last->string.bytes[last->string.length - 1] != '\n')
        return false;
    pieces->count--;
    add_text(t, pieces, arena_copy(t->arena, last->string.bytes, last->string.length - 1));
    return true;
}

static Expr *joined(Translator *t, OutputPieces pieces) {
    Expr *text = NULL;
    VEC_EACH (OutputPiece, piece, pieces)
        text = text ? join_text(t, text, piece.value) : piece.value;
    return text ? text : make_text(t, "");
}

static char conversion_for(Type type) {
    return type == TYPE_INT || type == TYPE_BOOL ? 'd' : type == TYPE_CHAR ? 'c' : 's';
}

static void put_formatted(Translator *t, OutputPieces pieces, Stmts *out) {
    Text format = {.arena = t->arena};
    Exprs arguments = exprs_add(NO_EXPRS, make_text(t, ""));
    VEC_EACH (OutputPiece, piece, pieces) {
        if (is_text(piece) && pieces.count > 1) {
            for (const char *c = text_in(t, piece.value); *c; c++)
                text_repeat(&format, *c, *c == '%' ? 2 : 1);
            continue;
        }
        Type type = piece.value->type;
        if (!piece.format.conversion)
            piece.format = (RtFormat){.conversion = conversion_for(type), .precision = -1};
        if (type == TYPE_BOOL && has_strings(t))
            piece.format.conversion = 's';
        if (type == TYPE_FLOAT && !has_strings(t))
            piece.format.conversion = 'f';
        if (type == TYPE_STRING && !has_strings(t))
            refuse_construct(t, piece.value->span, MSG_TEXT_VALUES);
        conversion_write(&format, piece.format);
        arguments = exprs_add(arguments, piece.value);
    }
    replace(arguments.first, make_text(t, text_string(&format)));
    put(out, make_print(t, TOKEN_PRINT, arguments.first));
}

static void put_pieces(Translator *t, OutputPieces pieces, Stmts *out) {
    const Output *output = t->pass;
    bool is_formatted = false;
    VEC_EACH (OutputPiece, piece, pieces)
        is_formatted |= piece.format.conversion != 0;
    if (pieces.count == 0)
        return;
    TokenKind ending = *t->to->print.after ? TOKEN_PRINT : TOKEN_PRINT_LINE;
    bool ends_line = !is_formatted && target_has(t, ending) && drop_line_end(t, &pieces);
    if (output->leaves_lines_open)
        put(out, make_print(t, ends_line ? TOKEN_PRINT_LINE : TOKEN_PRINT, joined(t, pieces)));
    else if (ends_line)
        put(out, make_print(t, ending, joined(t, pieces)));
    else if (is_formatted || *t->to->print.after ||
             (!has_strings(t) && !(pieces.count == 1 && is_text(pieces.items[0]))))
        put_formatted(t, pieces, out);
    else
        put(out, make_print(t, TOKEN_PRINT, joined(t, pieces)));
}

static bool stands_alone(const Translator *t, OutputPiece piece) {
    return type_is_array(piece.value->type) ||
           (!has_strings(t) && !piece.format.conversion && piece.value->type == TYPE_BOOL &&
            spells_differently(t, TYPE_BOOL));
}

static void spell_arrays(Translator *t, OutputPieces pieces) {
    const Output *output = t->pass;
    bool is_whole_line = pieces.count == 2 && is_text(pieces.items[1]) &&
                         string_equal(text_in(t, pieces.items[1].value), "\n") &&
                         !output->leaves_lines_open;
    VEC_EACH (OutputPiece, piece, pieces) {
        Type type = piece.value->type;
        const Expr *used = piece.value->kind == EXPR_NAME ? root_of(piece.value)->used : NULL;
        if (!type_is_array(type) ||
            !(used || spells_differently(t, type) || (*t->to->print.after && !is_whole_line)))
            continue;
        Helper helper = {"arrayText", MSG_WHY_ARRAY_TEXT, .item = type_element(type)};
        replace(piece.value,
                call_helper(t, helper, piece.value, used ? used : needed_length(t, piece.value)));
    }
}

static void put_statement(Translator *t, OutputPieces pieces, Stmts *out) {
    spell_arrays(t, pieces);
    bool splits = false, has_effects = false;
    VEC_EACH (OutputPiece, piece, pieces) {
        splits |= stands_alone(t, piece) && !*t->to->print.after;
        has_effects |= piece_index > 0 && !is_harmless(t, piece.value);
    }
    // All is evaluated before anything is printed.
    VEC_EACH (OutputPiece, piece, pieces)
        if (splits && has_effects &&
            (!is_harmless(t, piece.value) ||
             (calls_can_change(t, piece.value) &&
              !(loses_references(t) && type_is_array(piece.value->type)))))
            spill(t, piece.value, "value", out);
    OutputPieces run = {0};
    VEC_EACH (OutputPiece, piece, pieces) {
        bool ends_line = piece_index + 2 == pieces.count && is_text(VEC_LAST(pieces)) &&
                         string_equal(text_in(t, VEC_LAST(pieces).value), "\n") &&
                         target_has(t, TOKEN_PRINT_LINE);
        bool is_alone = splits && stands_alone(t, piece);
        if (is_alone) {
            put_pieces(t, run, out);
            run = (OutputPieces){0};
        }
        if (!is_alone || ends_line)
            VEC_PUSH(t->arena, run, piece);
        else if (piece.value->type == TYPE_BOOL)
            put(out, make_if(t, piece.value,
                             make_print(t, TOKEN_PRINT, make_text(t, t->from->true_text)),
                             make_print(t, TOKEN_PRINT, make_text(t, t->from->false_text))));
        else
            put(out, make_print(t, TOKEN_PRINT, piece.value));
    }
    put_pieces(t, run, out);
}

static bool can_merge(Translator *t, const Stmt *stmt) {
    for (const Expr *value = stmt && stmt->kind == STMT_PRINT ? stmt->io.arguments : NULL; value;
         value = value->next)
        if (!is_harmless(t, value))
            return false;
    return stmt && stmt->kind == STMT_PRINT;
}

static bool ends_its_line(OutputPieces pieces) {
    const Expr *last =
        pieces.count > 0 && is_text(VEC_LAST(pieces)) ? VEC_LAST(pieces).value : NULL;
    return pieces.count == 0 || (last && last->string.bytes[last->string.length - 1] == '\n');
}

// Where lines cannot be left open, the prints that make up one line become one print.
static void take_apart(Translator *t, Stmt *first) {
    Output *output = t->pass;
    for (Stmt *stmt = first; stmt; stmt = stmt->next) {
        Blocks blocks = blocks_of(t, stmt);
        VEC_EACH (Block *, block, blocks)
            take_apart(t, block->first);
        for (const Expr *target = stmt->kind == STMT_READ ? stmt->io.arguments : NULL; target;
             target = target->next)
            if (spells_differently(t, target->type) && !strstr("true 1", t->from->true_text))
                note(t, target->span, MSG_TRUTH_INPUT, t->from->true_text, t->to->true_text);
        if (stmt->kind != STMT_PRINT)
            continue;
        OutputPieces pieces = {0};
        t->at = stmt->span;
        add_statement(t, &pieces, stmt);
        while (!can_leave_line_open(t) && !ends_its_line(pieces) && can_merge(t, stmt->next)) {
            add_statement(t, &pieces, stmt->next);
            stmt->next = stmt->next->next;
        }
        output->leaves_lines_open |= !can_leave_line_open(t) && !ends_its_line(pieces);
        VEC_PUSH(t->arena, output->taken, pieces);
    }
}

static void write_again(Translator *t, Stmt *stmt, Stmts *out) {
    Output *output = t->pass;
    if (stmt->kind == STMT_PRINT)
        put_statement(t, output->taken.items[output->written++], out);
    else
        put(out, stmt);
}

void rewrite_io(Translator *t) {
    Output output = {0};
    t->pass = &output;
    take_apart(t, top_of(t));
    rewrite_statements(t, write_again);
    if (output.leaves_lines_open)
        buffer_open_lines(t);
}
