#include "backends/c/c_names.h"

#include "core/base/text.h"

// clang-format off
static const char *const reserved[] = {
    // The keywords of C23, and of the usual dialects.
    "alignas", "alignof", "asm", "auto", "bool", "break", "case", "char", "const", "constexpr",
    "continue", "default", "defined", "do", "double", "else", "enum", "extern", "false", "float",
    "for", "goto", "if", "inline", "int", "long", "nullptr", "register", "restrict", "return",
    "short", "signed", "sizeof", "static", "static_assert", "struct", "switch", "thread_local",
    "true", "typedef", "typeof", "typeof_unqual", "union", "unsigned", "void", "volatile", "while",
    // Macros that some compilers define.
    "i386", "linux", "mips", "sparc", "sun", "unix", "WIN32", "WIN64", "WINNT",
    // A compiler may call these unasked, and would get the program's.
    "alloca", "bcmp", "bzero", "memchr", "memcmp", "memcpy", "memmove", "memset",
    "memset_pattern16", "rawmemchr", "strlen", "wcslen",
    // The generated file's own.
    "argc", "argv", "AT", "CALL", "depth", "EMPTY", "main", "program", "sites", "source"};
// clang-format on

typedef struct TakenName {
    const char *text;
    uint32_t last_suffix;
} TakenName;

static TakenName *find(const CNames *names, const char *text, uint32_t hash) {
    TableCursor cursor = table_find(&names->taken, hash);
    for (TakenName *name; (name = table_next(&cursor));)
        if (string_equal(name->text, text))
            return name;
    return NULL;
}

// Returns whether it was free. Either way it is now taken, and `entry` gets its record.
static bool take(CNames *names, const char *text, TakenName **entry) {
    uint32_t hash = hash_exact(text, strlen(text));
    if ((*entry = find(names, text, hash)))
        return false;
    *entry = NEW(names->arena, TakenName);
    **entry = (TakenName){text, 1};
    table_add(names->arena, &names->taken, hash, *entry);
    return !names->outer || !find(names->outer, text, hash);
}

CNames c_file_names(Arena *arena) {
    CNames names = {.arena = arena};
    TakenName *entry;
    for (size_t i = 0; i < COUNT_OF(reserved); i++)
        take(&names, reserved[i], &entry);
    return names;
}

static bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static const char *as_identifier(Arena *arena, const char *wanted) {
    enum { LONGEST = 40 };
    size_t length = strlen(wanted), start = !is_letter(*wanted);
    length = length < LONGEST ? length : LONGEST;
    char *name = arena_zeroed(arena, start + length + 1);
    name[0] = 'x';
    for (size_t i = 0; i < length; i++)
        name[start + i] = (char)(is_letter(wanted[i]) || is_digit(wanted[i]) ? wanted[i] : '_');
    return name;
}

static bool is_numbered(const char *name, const char *stem) {
    size_t length = strlen(stem);
    return *name == *stem && strncmp(name, stem, length) == 0 && is_digit(name[length]) &&
           !name[length + strspn(name + length, "0123456789")];
}

// None of the runtime's or the emitter's names has a suffix such as `_2`.
static bool looks_generated(const char *name) {
    if (*name == 'r' || *name == 'R')
        return strncmp(name, "rt_", 3) == 0 || strncmp(name, "Rt", 2) == 0 ||
               strncmp(name, "RT_", 3) == 0 || strncmp(name, "RUNTIME_", 8) == 0;
    return is_numbered(name, "t") || is_numbered(name, "string") || is_numbered(name, "table");
}

static const char *with_number(Arena *arena, const char *stem, const char *joint, uint32_t number) {
    enum { MOST_DIGITS = 10 };
    char digits[MOST_DIGITS + 1] = "", *first = digits + MOST_DIGITS;
    for (; number; number /= 10)
        *--first = (char)('0' + number % 10);
    char *name = arena_take(arena, strlen(stem) + strlen(joint) + MOST_DIGITS + 1), *end = name;
    for (const char *const *part = (const char *[]){stem, joint, first, NULL}; *part; part++)
        end = (char *)memcpy(end, *part, strlen(*part) + 1) + strlen(*part);
    return name;
}

const char *c_claim_name(CNames *names, const char *wanted) {
    if (!wanted)
        return with_number(names->arena, "t", "", ++names->temporaries);
    const char *stem = as_identifier(names->arena, wanted), *name;
    TakenName *first, *other;
    if (take(names, stem, &first) && !looks_generated(stem))
        return stem;
    do
        name = with_number(names->arena, stem, "_", ++first->last_suffix);
    while (!take(names, name, &other));
    return name;
}
