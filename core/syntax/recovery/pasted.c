// Text pasted from a PDF or a word processor (specs/common.md, G2).
//
// An invisible character may sit in the middle of a keyword, where no lexer rule could skip it.
// So the lexer reads a cleaned copy, and its spans are mapped back to the source.
#include "core/syntax/lexer.h"

#include "core/base/limits.h"
#include "runtime/unicode.h"

// What a character means outside literals and comments. Null if it means itself.
static const char *replacement_of(unsigned character) {
    switch (character) {
    case 0x00A0: return " ";
    case 0x00AD:
    case 0x200B:
    case 0x200C:
    case 0x200D:
    case 0x2060:
    case 0xFEFF: return "";
    case 0x2212:
    case 0x2013: return "-";
    case 0x2217: return "*";
    default: return NULL;
    }
}

size_t quote_at(const unsigned char *text, char *plain) {
    if (text[0] == '"' || text[0] == '\'') {
        *plain = (char)text[0];
        return 1;
    }
    if (text[0] != 0xE2 || text[1] != 0x80 || (text[2] & ~0x05) != 0x98)
        return 0;
    *plain = text[2] & 0x04 ? '"' : '\'';
    return 3;
}

const unsigned char *closing_quote(const unsigned char *open, const unsigned char *limit) {
    char kind = 0, found = 0;
    size_t size = quote_at(open, &kind);
    const unsigned char *at = open + size;
    for (; at < limit && *at != '\n'; at++) {
        size_t closer = quote_at(at, &found);
        if (closer > 0 && closer <= size && found == kind)
            break;
        at += *at == '\\' && at + 1 < limit && at[1] != '\n';
    }
    return at;
}

// The size of the literal or comment at `at`. Zero if neither starts there.
static size_t protected_size(const Lexer *lexer, const unsigned char *at) {
    const char *comment = lexer->parser->language->syntax.comment;
    char plain;
    if (quote_at(at, &plain)) {
        const unsigned char *close = closing_quote(at, lexer->limit);
        return (size_t)(close - at) + quote_at(close, &plain);
    }
    if (!comment || *at != (unsigned char)*comment ||
        strncmp((const char *)at, comment, strlen(comment)) != 0)
        return 0;
    return strcspn((const char *)at, "\n");
}

void lexer_clean_pasted_text(Lexer *lexer) {
    Arena *arena = lexer->parser->arena;
    Text cleaned = {.arena = arena};
    const unsigned char *copied = lexer->text;
    for (const unsigned char *at = lexer->text; at < lexer->limit;) {
        unsigned character = 0;
        size_t size = protected_size(lexer, at);
        if (size == 0)
            size = rt_utf8_decode((const char *)at, (size_t)(lexer->limit - at), &character);
        const char *replacement = replacement_of(character);
        if (replacement) {
            text_bytes(&cleaned, (const char *)copied, (size_t)(at - copied));
            text_add(&cleaned, replacement);
            uint32_t start = (uint32_t)(at - lexer->text);
            VEC_PUSH(
                arena, lexer->pasted,
                (Pasted){(uint32_t)cleaned.length, {start, start + (uint32_t)size}, replacement});
            copied = at + size;
        }
        at += size ? size : 1;
    }
    if (lexer->pasted.count == 0)
        return;
    text_bytes(&cleaned, (const char *)copied, (size_t)(lexer->limit - copied));
    lexer->text = lexer->cursor = (const unsigned char *)text_string(&cleaned);
    lexer->limit = lexer->text + cleaned.length;
}

// A dropped character at the very edge of a token is left outside it.
static uint32_t source_offset(const Lexer *lexer, const unsigned char *at, bool is_end) {
    uint32_t offset = (uint32_t)(at - lexer->text), low = 0, high = lexer->pasted.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        const Pasted *pasted = &lexer->pasted.items[middle];
        if (pasted->cleaned_end + (is_end && !*pasted->replacement) <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0)
        return offset;
    const Pasted *before = &lexer->pasted.items[low - 1];
    return before->original.end + offset - before->cleaned_end;
}

Span lexer_span_of(const Lexer *lexer, const unsigned char *start, const unsigned char *end) {
    uint32_t first = source_offset(lexer, start, false);
    return (Span){first, end > start ? source_offset(lexer, end, true) : first};
}

void lexer_pass_pasted_text(Lexer *lexer) {
    Diagnostics *diagnostics = lexer->parser->diagnostics;
    for (; lexer->pasted_passed < lexer->pasted.count; lexer->pasted_passed++) {
        const Pasted *pasted = &lexer->pasted.items[lexer->pasted_passed];
        if (lexer->text + pasted->cleaned_end + lexer->ended > lexer->cursor)
            return;
        if (*pasted->replacement == ' ' || diagnostics->warnings > MAX_WARNINGS ||
            diag_is_full(diagnostics))
            continue;
        unsigned character;
        rt_utf8_decode(diagnostics->source->text + pasted->original.start, 3, &character);
        const char *code = string_format(diagnostics->arena, "U+%04X", character);
        Say say = *pasted->replacement
                      ? SAY(MSG_PASTED_SYMBOL, diag_quote(diagnostics, pasted->original), code,
                            pasted->replacement)
                      : SAY(MSG_PASTED_INVISIBLE, code);
        diag_fix(diag_nonstandard(diagnostics, pasted->original, say), pasted->original,
                 pasted->replacement);
    }
}
