// A user of the installed library: it compiles a right program and a wrong one.
#include "core/compilation.h"
#include "frontends/builtin.h"

#include <string.h>

static bool compiles(const char *text) {
    CompileOptions options = {.languages = builtin_languages};
    for (const Language *const *language = builtin_languages; *language; language++)
        if (strcmp((*language)->id, "dl") == 0)
            options.language = *language;
    Compilation *compilation = compilation_new(options, "sum.dl", text, strlen(text));
    bool is_right = compilation_advance(compilation, STAGE_OPTIMISED);
    compilation_free(compilation);
    return is_right;
}

int main(void) {
    return !compiles("pgm main { print(1 + 2); } end_pgm") ||
           compiles("pgm main { print(1 + x); } end_pgm");
}
