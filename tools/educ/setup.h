// Setting up a program that a command runs inside educ, as the call asks.
#ifndef TOOLS_EDUC_SETUP_H
#define TOOLS_EDUC_SETUP_H

#include "backends/interp/sandbox.h"
#include "tools/educ/call.h"

// The input is what the file of --stdin holds, `-` being standard input, or else it is empty. The
// setup serves for any number of runs. Complains if the file cannot be read.
Status setup_from_call(const Call *call, SandboxSetup *setup);

#endif
