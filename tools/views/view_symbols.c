// The table of symbols: scopes, and each name's type, storage and uses.
#include "tools/views/scopes.h"
#include "tools/views/show.h"
#include "tools/views/views.h"

// A word for programs, and one for people.
typedef struct Term {
    const char *key;
    Message word;
} Term;

static const Term accesses[ACCESS_COUNT] = {
    [ACCESS_READ] = {"read", MSG_VIEW_READ},
    [ACCESS_WRITE] = {"write", MSG_VIEW_WRITTEN},
    [ACCESS_UPDATE] = {"update", MSG_VIEW_UPDATED},
    [ACCESS_DECLARE] = {"declare", MSG_VIEW_REDECLARED},
    [ACCESS_CALL] = {"call", MSG_VIEW_CALLED},
};

static Term scope_kind(const Scope *scope) {
    if (scope->function)
        return (Term){"function", MSG_VIEW_FUNCTION};
    return scope->parent ? (Term){"block", MSG_VIEW_BLOCK} : (Term){"program", MSG_VIEW_PROGRAM};
}

typedef struct Entry {
    const char *name, *label;
    Term storage;
    Type type;
    Span span;
} Entry;

static Entry describe(Compilation *compilation, const ScopeEntry *symbol) {
    static const Term storages[] = {[STORAGE_LOCAL] = {"local", MSG_VIEW_LOCAL},
                                    [STORAGE_PARAMETER] = {"parameter", MSG_VIEW_PARAMETER},
                                    [STORAGE_GLOBAL] = {"global", MSG_VIEW_GLOBAL}};
    Arena *arena = &compilation->arena;
    const Language *language = compilation->options.language;
    const Variable *variable = symbol->variable;
    if (variable)
        return (Entry){variable->name->text, language_type_name(arena, language, variable->type),
                       storages[variable->storage], variable->type, variable->span};
    const Function *function = symbol->function;
    Text label = {.arena = arena};
    text_char(&label, '(');
    for (const Declarator *each = function->parameters; each; each = each->next)
        text_format(&label, "%s%s", language_type_name(arena, language, each->type),
                    each->next ? ", " : "");
    text_format(&label, ") -> %s", language_type_name(arena, language, function->result.type));
    return (Entry){function->name->text,
                   text_string(&label),
                   {"function", MSG_VIEW_FUNCTION},
                   function->result.type,
                   function->span};
}

static void write_indent(uint32_t depth, Text *out) {
    enum { DEEPEST_INDENT = 30 };
    text_repeat(out, ' ', 2 * (size_t)(depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT));
}

static void write_heading(Compilation *compilation, const Scope *scope, Text *out) {
    Source *source = compilation->source;
    Span span = scope->span;
    write_indent(scope->depth, out);
    text_add(out, show_word(compilation, scope_kind(scope).word));
    if (scope->function) {
        text_char(out, ' ');
        show_briefly(out, scope->function->name->text, scope->function->name->length);
    }
    text_add(out, ", ");
    uint32_t last = source_line_of(source, span.end > span.start ? span.end - 1 : span.end);
    message_write(out, compilation->options.locale,
                  SAY(MSG_VIEW_LINES,
                      string_format(out->arena, "%u", source_line_of(source, span.start)),
                      string_format(out->arena, "%u", last)));
    text_char(out, '\n');
}

static void write_symbol(Compilation *compilation, const ScopeEntry *symbol, uint32_t depth,
                         Text *out) {
    enum { STORAGE_COLUMN = 32, PLACE_COLUMN = 43 };
    Entry entry = describe(compilation, symbol);
    size_t start = out->length;
    write_indent(depth, out);
    show_briefly(out, entry.name, strlen(entry.name));
    text_format(out, " : %s", entry.label);
    show_column(out, start, STORAGE_COLUMN);
    text_add(out, show_word(compilation, entry.storage.word));
    show_column(out, start, PLACE_COLUMN);
    text_char(out, '@');
    show_position(out, compilation->source, entry.span.start);
    for (Access access = 0; access < ACCESS_COUNT; access++) {
        bool is_first = true;
        VEC_EACH (Mention, use, symbol->uses) {
            if (use.access != access)
                continue;
            if (is_first)
                text_format(out, "; %s", show_word(compilation, accesses[access].word));
            is_first = false;
            text_char(out, ' ');
            show_position(out, compilation->source, use.span.start);
        }
    }
    text_char(out, '\n');
}

void view_symbols_text(Compilation *compilation, Text *out) {
    Scopes scopes = find_scopes(compilation);
    VEC_EACH (const Scope *, scope, scopes) {
        write_heading(compilation, scope, out);
        VEC_EACH (const ScopeEntry *, symbol, scope->symbols)
            write_symbol(compilation, symbol, scope->depth + 1, out);
    }
}

static void fill_symbol(Compilation *compilation, cJSON *item, const ScopeEntry *symbol) {
    Arena *arena = &compilation->arena;
    Entry entry = describe(compilation, symbol);
    json_string(arena, item, "name", entry.name);
    json_string(arena, item, "storage", entry.storage.key);
    json_string(arena, item, "type", show_type(entry.type));
    json_string(arena, item, "label", entry.label);
    json_span(compilation->source, item, "span", entry.span);
    cJSON *uses = json_array(arena, item, "uses");
    VEC_EACH (Mention, use, symbol->uses) {
        cJSON *mention = json_object(arena, uses, NULL);
        json_string(arena, mention, "access", accesses[use.access].key);
        json_span(compilation->source, mention, "span", use.span);
    }
}

cJSON *view_symbols_json(Compilation *compilation) {
    Arena *arena = &compilation->arena;
    Scopes scopes = find_scopes(compilation);
    cJSON *document = json_document(compilation, "symbols");
    cJSON *list = json_array(arena, document, "scopes");
    VEC_EACH (const Scope *, scope, scopes) {
        cJSON *item = json_object(arena, list, NULL);
        json_number(arena, item, "id", scope->index);
        if (scope->parent)
            json_number(arena, item, "parent", scope->parent->index);
        else
            json_null(arena, item, "parent");
        json_string(arena, item, "kind", scope_kind(scope).key);
        json_string(arena, item, "name", scope->function ? scope->function->name->text : NULL);
        json_span(compilation->source, item, "span", scope->span);
        cJSON *symbols = json_array(arena, item, "symbols");
        VEC_EACH (const ScopeEntry *, symbol, scope->symbols)
            fill_symbol(compilation, json_object(arena, symbols, NULL), symbol);
    }
    return document;
}
