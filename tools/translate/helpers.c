// Small functions that stand in for what the target lacks. They use only what every language has.
#include "runtime/arith.h"
#include "tools/translate/translator.h"

// A helper being written.
typedef struct HelperDraft {
    Translator *t;
    Routine *routine, *outer;
    Stmts body;
} HelperDraft;

// Returns false if it has been written already.
static bool begin(HelperDraft *d, Translator *t, const char *name, Type result) {
    *d = (HelperDraft){.t = t, .outer = t->routine};
    VEC_EACH (Routine *, helper, t->helpers)
        if (string_equal(helper->function.name->text, name))
            d->routine = helper;
    if (d->routine)
        return false;
    t->routine = d->routine = NEW(t->arena, Routine);
    d->routine->is_invented = true;
    Function *function = &d->routine->function;
    function->name = NEW(t->arena, Name);
    *function->name = (Name){.text = name, .function = function};
    function->result.type = result;
    VEC_PUSH(t->arena, t->helpers, d->routine);
    return true;
}

static Expr *parameter(HelperDraft *d, const char *name, Type type) {
    Symbol *symbol = make_symbol(d->t, name, type);
    add_parameter(d->t, d->routine, symbol);
    return make_name(d->t, symbol);
}

static Expr *local(HelperDraft *d, const char *name, const Expr *value) {
    Symbol *symbol = put_variable(d->t, &d->body, name, value);
    symbol->has_range = false;
    return make_name(d->t, symbol);
}

static void return_if(HelperDraft *d, const Expr *test, const Expr *value) {
    put(&d->body, make_if(d->t, test, make_return(d->t, value), NULL));
}

static void end(HelperDraft *d, const Expr *result) {
    put(&d->body, make_return(d->t, result));
    d->routine->function.body.first = d->body.first;
    put(&d->t->unplaced, NEW(d->t->arena, Stmt));
    d->t->unplaced.last->kind = STMT_FUNCTION;
    d->t->unplaced.last->function = &d->routine->function;
    d->t->routine = d->outer;
}

// `value op number`
static Expr *with(Translator *t, const Expr *value, TokenKind op, RtInt number) {
    return make_binary(t, value, op, make_literal(t, value->type, number));
}

// `name = name op number`
static Stmt *update(Translator *t, const Expr *name, TokenKind op, RtInt number) {
    return make_assign(t, name, with(t, name, op, number));
}

static Stmt *append(Translator *t, const Expr *name, const Expr *more) {
    return make_assign(t, name, join_text(t, name, more));
}

static const char *const type_words[] = {[TYPE_BOOL] = "Bool",
                                         [TYPE_CHAR] = "Char",
                                         [TYPE_INT] = "Int",
                                         [TYPE_FLOAT] = "Float",
                                         [TYPE_STRING] = "String"};

static const char *typed_name(Translator *t, const char *stem, Type type) {
    return string_format(t->arena, "%s%s", stem, type_words[type_element(type)]);
}

static Expr *call_choice(Translator *t, const char *name, const Expr *value, const Expr *yes,
                         const Expr *no) {
    HelperDraft d;
    if (begin(&d, t, name, yes->type)) {
        return_if(&d, parameter(&d, "truth", TYPE_BOOL), yes);
        end(&d, no);
    }
    return make_call(t, d.routine, value, NULL);
}

Expr *call_bool_text(Translator *t, const Expr *value) {
    return call_choice(t, "truthText", value, make_text(t, t->from->true_text),
                       make_text(t, t->from->false_text));
}

Expr *call_bool_number(Translator *t, const Expr *value) {
    return call_choice(t, "oneIf", value, make_int(t, 1), make_int(t, 0));
}

// A result converts as if it were stored.
Expr *call_store(Translator *t, const Expr *value, Type type) {
    HelperDraft d;
    if (begin(&d, t, typed_name(t, "to", type), type))
        end(&d, make_converted(t, parameter(&d, "number", value->type), type));
    return make_call(t, d.routine, value, NULL);
}

enum { FIRST_PRINTABLE = ' ', PRINTABLES = '~' - ' ' + 1 };

Expr *call_character(Translator *t, const Expr *code) {
    HelperDraft d;
    if (begin(&d, t, "character", TYPE_CHAR)) {
        Expr *number = parameter(&d, "code", TYPE_INT);
        Exprs all = {0};
        for (int i = 0; i < PRINTABLES; i++)
            all = exprs_add(all, make_literal(t, TYPE_CHAR, FIRST_PRINTABLE + i));
        Symbol *table =
            put_array_copy(t, make_array(t, TYPE_CHAR | TYPE_ARRAY, all), "printable", &d.body);
        return_if(&d, with(t, number, TOKEN_EQUAL, '\n'), make_literal(t, TYPE_CHAR, '\n'));
        end(&d, make_index(t, table, with(t, number, TOKEN_MINUS, FIRST_PRINTABLE)));
    }
    return make_call(t, d.routine, code, NULL);
}

Expr *call_character_code(Translator *t, const Expr *value) {
    HelperDraft d;
    if (begin(&d, t, "characterCode", TYPE_INT)) {
        Expr *wanted = parameter(&d, "letter", TYPE_CHAR);
        Expr *code = local(&d, "code", make_int(t, FIRST_PRINTABLE));
        Stmt *found = make_if(t, make_binary(t, call_character(t, code), TOKEN_EQUAL, wanted),
                              make_return(t, code), NULL);
        put(&d.body, make_while(t, with(t, code, TOKEN_LESS, FIRST_PRINTABLE + PRINTABLES),
                                chain(found, update(t, code, TOKEN_PLUS, 1))));
        end(&d, make_int(t, 0));
    }
    return make_call(t, d.routine, value, NULL);
}

Expr *call_array_text(Translator *t, const Expr *array, const Expr *length) {
    HelperDraft d;
    if (begin(&d, t, typed_name(t, "list", array->type), TYPE_STRING)) {
        Expr *items = parameter(&d, "items", array->type),
             *count = parameter(&d, "count", TYPE_INT);
        Expr *text = local(&d, "text", make_text(t, "[")), *i = local(&d, "i", make_int(t, 0));
        Stmts round = {0};
        put(&round,
            make_if(t, with(t, i, TOKEN_GREATER, 0), append(t, text, make_text(t, ", ")), NULL));
        put(&round, append(t, text, text_of(t, make_index(t, root_of(items), i))));
        put(&round, update(t, i, TOKEN_PLUS, 1));
        put(&d.body, make_while(t, make_binary(t, i, TOKEN_LESS, count), round.first));
        end(&d, join_text(t, text, make_text(t, "]")));
    }
    return make_call(t, d.routine, array, length);
}

Expr *call_decimals(Translator *t, const Expr *value, int decimals) {
    enum { BASE = 10, HUGE_WHOLE = 2000000000 };
    HelperDraft d;
    if (begin(&d, t, "withDecimals", TYPE_STRING)) {
        Expr *x = parameter(&d, "x", TYPE_FLOAT), *places = parameter(&d, "places", TYPE_INT);
        Expr *text = local(&d, "text", make_text(t, ""));
        put(&d.body, make_if(t, with(t, x, TOKEN_LESS, 0),
                             chain(make_assign(t, text, make_text(t, "-")),
                                   make_assign(t, x,
                                               make_binary(t, make_literal(t, TYPE_FLOAT, 0),
                                                           TOKEN_MINUS, x))),
                             NULL));
        return_if(&d, make_not(t, with(t, x, TOKEN_LESS, HUGE_WHOLE)), join_text(t, text, x));
        Expr *unit = local(&d, "unit", make_literal(t, TYPE_FLOAT, 1));
        Expr *i = local(&d, "i", make_int(t, 0));
        put(&d.body,
            make_while(t, make_binary(t, i, TOKEN_LESS, places),
                       chain(update(t, unit, TOKEN_DIVIDE, BASE), update(t, i, TOKEN_PLUS, 1))));
        // Half a unit rounds. A little spares what is meant to be cut from falling just short.
        put(&d.body,
            make_assign(t, x,
                        make_binary(t, x, TOKEN_PLUS,
                                    with(t, unit, TOKEN_DIVIDE,
                                         t->from->float_text == RT_FLOAT_CUT ? 10000 : 2))));
        Expr *digits = local(&d, "digits", convert_to(t, x, TYPE_INT, true));
        return_if(&d, with(t, places, TOKEN_EQUAL, 0), join_text(t, text, digits));
        put(&d.body,
            make_assign(t, text, join_text(t, join_text(t, text, digits), make_text(t, "."))));
        Stmts round = {0};
        put(&round,
            make_assign(t, x, with(t, make_binary(t, x, TOKEN_MINUS, digits), TOKEN_TIMES, BASE)));
        put(&round, make_assign(t, digits, convert_to(t, x, TYPE_INT, true)));
        put(&round, chain(append(t, text, digits), update(t, places, TOKEN_MINUS, 1)));
        put(&d.body, make_while(t, with(t, places, TOKEN_GREATER, 0), round.first));
        end(&d, text);
    }
    return make_call(t, d.routine, value, make_int(t, decimals));
}

// The text of an int, filled to the width of a format.
Expr *call_padded(Translator *t, const Expr *value, RtFormat format) {
    enum { BASE = 10 };
    bool zeros = format.zeros && !format.left;
    HelperDraft d;
    if (begin(&d, t, zeros ? "padZeros" : format.left ? "padRight" : "padLeft", TYPE_STRING)) {
        Expr *n = parameter(&d, "number", TYPE_INT), *room = parameter(&d, "width", TYPE_INT);
        Expr *rest = local(&d, "rest", n), *fill = local(&d, "fill", make_text(t, ""));
        put(&d.body,
            make_if(t, with(t, n, TOKEN_LESS_EQUAL, 0), update(t, room, TOKEN_MINUS, 1), NULL));
        put(&d.body, make_while(t, with(t, rest, TOKEN_NOT_EQUAL, 0),
                                chain(update(t, rest, TOKEN_DIVIDE, BASE),
                                      update(t, room, TOKEN_MINUS, 1))));
        put(&d.body, make_while(t, with(t, room, TOKEN_GREATER, 0),
                                chain(append(t, fill, make_text(t, zeros ? "0" : " ")),
                                      update(t, room, TOKEN_MINUS, 1))));
        if (zeros) {
            // The last digit is taken apart, since the most negative int has no opposite.
            Expr *sign = join_text(t, make_text(t, "-"), fill),
                 *tens = with(t, n, TOKEN_DIVIDE, -BASE);
            Expr *last = make_binary(t, with(t, tens, TOKEN_TIMES, -BASE), TOKEN_MINUS, n);
            return_if(&d, with(t, n, TOKEN_LESS_EQUAL, -BASE),
                      join_text(t, join_text(t, sign, tens), last));
            return_if(&d, with(t, n, TOKEN_LESS, 0),
                      join_text(t, sign, with(t, n, TOKEN_TIMES, -1)));
        }
        end(&d, format.left ? join_text(t, n, fill) : join_text(t, fill, n));
    }
    return make_call(t, d.routine, value, make_int(t, format.width));
}

Expr *call_remainder(Translator *t, const Expr *left, const Expr *right) {
    Type type = left->type;
    HelperDraft d;
    if (begin(&d, t, type == TYPE_INT ? "remainder" : "floatRemainder", type)) {
        Expr *a = parameter(&d, "a", type), *b = parameter(&d, "b", type);
        if (type == TYPE_INT)
            return_if(&d, with(t, b, TOKEN_EQUAL, -1), make_int(t, 0));
        Expr *quotient = make_binary(t, a, TOKEN_DIVIDE, b);
        if (type == TYPE_FLOAT)
            quotient = local(&d, "quotient", convert_to(t, quotient, TYPE_INT, true));
        end(&d, make_binary(t, a, TOKEN_MINUS, make_binary(t, quotient, TOKEN_TIMES, b)));
    }
    return make_call(t, d.routine, left, right);
}

Expr *call_power(Translator *t, const Expr *base, const Expr *exponent) {
    Type type = base->type;
    HelperDraft d;
    if (begin(&d, t, type == TYPE_INT ? "power" : "floatPower", type)) {
        Expr *x = parameter(&d, "base", type), *n = parameter(&d, "exponent", TYPE_INT);
        Expr *result = local(&d, "result", make_literal(t, type, 1));
        put(&d.body,
            make_while(t, with(t, n, TOKEN_GREATER, 0),
                       chain(make_assign(t, result, make_binary(t, result, TOKEN_TIMES, x)),
                             update(t, n, TOKEN_MINUS, 1))));
        if (type == TYPE_FLOAT)
            put(&d.body,
                make_while(t, with(t, n, TOKEN_LESS, 0),
                           chain(make_assign(t, result, make_binary(t, result, TOKEN_DIVIDE, x)),
                                 update(t, n, TOKEN_PLUS, 1))));
        end(&d, result);
    }
    return make_call(t, d.routine, base, exponent);
}

// Half, rounded down: all the bits but the last.
static Expr *call_half(Translator *t, const Expr *value) {
    HelperDraft d;
    if (begin(&d, t, "halfDown", TYPE_INT)) {
        Expr *n = parameter(&d, "n", TYPE_INT);
        return_if(&d, with(t, n, TOKEN_LESS, 0),
                  with(t, with(t, with(t, n, TOKEN_PLUS, 1), TOKEN_DIVIDE, 2), TOKEN_MINUS, 1));
        end(&d, with(t, n, TOKEN_DIVIDE, 2));
    }
    return make_call(t, d.routine, value, NULL);
}

static Expr *last_bit(Translator *t, const Expr *value) {
    return make_binary(t, value, TOKEN_MINUS, with(t, call_half(t, value), TOKEN_TIMES, 2));
}

static void write_and(HelperDraft *d, const Expr *a, const Expr *b) {
    Translator *t = d->t;
    return_if(d, with(t, b, TOKEN_EQUAL, 0), make_int(t, 0));
    return_if(d, with(t, b, TOKEN_EQUAL, -1), a);
    Expr *upper = make_call(t, d->routine, call_half(t, a), call_half(t, b));
    end(d, make_binary(t, with(t, upper, TOKEN_TIMES, 2), TOKEN_PLUS,
                       make_binary(t, last_bit(t, a), TOKEN_TIMES, last_bit(t, b))));
}

// One place at a time, and without ever leaving the source's range.
static void write_shift(HelperDraft *d, const Expr *a, TokenKind op, const Expr *b) {
    Translator *t = d->t;
    RtInt quarter = RT_MAX(t->from->int_bits) / 2 + 1;
    Expr *raised = with(t, with(t, a, TOKEN_PLUS, quarter), TOKEN_PLUS, quarter);
    Expr *lowered = with(t, with(t, a, TOKEN_MINUS, quarter), TOKEN_MINUS, quarter);
    Stmts round = {0};
    return_if(d, with(t, b, TOKEN_GREATER_EQUAL, t->from->int_bits), make_int(t, 0));
    if (op == TOKEN_SHIFT_LEFT) {
        put(&round,
            make_if(t, with(t, a, TOKEN_GREATER_EQUAL, quarter), make_assign(t, a, lowered), NULL));
        put(&round, make_if(t, with(t, a, TOKEN_LESS, -quarter), make_assign(t, a, raised), NULL));
        put(&round, update(t, a, TOKEN_TIMES, 2));
    } else {
        put(&round, make_assign(t, a, call_half(t, a)));
        put(&round, make_if(t, with(t, a, TOKEN_LESS, 0), make_assign(t, a, raised), NULL));
    }
    put(&round, update(t, b, TOKEN_MINUS, 1));
    put(&d->body, make_while(t, with(t, b, TOKEN_GREATER, 0), round.first));
    end(d, a);
}

ASSERT_ENUM_ORDER(TOKEN_BIT_AND, TOKEN_BIT_OR, TOKEN_BIT_XOR, TOKEN_SHIFT_LEFT, TOKEN_SHIFT_RIGHT);

Expr *call_bits(Translator *t, const Expr *left, TokenKind op, const Expr *right) {
    static const char *const names[] = {"bitAnd", "bitOr", "bitXor", "shiftLeft", "shiftRight"};
    HelperDraft d;
    if (begin(&d, t, names[op - TOKEN_BIT_AND], TYPE_INT)) {
        Expr *a = parameter(&d, "a", TYPE_INT), *b = parameter(&d, "b", TYPE_INT);
        if (op == TOKEN_BIT_AND) {
            write_and(&d, a, b);
        } else if (op >= TOKEN_SHIFT_LEFT) {
            write_shift(&d, a, op, b);
        } else {
            Expr *both = local(&d, "both", call_bits(t, a, TOKEN_BIT_AND, b));
            end(&d, make_binary(t, make_binary(t, a, TOKEN_MINUS, both), TOKEN_PLUS,
                                op == TOKEN_BIT_OR ? b : make_binary(t, b, TOKEN_MINUS, both)));
        }
    }
    return make_call(t, d.routine, left, right);
}

void place_helpers(Translator *t) {
    t->program->top.first = chain(t->unplaced.first, t->program->top.first);
}
