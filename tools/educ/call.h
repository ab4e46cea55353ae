// One call of the educ command: what was asked for, and how to answer.
#ifndef TOOLS_EDUC_CALL_H
#define TOOLS_EDUC_CALL_H

#include "core/compilation.h"
#include "core/os/file.h"
#include "core/syntax/variant.h"
#include "tools/educ/stopwatch.h"
#include "tools/views/output_format.h"

// A program that runs has its own exit status.
typedef enum Status {
    STATUS_OK = 0,
    STATUS_COMPILE_ERROR = 1,
    STATUS_DISAGREEMENT = 1,
    STATUS_TROUBLE = 2,  // A wrong call, a file that cannot be used, or a failing C compiler.
} Status;

typedef VEC(const char *) Words;
typedef VEC(const Language *) Languages;

// Left to choose, educ uses the C compiler if there is one.
typedef enum Backend { BACKEND_AUTO, BACKEND_C, BACKEND_INTERP } Backend;

typedef struct Call {
    Arena *arena;
    const struct Command *command;
    const struct Command *topic;       // The command that --help was given with, if any.
    const Language *const *languages;  // Ended by null.
    const char *invoked_as;            // May be null.
    Words plugins;
    Words files;
    Words arguments;  // For the program.

    // What the flags set.
    CompileOptions compile;  // Without a language, each file's extension decides.
    Languages chosen;        // All that --lang names. The first is in `compile`.
    RuleChanges changes;     // Those of --with, at most one for each rule.
    RtOptions run;
    const struct View *view;
    Format format;
    const char *output, *cc;
    const char *program_input;  // The file of --stdin.
    const Language *target;     // Of --to.
    bool verifies;
    uint32_t steps;
    uint64_t instructions;
    Backend backend;
    int level;
    bool rewrites;         // The result takes the place of the file.
    bool only_tells;       // Whether the file would change.
    Stopwatch *stopwatch;  // Null without --time.
    Text settings;         // The flags as they were given, for the cache's key.
} Call;

RtLocale call_locale(const Call *call);
bool call_has_color(const Call *call);
DiagStyle call_style(const Call *call);
const char *call_phrase(const Call *call, Say say);
const char *call_alternatives(const Call *call, Words words);  // "a, b or c"

// Writes `educ: error: ...` as one line, and returns STATUS_TROUBLE.
Status complain(const Call *call, Say say);
Status complain_of_file(const Call *call, const char *file, Say say);  // JSON names the file.
void remark(const Call *call, Say say);                                // Writes `educ: ...`.
void print_to_stderr(Bytes bytes);

// The second is for an arena. The first readies its words, in the form that the call asks for.
void prepare_for_lack_of_memory(const Call *call);
_Noreturn void exit_for_lack_of_memory(void);

#endif
