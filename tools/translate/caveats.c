// Notes and refusals. A note stands once on each line that it concerns, a refusal only once.
#include "tools/translate/translator.h"

#include <stdlib.h>

void note(Translator *t, Span span, Message message, const char *third, const char *fourth) {
    Say say = SAY(message, t->source->title, t->target->title, third, fourth);
    const char *text = diag_phrase(t->diagnostics, say);
    Caveat *caveat = NULL;
    VEC_EACH (Caveat *, earlier, t->caveats)
        if (string_equal(earlier->text, text))
            caveat = earlier;
    if (!caveat) {
        caveat = NEW(t->arena, Caveat);
        *caveat = (Caveat){.text = text, .say = say};
        VEC_PUSH(t->arena, t->caveats, caveat);
    }
    VEC_PUSH(t->arena, caveat->places, span.end > 0 ? span : t->at);
}

void refuse(Translator *t, Span span, Message message, const char *third) {
    Say say = SAY(message, t->source->title, t->target->title, third);
    const char *text = diag_phrase(t->diagnostics, say);
    VEC_EACH (const Diagnostic *, earlier, t->diagnostics->all)
        if (string_equal(earlier->text, text))
            return;
    diag_error(t->diagnostics, span, say);
}

void refuse_construct(Translator *t, Span span, Message construct) {
    refuse(t, span, MSG_TARGET_LACKS, diag_phrase(t->diagnostics, SAY(construct)));
}

static int by_start(const void *left, const void *right) {
    const Span *a = left, *b = right;
    if (a->start != b->start)
        return a->start < b->start ? -1 : 1;
    return (a->end > b->end) - (a->end < b->end);
}

void report_caveats(Translator *t) {
    Source *source = t->diagnostics->source;
    VEC_EACH (Caveat *, caveat, t->caveats) {
        qsort(caveat->places.items, caveat->places.count, sizeof(Span), by_start);
        uint32_t last = 0;
        VEC_EACH (Span, place, caveat->places) {
            uint32_t line = source_line_of(source, place.start);
            if (line != last)
                diag_warning(t->diagnostics, place, caveat->say);
            last = line;
        }
    }
}
