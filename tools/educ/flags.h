// The flags. Each is a row in flags.c, from which it is parsed, checked and shown in the help.
#ifndef TOOLS_EDUC_FLAGS_H
#define TOOLS_EDUC_FLAGS_H

#include "tools/educ/call.h"

typedef struct FlagValue {
    const char *text;
    uint32_t choice;  // Its place among the flag's choices, if there are any.
    RtInt amount;     // If the flag takes a number.
} FlagValue;

// A number above zero. One that may have a fraction is counted in thousandths.
typedef struct FlagNumber {
    RtInt most;
    bool has_fraction;
} FlagNumber;

typedef enum FlagForm {
    FLAG_ALONE,     // --strict
    FLAG_VALUE,     // --cc=tcc or --cc tcc; -oa.out or -o a.out
    FLAG_LIST,      // --passes=a,b: `set` is called without a text, and then for each item.
    FLAG_ATTACHED,  // -O2
} FlagForm;

// Each command shows the flags of some of these groups in its help.
typedef enum FlagGroup {
    FLAGS_OF_SOURCE,  // A flag is in this one unless it says otherwise.
    FLAGS_OF_LANGUAGE,
    FLAGS_OF_OUTPUT,
    FLAGS_OF_FORMAT,
    FLAGS_OF_REWRITING,
    FLAGS_OF_CODE,
    FLAGS_OF_RUNNING,
    FLAGS_OF_INPUT,
    FLAGS_OF_READING,
    FLAGS_OF_TRACING,
    FLAGS_OF_TRANSLATING,
    FLAGS_OF_COMPARING,
    FLAGS_OF_SERVING,
    FLAGS_OF_RULES,
    FLAGS_OF_LOCALE,
} FlagGroup;

typedef struct Flag {
    const char *name, *alias;
    FlagForm form;
    void (*set)(Call *call, FlagValue value);      // A flag that only chooses a command has none.
    Status (*read)(Call *call, const char *text);  // In place of `set`, if it checks its own value.
    // The values allowed, if not all are: a fixed few, those that a function lists, or a number.
    const char *few[4];
    Words (*list)(const Call *call);
    FlagNumber number;
    Message placeholder;  // Stands for the value in the help, unless there are few.
    Message about;        // Its argument is the choices.
    FlagGroup group;
    bool needs_item;  // Its list may not be empty.
    bool is_basic;    // The main help describes it, and only names the others.
    // It is read before the other flags, since it bears on them or on complaints about them.
    bool is_early;
    bool leaves_program_alone;  // So it is no part of the cache's key.
} Flag;

extern const Flag flags[];  // Ended by one without a name.

// Complains unless --format is among `allowed`, a bit for each Format, which `subject` prints.
Status format_check(const Call *call, unsigned allowed, const char *subject);

const Flag *flag_find(const char *name);  // Null if there is none.
Words flag_choices(const Call *call, const Flag *flag);

#endif
