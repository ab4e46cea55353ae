// Which educ this is. The Makefile generates the definitions.
#ifndef CORE_VERSION_H
#define CORE_VERSION_H

extern const char educ_version[];

// A checksum of all the sources, in hexadecimal: what another build has cached is not reused.
extern const char educ_build_id[];

#endif
