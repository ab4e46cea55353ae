// The functions that JavaScript calls. engine/instance.js is their other side.
#ifndef TOOLS_PLAYGROUND_EXPORTS_H
#define TOOLS_PLAYGROUND_EXPORTS_H

#include "core/os/file.h"

// Room for an attachment of the next question. Its JSON is attached last.
char *engine_attach(size_t size);

// Returns the answer's JSON and its enclosure, which last until the next attachment.
const Bytes *engine_ask(void);

bool engine_lacked_memory(void);  // After a trap.

#endif
