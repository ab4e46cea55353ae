#include "core/plugin/adopt.h"

// Fields that an older plug-in lacks stay zero. A newer one may have more, if it uses none of them.
static bool copy_table(void *table, size_t size, PluginTable given) {
    if (given.data)
        memcpy(table, given.data, given.size < size ? given.size : size);
    for (size_t i = size; given.data && i < given.size; i++)
        if (((const char *)given.data)[i])
            return false;
    return true;
}

static bool copy_tables(Language *language, Printer *printer, const Plugin *plugin) {
    size_t allowances = offsetof(Printer, count_includes_limit);
    if (plugin->language)
        memcpy(language, plugin->language, offsetof(Language, syntax));
    language->printer = printer;
    printer->precedence = plugin->precedence ? *plugin->precedence : NULL;
    return copy_table(&language->syntax, sizeof(Syntax), plugin->syntax) &&
           copy_table(&language->rules, sizeof(Rules), plugin->rules) &&
           copy_table(&printer->layout, sizeof(Layout), plugin->layout) &&
           copy_table(&printer->forms, sizeof(Forms), plugin->forms) &&
           copy_table((char *)printer + allowances, sizeof(Printer) - allowances,
                      plugin->allowances);
}

static bool is_width(int bits) {
    return bits == 32 || bits == 64;
}

static bool is_complete(const Language *language, TokenKind keyword) {
    const PrintRule *rule = rules_print(&language->rules, keyword);
    return !language_spelling(language, keyword) ||
           (rule->after && (rule->between || !rule->takes_many));
}

// The first field that educ cannot do without, and that is missing or wrong.
static const char *missing_field(const Language *language) {
    const Rules *rules = &language->rules;
    const Printer *printer = language->printer;
    const struct {
        const char *name;
        bool is_sound;
    } fields[] = {
        {"id", language->id != NULL},
        {"title", language->title != NULL},
        {"extensions", language->extensions[0] && language->extensions[0][0] == '.'},
        {"syntax.scan", language->syntax.scan != NULL},
        {"syntax.grammar", language->syntax.grammar != NULL},
        {"rules.int_bits", is_width(rules->int_bits)},
        {"rules.float_bits", is_width(rules->float_bits)},
        {"rules.operators", rules->operators != NULL},
        {"rules.true_text", rules->true_text || !language_has_type(language, TYPE_BOOL)},
        {"rules.false_text", rules->false_text || !language_has_type(language, TYPE_BOOL)},
        {"rules.print", is_complete(language, TOKEN_PRINT)},
        {"rules.print_line", is_complete(language, TOKEN_PRINT_LINE)},
        {"printer.precedence", printer->precedence != NULL},
        {"printer.forms.declaration", printer->forms.declaration != NULL},
        {"printer.forms.variable", printer->forms.variable != NULL},
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (!fields[i].is_sound)
            return fields[i].name;
    return NULL;
}

const Language *plugin_adopt(Arena *arena, const Plugin *plugin, const char *path, Say *problem) {
    static const uint32_t shape[COUNT_OF(plugin->shape)] = EDUC_INTERFACE_SHAPE;
    if (plugin->version != EDUC_INTERFACE_VERSION) {
        *problem = SAY(MSG_PLUGIN_VERSION, path, string_format(arena, "%u", plugin->version),
                       string_format(arena, "%d", EDUC_INTERFACE_VERSION));
        return NULL;
    }
    Language *language = NEW(arena, Language);
    if (memcmp(plugin->shape, shape, sizeof shape) != 0 ||
        !copy_tables(language, NEW(arena, Printer), plugin)) {
        *problem = SAY(MSG_PLUGIN_SHAPE, path);
        return NULL;
    }
    const char *missing = missing_field(language);
    *problem = SAY(MSG_PLUGIN_INCOMPLETE, path, missing);
    return missing ? NULL : language;
}
