#include "core/syntax/language.h"

ASSERT_ENUM_START(TYPE_UNKNOWN, TYPE_VOID, TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING);

const char *language_type_name(Arena *arena, const Language *language, Type type) {
    static const char *const plain[] = {"?", "void", "bool", "char", "int", "float", "string"};
    Type scalar = type_element(type);
    const char *name = plain[scalar];
    if (scalar != TYPE_UNKNOWN && language_has_type(language, scalar))
        name = language_spelling(language, TOKEN_VOID + scalar - TYPE_VOID);
    if (!type_is_array(type))
        return name;
    return scalar == TYPE_VOID ? "[]" : string_format(arena, "%s[]", name);
}
