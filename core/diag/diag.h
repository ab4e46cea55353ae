// Diagnostics are values: stages add them to a list, and whoever called the compiler shows them.
#ifndef CORE_DIAG_DIAG_H
#define CORE_DIAG_DIAG_H

#include "core/diag/message.h"
#include "core/source/source.h"

typedef enum Severity {
    SEVERITY_ERROR,
    SEVERITY_WARNING,
    SEVERITY_FIXED,  // Its repair has been applied.
    SEVERITY_NOTE,   // A remark about the run, and not about a place in the program.
} Severity;

// A second place worth seeing or, without one, a line of help.
typedef struct Note {
    const char *text;
    Span span;
    bool has_span;
} Note;

typedef VEC(Span) Spans;
typedef struct Diagnostics Diagnostics;

typedef struct Diagnostic {
    Diagnostics *list;
    Severity severity;
    Message message;
    uint32_t order;  // When it was reported.
    Span span;
    const char *text;
    VEC(Note) notes;
    VEC(Edit) edits;  // Together they make one repair. They are in source order.
    bool is_guess;    // The repair is shown, but `educ fix` leaves it to the programmer.
} Diagnostic;

struct Diagnostics {
    Arena *arena;
    Source *source;
    RtLocale locale;
    bool strict;                  // Nonstandard forms are errors.
    const char *const *silenced;  // Codes of warnings to leave out, ended by null. May be null.
    Spans doubts;  // Where syntax recovery guessed. What is wrong there may be its own doing.
    VEC(Diagnostic *) all;
    uint32_t errors, warnings;  // These go on counting after the list stops growing.
};

// These return null when the diagnostic is left out, and the functions below accept that.
Diagnostic *diag_error(Diagnostics *list, Span span, Say say);
Diagnostic *diag_warning(Diagnostics *list, Span span, Say say);
Diagnostic *diag_nonstandard(Diagnostics *list, Span span, Say say);

Diagnostic *diag_note(Diagnostic *diagnostic, Span span, Say say);
Diagnostic *diag_help(Diagnostic *diagnostic, Say say);
Diagnostic *diag_fix(Diagnostic *diagnostic, Span span, const char *text);
Diagnostic *diag_guess(Diagnostic *diagnostic, Span span, const char *text);

// A phrase, or a piece of the source cut to a readable length, to pass as an argument.
const char *diag_phrase(const Diagnostics *list, Say say);
const char *diag_quote(const Diagnostics *list, Span span);
const char *diag_number(const Diagnostics *list, RtInt number);

// Whether the errors are so many that more would not be shown.
bool diag_is_full(const Diagnostics *list);

// For a stage that tries something and may take it back.
typedef struct DiagMark {
    uint32_t count, errors, warnings;
} DiagMark;
DiagMark diag_mark(const Diagnostics *list);
void diag_rewind(Diagnostics *list, DiagMark mark);

// Takes over the warnings that were held back in another list.
void diag_adopt_warnings(Diagnostics *list, const Diagnostics *held);

void diag_sort(Diagnostics *list);  // Into source order.

typedef enum DiagStyle { DIAG_PLAIN, DIAG_COLORED, DIAG_JSON } DiagStyle;

void diag_write(Diagnostics *list, DiagStyle style, Text *out);
void diag_write_text(Diagnostics *list, bool color, Text *out);

// One line of JSON. A diagnostic that is in no list has no place, and `file` may be null.
void diag_write_json(const Diagnostic *diagnostic, const char *file, Text *out);

// What educ says of a call as a whole: an error or a note. `file` may be null.
void diag_write_remark(Severity severity, Say say, const char *file, RtLocale locale,
                       DiagStyle style, Text *out);

#endif
