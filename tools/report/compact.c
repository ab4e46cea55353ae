#include "tools/report/compact.h"

// A grammar has only some hundreds of symbols and rules.
static int index_of_word(Arena *arena, cJSON *words, const char *word) {
    int index = 0;
    for (const cJSON *known = words->child; known; known = known->next, index++)
        if (string_equal(known->valuestring, word))
            return index;
    json_string(arena, words, NULL, word);
    return index;
}

cJSON *compact_parse(Arena *arena, cJSON *document) {
    static const char *const keys[] = {"action", "symbol", "rule", "token", "below", "span"};
    cJSON *steps = cJSON_DetachItemFromObject(document, "steps");
    cJSON *words = json_array(arena, document, "words");
    cJSON *rows = json_array(arena, document, "rows");
    for (cJSON *step = steps->child; step; step = step->next) {
        cJSON *row = json_array(arena, rows, NULL);
        for (size_t i = 0; i < COUNT_OF(keys); i++) {
            cJSON *value = cJSON_GetObjectItemCaseSensitive(step, keys[i]);
            if (!value)
                json_null(arena, row, NULL);
            else if (cJSON_IsString(value))
                json_number(arena, row, NULL, index_of_word(arena, words, value->valuestring));
            else
                cJSON_AddItemToArray(row, cJSON_DetachItemViaPointer(step, value));
        }
    }
    cJSON_Delete(steps);
    return document;
}

static cJSON *first_of(const cJSON *object, const char *key) {
    return cJSON_GetObjectItemCaseSensitive(object, key)->child;
}

// An instruction's text says all that these do.
cJSON *compact_ir(cJSON *document) {
    static const char *const keys[] = {"op", "type", "result", "operands"};
    for (cJSON *function = first_of(document, "functions"); function; function = function->next)
        for (cJSON *block = first_of(function, "blocks"); block; block = block->next)
            for (cJSON *instr = first_of(block, "instructions"); instr; instr = instr->next)
                for (size_t i = 0; i < COUNT_OF(keys); i++)
                    cJSON_DeleteItemFromObjectCaseSensitive(instr, keys[i]);
    return document;
}
