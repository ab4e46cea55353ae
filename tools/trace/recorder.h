// What the files that make a recording share.
#ifndef TOOLS_TRACE_RECORDER_H
#define TOOLS_TRACE_RECORDER_H

#include "core/lower/mark.h"
#include "tools/trace/trace.h"
#include "tools/views/json.h"

enum { KEPT_ELEMENTS = 100, KEPT_STRING_BYTES = 60 };

// An array as the program's reader sees it, whatever storage the runtime shares or moves.
typedef struct ShownArray {
    uint32_t id;
    RtInt length;
    const char *fill;
    VEC(const char *) cells;  // The rest of the kept elements are `fill`.
} ShownArray;

typedef struct Value {
    const char *text;  // Null for an array.
    ShownArray *array;
} Value;

// A variable that is in scope. In a recursion it has one of these in each frame.
typedef struct Binding {
    struct Known *known;
    struct Binding *outer;
    uint32_t depth;  // How many frames there were. 0 for a global.
    Span scope;
    Value value;
} Binding;

// A mark, a function or a variable that the document lists.
typedef struct Known {
    const void *subject;
    uint32_t index;
    Binding *binding;  // A variable's innermost.
} Known;

typedef struct Frame {
    uint32_t function;
    const Mark *call;  // The caller's step.
} Frame;

typedef struct Loan {
    const void *storage;
    ShownArray *array;
} Loan;

typedef struct Listing {
    cJSON *items;
    uint32_t count;
} Listing;

typedef struct Recorder {
    Arena *arena;
    Compilation *compilation;
    TraceOptions options;
    RtStyle style;
    Table known;
    Listing places, functions, variables, steps;
    cJSON *step;         // It takes the events.
    const Mark *place;   // Of that step. Null while it waits for its statement.
    size_t size;         // Of the JSON so far, roughly.
    size_t output_used;  // The bytes of output that are in steps.
    const char *stopped_by;
    VEC(Binding *) locals;
    VEC(Frame) frames;
    VEC(Loan) loans;
    uint32_t array_count;
} Recorder;

// events.c. An event is added to the step in hand, and its fields follow one by one.
cJSON *event_new(Recorder *r, const char *name);
void event_number(Recorder *r, cJSON *event, RtInt number);
void event_value(Recorder *r, cJSON *event, Value value);  // An empty value is null.
void record_output(Recorder *r, const Text *output, bool is_last);
void add_position(Recorder *r, cJSON *object, Span span);
Known *known_place(Recorder *r, const Mark *step);
Known *known_function(Recorder *r, const Function *function);
Known *known_variable(Recorder *r, const Variable *variable);

// value_events.c
Value record_value(Recorder *r, IrType type, Cell cell);  // An array is a new one.
void record_element(Recorder *r, ShownArray *array, IrType type, const void *storage, RtInt index);
void record_elements(Recorder *r, ShownArray *array, IrType type, const void *storage);

#endif
