// A tree's document as a whole: its version, its language, its program and its comments.
#include "core/stored/tree/importer.h"
#include "runtime/unicode.h"

static void check_heading(Importer *r) {
    static const char *const stage = "ast";
    Json version = import_required(r, r->root, "version");
    if (import_number(r, version, 1, INT32_MAX) > TREE_FORMAT_VERSION)
        import_fail(r, version,
                    SAY(MSG_AST_VERSION, diag_number(r->parser.diagnostics, TREE_FORMAT_VERSION)));
    if (import_optional(r->root, "stage"))
        import_choice(r, import_optional(r->root, "stage"), &stage, 1);
}

static const Language *read_language(Importer *r, const Language *const *languages) {
    VEC(const char *) ids = {0};
    for (const Language *const *each = languages; *each; each++)
        VEC_PUSH(r->parser.arena, ids, (*each)->id);
    return languages[import_choice(r, import_required(r, r->root, "language"), ids.items,
                                   ids.count)];
}

static const char *read_utf8(Importer *r, Json value) {
    const char *text = import_string(r, value);
    if (!rt_utf8_is_valid(text, strlen(text)))
        import_expected(r, value, SAY(MSG_VERBATIM, "UTF-8"));
    return arena_copy(r->parser.arena, text, strlen(text));
}

static void read_comments(Importer *r) {
    for (Json item = import_list(r, r->root, "comments"); item; item = item->next) {
        Node node = import_open(r, item);
        import_write(r, TOKEN_EOF, read_utf8(r, import_required(r, node.json, "text")));
        VEC_PUSH(r->parser.arena, r->origins->comments, import_close(r, &node));
        VEC_LAST(r->origins->all).is_word = true;
        import_write(r, TOKEN_EOF, "\n");
    }
}

typedef struct ImportJob {
    Importer *importer;
    const Language *const *languages;
    RuleChanges changes;
} ImportJob;

static void read_document(void *context) {
    const ImportJob *job = context;
    Importer *r = job->importer;
    Arena *arena = r->parser.arena;
    import_parse(r);
    check_heading(r);
    r->parser.language = language_variant(arena, read_language(r, job->languages), job->changes);
    for (Json part = import_list(r, r->root, "parts"); part; part = part->next)
        VEC_PUSH(arena, r->parts, part);
    Json program = import_required(r, r->root, "program");
    import_program(r, program);
    read_comments(r);

    Origins *origins = r->origins;
    const char *listing = text_string(&r->listing);
    origins->listing = source_decode(arena, r->document->name, listing, r->listing.length);
    origins->shown = r->document;
    Json file = import_optional(r->root, "file"), span = import_optional(program, "span");
    if (span && !origins_follow_claims(origins, file ? read_utf8(r, file) : r->document->name))
        import_fail(r, span, SAY(MSG_AST_FAR_SPANS));
    origins_index(origins);
}

ImportedTree import_tree(const Language *const *languages, RuleChanges changes,
                         Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    Importer r = {
        .parser = {.arena = arena, .diagnostics = diagnostics, .program = NEW(arena, Program)},
        .document = diagnostics->source,
        .origins = NEW(arena, Origins),
        .listing.arena = arena,
        .claim = {{1, 1}, {1, 1}}};
    bool is_read =
        call_with_escape(&r.failure, read_document, &(ImportJob){&r, languages, changes});
    cJSON_Delete(r.root);
    return is_read ? (ImportedTree){r.parser.program, r.parser.language, r.origins}
                   : (ImportedTree){0};
}
