// A backend works on a copy of the module, since counting references changes it for good.
#ifndef BACKENDS_COPY_H
#define BACKENDS_COPY_H

#include "core/ir/ir.h"

// The copy lives in the module's arena. It shares the constants and the sites, which never change.
// The caller frees its `scratch`.
Module *copy_module(const Module *module);

#endif
