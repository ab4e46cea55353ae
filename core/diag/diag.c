#include "core/diag/diag.h"

#include "core/base/limits.h"
#include "runtime/unicode.h"

#include <stdlib.h>

static Diagnostic *add_diagnostic(Diagnostics *list, Severity severity, Span span, Say say) {
    Diagnostic *diagnostic = NEW(list->arena, Diagnostic);
    *diagnostic = (Diagnostic){.list = list,
                               .severity = severity,
                               .message = say.message,
                               .order = list->all.count,
                               .span = span,
                               .text = diag_phrase(list, say)};
    VEC_PUSH(list->arena, list->all, diagnostic);
    return diagnostic;
}

static bool is_in_doubt(const Diagnostics *list, Span span) {
    VEC_EACH (Span, doubt, list->doubts)
        if (span.start >= doubt.start && span.start <= doubt.end)
            return true;
    return false;
}

Diagnostic *diag_error(Diagnostics *list, Span span, Say say) {
    if (list->errors > 0 && is_in_doubt(list, span))
        return NULL;
    return ++list->errors > MAX_ERRORS ? NULL : add_diagnostic(list, SEVERITY_ERROR, span, say);
}

Diagnostic *diag_warning(Diagnostics *list, Span span, Say say) {
    if (is_in_doubt(list, span))
        return NULL;
    for (const char *const *code = list->silenced; code && *code; code++)
        if (string_equal(*code, message_code(say.message)))
            return NULL;
    if (++list->warnings > MAX_WARNINGS)
        return NULL;
    return add_diagnostic(list, SEVERITY_WARNING, span, say);
}

Diagnostic *diag_nonstandard(Diagnostics *list, Span span, Say say) {
    return list->strict ? diag_error(list, span, say) : diag_warning(list, span, say);
}

static Diagnostic *add_note(Diagnostic *diagnostic, Span span, bool has_span, Say say) {
    if (diagnostic)
        VEC_PUSH(diagnostic->list->arena, diagnostic->notes,
                 (Note){diag_phrase(diagnostic->list, say), span, has_span});
    return diagnostic;
}

Diagnostic *diag_note(Diagnostic *diagnostic, Span span, Say say) {
    return add_note(diagnostic, span, true, say);
}

Diagnostic *diag_help(Diagnostic *diagnostic, Say say) {
    return add_note(diagnostic, span_at(0), false, say);
}

Diagnostic *diag_fix(Diagnostic *diagnostic, Span span, const char *text) {
    if (!diagnostic)
        return NULL;
    VEC_PUSH(diagnostic->list->arena, diagnostic->edits, (Edit){span, text});
    Edit *edits = diagnostic->edits.items;
    uint32_t place = diagnostic->edits.count - 1;
    for (; place > 0 && edits[place - 1].span.start > span.start; place--)
        edits[place] = edits[place - 1];
    edits[place] = (Edit){span, text};
    return diagnostic;
}

Diagnostic *diag_guess(Diagnostic *diagnostic, Span span, const char *text) {
    if (diagnostic)
        diagnostic->is_guess = true;
    return diag_fix(diagnostic, span, text);
}

const char *diag_phrase(const Diagnostics *list, Say say) {
    return message_text(list->arena, list->locale, say);
}

const char *diag_quote(const Diagnostics *list, Span span) {
    enum { LONGEST = 64 };
    const char *text = list->source->text + span.start;
    uint32_t length = span.end - span.start, kept = 0;
    while (kept < length && text[kept] != '\n' && (kept < LONGEST || rt_utf8_continues(text[kept])))
        kept++;
    return string_format(list->arena, "%.*s%s", (int)kept, text, kept < length ? "..." : "");
}

const char *diag_number(const Diagnostics *list, RtInt number) {
    return string_format(list->arena, "%lld", number);
}

bool diag_is_full(const Diagnostics *list) {
    return list->errors > MAX_ERRORS;
}

DiagMark diag_mark(const Diagnostics *list) {
    return (DiagMark){list->all.count, list->errors, list->warnings};
}

void diag_rewind(Diagnostics *list, DiagMark mark) {
    list->all.count = mark.count;
    list->errors = mark.errors;
    list->warnings = mark.warnings;
}

void diag_adopt_warnings(Diagnostics *list, const Diagnostics *held) {
    for (uint32_t i = 0; i < held->all.count && list->warnings + i < MAX_WARNINGS; i++) {
        Diagnostic *warning = held->all.items[i];
        warning->list = list;
        warning->order = list->all.count;
        VEC_PUSH(list->arena, list->all, warning);
    }
    list->warnings += held->warnings;
}

static int compare_places(const void *left, const void *right) {
    const Diagnostic *a = *(Diagnostic *const *)left, *b = *(Diagnostic *const *)right;
    if (a->span.start != b->span.start)
        return a->span.start < b->span.start ? -1 : 1;
    return a->order < b->order ? -1 : a->order > b->order;
}

void diag_sort(Diagnostics *list) {
    if (list->all.count > 1)
        qsort(list->all.items, list->all.count, sizeof(Diagnostic *), compare_places);
}
