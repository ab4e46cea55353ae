// Functions that other languages' libraries have, such as `sqrt(x)`: what to write instead.
#include "core/sema/checker.h"
#include "core/sema/hints/chain.h"

#include <strings.h>

// The value as an operand of any operator.
static const char *as_operand(const Checker *c, const Expr *value) {
    bool is_loose = is_bare_binary(value) || c->diagnostics->source->text[value->span.start] == '-';
    return string_format(c->arena, is_loose ? "(%s)" : "%s",
                         source_slice(c->diagnostics->source, value->span));
}

// In parentheses, unless it is a whole value already.
static void guess_power(Checker *c, Diagnostic *error, const Expr *call, const char *exponent) {
    if (is_statement(c, call))
        return;  // A power is no statement.
    const char *text = c->diagnostics->source->text;
    uint32_t before = call->span.start, after = call->span.end;
    while (before > 0 && text[before - 1] == ' ')
        before--;
    bool is_whole = before > 0 && strchr("(,=", text[before - 1]) && text[after] &&
                    strchr("),;", text[after]) && !(call->flags & EXPR_PARENTHESISED);
    diag_guess(error, call->span,
               string_format(c->arena, is_whole ? "%s %s %s" : "(%s %s %s)",
                             as_operand(c, call->arguments), spelling(c, TOKEN_POWER), exponent));
}

static void explain_root(Checker *c, Diagnostic *error, const Expr *call) {
    const char *title = c->language->title;
    if (spelling(c, TOKEN_POWER))
        guess_power(c, diag_help(error, SAY(MSG_ROOT_AS_POWER, title)), call, "0.5");
    else
        diag_help(error, SAY(MSG_ROOT_BY_HAND, title, type_name(c, TYPE_FLOAT),
                             as_operand(c, call->arguments)));
}

static void explain_power(Checker *c, Diagnostic *error, const Expr *call) {
    const char *title = c->language->title, *power = spelling(c, TOKEN_POWER);
    const Expr *base = call->arguments, *exponent = base->next;
    if (power)
        guess_power(c, diag_help(error, SAY(MSG_POWER_OPERATOR, title, power)), call,
                    as_operand(c, exponent));
    else
        diag_help(error,
                  SAY(MSG_POWER_BY_LOOP, title, quote(c, base->span), quote(c, exponent->span)));
}

static void explain_absolute(Checker *c, Diagnostic *error, const Expr *call) {
    diag_help(error, SAY(MSG_ABS_BY_HAND, c->language->title, as_operand(c, call->arguments),
                         spelling(c, TOKEN_IF)));
}

static void explain_extreme(Checker *c, Diagnostic *error, const Expr *call) {
    const Expr *first = call->arguments;
    const char *test =
        string_format(c->arena, "%s > %s", quote(c, first->span), quote(c, first->next->span));
    diag_help(error, SAY(MSG_EXTREME_BY_HAND, c->language->title, test, spelling(c, TOKEN_IF)));
}

// By a conversion or, where there is none, by storing it in an int.
static const char *as_int(const Checker *c, const char *value) {
    const char *function = spelling(c, TOKEN_TO_INT), *type = type_name(c, TYPE_INT);
    if (function)
        return string_format(c->arena, "%s(%s)", function, value);
    if (type_in(TYPE_FLOAT, c->rules->casts[TYPE_INT]))
        return string_format(c->arena, "(%s) (%s)", type, value);
    return string_format(c->arena, "%s n; n = %s;", type, value);
}

static void explain_rounding(Checker *c, Diagnostic *error, const Expr *call) {
    const char *sum = string_format(c->arena, "%s + 0.5", as_operand(c, call->arguments));
    diag_help(error, SAY(MSG_ROUND_BY_HAND, c->language->title, as_int(c, sum)));
}

static void explain_truncation(Checker *c, Diagnostic *error, const Expr *call) {
    diag_help(error, SAY(MSG_TRUNCATE_BY_HAND, c->language->title,
                         as_int(c, quote(c, call->arguments->span))));
}

static void explain_length(Checker *c, Diagnostic *error, const Expr *call) {
    const Expr *name = call->arguments;
    const Variable *array = name && name->kind == EXPR_NAME ? scope_find(name->name) : NULL;
    if (array && type_is_array(array->type) && !array->grows && array->longest > 0)
        diag_help(error, SAY(MSG_LENGTH_IS_KNOWN, c->language->title, array->name->text,
                             diag_number(c->diagnostics, array->longest)));
    else
        diag_help(error, SAY(MSG_NO_LENGTH_FUNCTION, c->language->title));
}

static void explain_random(Checker *c, Diagnostic *error, const Expr *call) {
    (void)call;
    diag_help(error, SAY(MSG_NO_RANDOM, c->language->title));
}

enum { ANY_COUNT = -1 };

typedef struct LibraryFunction {
    const char *names[6];
    int arguments;
    void (*explain)(Checker *c, Diagnostic *error, const Expr *call);
} LibraryFunction;

// From C, Python and Portugol.
static const LibraryFunction library[] = {
    {{"sqrt", "sqrtf", "raiz", "raizq", "raiz_quadrada"}, 1, explain_root},
    {{"pow", "powf", "power", "potencia", "exp"}, 2, explain_power},
    {{"abs", "fabs", "absoluto", "valor_absoluto"}, 1, explain_absolute},
    {{"max", "min", "fmax", "fmin", "maior_numero", "menor_numero"}, 2, explain_extreme},
    {{"round", "arredondar", "arredonda", "arred"}, 1, explain_rounding},
    {{"floor", "trunc", "truncar", "int"}, 1, explain_truncation},
    {{"len", "length", "size", "sizeof", "strlen", "tamanho"}, ANY_COUNT, explain_length},
    {{"rand", "random", "randint", "randi", "aleatorio", "sorteia"}, ANY_COUNT, explain_random},
};

static const LibraryFunction *find_in_library(const Expr *call) {
    for (const LibraryFunction *each = library; each < library + COUNT_OF(library); each++)
        for (size_t i = 0; i < COUNT_OF(each->names) && each->names[i]; i++)
            if (strcasecmp(each->names[i], call->callee->text) == 0 &&
                (each->arguments == ANY_COUNT ||
                 each->arguments == (int)count_values(call->arguments)))
                return each;
    return NULL;
}

bool is_library_call(const Expr *call) {
    return find_in_library(call) != NULL;
}

void explain_missing_builtin(Checker *c, Diagnostic *error, const Expr *call) {
    const LibraryFunction *function = find_in_library(call);
    if (function)
        function->explain(c, error, call);
    else
        diag_help(error, SAY(MSG_DEFINE_IT, c->language->title));
}
