// What the parts of constructs/ share. docs/architecture.md describes the method.
#ifndef CORE_SYNTAX_RECOVERY_CONSTRUCTS_SCENE_H
#define CORE_SYNTAX_RECOVERY_CONSTRUCTS_SCENE_H

#include "core/syntax/build.h"
#include "core/syntax/form.h"
#include "core/syntax/printer.h"

// A token as most languages would cut it. The language's own lexer knows no `++`, `.` or `?`.
typedef struct SceneWord {
    const char *text;
    Span span;
    TokenKind kind;   // In the language in use. Braces always mark blocks.
    uint32_t indent;  // Of its line.
    int depth;        // How many blocks are open before it.
    bool starts_line;
} SceneWord;

// The words from `from` up to but not including `to`.
typedef struct Passage {
    uint32_t from, to;
} Passage;

typedef struct Scene {
    Diagnostics *list;
    Arena *arena;
    const Language *language;
    const char *title;
    SceneWord *words;  // words[count] is the end of the file.
    uint32_t count;
    uint32_t misfit;               // The word that the grammar refused.
    Passage whole;                 // What the construct's pattern matched,
    Passage parts['z' - 'a' + 1];  // and what its lettered elements did.
} Scene;

static inline Passage part(const Scene *s, char letter) {
    return s->parts[letter - 'a'];
}

static inline uint32_t passage_length(Passage passage) {
    return passage.to - passage.from;
}

static inline bool has_part(const Scene *s, char letter) {
    return passage_length(part(s, letter)) > 0;
}

static inline const SceneWord *part_word(const Scene *s, char letter) {
    return &s->words[part(s, letter).from];
}

static inline bool has_token(const Scene *s, TokenKind kind) {
    return language_spelling(s->language, kind) != NULL;
}

// How the language in use writes a token. "" if it has none.
static inline const char *own(const Scene *s, TokenKind kind) {
    return has_token(s, kind) ? language_spelling(s->language, kind) : "";
}

// scene.c
Scene scene_read(Parser *p);
Span passage_span(const Scene *s, Passage passage);
const char *passage_text(const Scene *s, Passage passage);
const char *part_text(const Scene *s, char letter);
bool passage_reads(const Scene *s, Passage passage, const char *text);  // White space aside.
bool starts_statement(const Scene *s, uint32_t at);
uint32_t after_group(const Scene *s, uint32_t at);     // Past the word, or all that it opens.
Passage next_item(const Scene *s, Passage *list);      // Takes it from a list with commas.
Passage unbracketed(const Scene *s, Passage passage);  // Without parentheses round all of it.
uint32_t find_word(const Scene *s, Passage within, const char *choices);  // `within.to` if none.
bool has_word(const Scene *s, Passage within, const char *choices);
Type literal_type(const Scene *s, Passage value);
// Of the variable named at `at`. TYPE_UNKNOWN if undeclared, and TYPE_VOID if it is not evident.
Type declared_type(const Scene *s, uint32_t at);

// pattern.c, which describes patterns. A match sets the parts that the pattern names.
bool word_is(const Scene *s, uint32_t at, const char *choices);
Type type_named(const Scene *s, uint32_t at);  // In any language. TYPE_UNKNOWN if it is no type.
bool match_at(Scene *s, uint32_t at, const char *pattern, uint32_t *end);
bool match_all(Scene *s, Passage passage, const char *pattern);
bool match_anywhere(Scene *s, const char *pattern);

// own_form.c: text in the language in use, from its printer's templates.
#define OWN_FILL(s, form, ...) FORM_FILL((s)->arena, form, __VA_ARGS__)
const char *own_type(const Scene *s, Type type);
const char *own_declaration(const Scene *s, Type type, const char *name, const char *brackets,
                            const char *value);
const char *own_entry(const Scene *s, Type result);
const char *own_program(const Scene *s, const char *body);
const char *own_block(const Scene *s, const char *heading, const char *body);
const char *own_test(const Scene *s, TokenKind keyword, const char *condition);
const char *own_call(const Scene *s, TokenKind keyword, const char *arguments);
const char *own_lines(const Scene *s, const char *first, const char *second);
bool own_grammar_takes(const Scene *s, const char *statement);
Diagnostic *report_whole(const Scene *s, Say say);
// An edit of the whole construct if it is sure, and otherwise only a line of help.
void show_own_form(const Scene *s, Diagnostic *error, const char *text, bool is_sure);

// foreign_blocks.c
Passage body_of_header(const Scene *s);
void show_own_header(const Scene *s, Diagnostic *error, const char *header, bool is_sure);

// Each explainer reports the construct that has matched, or returns false and reports nothing:
// the language may have that construct, and the mistake be another.
typedef bool Explainer(Scene *s);
Explainer explain_foreign_program, explain_entry, explain_absent_entry, explain_function,
    explain_nested_function, explain_outside, explain_import;
Explainer explain_three_part_loop, explain_range_loop, explain_from_to_loop, explain_for_each,
    explain_test_at_end;
Explainer explain_test_header, explain_else_header, explain_else_with_test, explain_case_list;
Explainer explain_declaration, explain_declaration_after_name, explain_reversed_assignment;
Explainer explain_read_as_value, explain_read, explain_stream, explain_print_method,
    explain_interpolation;
Explainer explain_array, explain_matrix, explain_member, explain_call, explain_switch,
    explain_ternary, explain_record, explain_constant, explain_try, explain_joint_assignment,
    explain_global;

#endif
