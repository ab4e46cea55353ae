// educ --version
#include "core/version.h"
#include "tools/educ/commands.h"
#include "tools/educ/output_file.h"

Status command_version(const Call *call) {
    return output_print(call,
                        bytes_of_string(string_format(call->arena, "educ %s\n", educ_version)));
}
