# The machine that educ is built for, which need not be this one.

CC_FOR_BUILD ?= cc

MACHINE_MACROS := __x86_64__ __i386__ __aarch64__ __arm__ __riscv __powerpc__ __s390__ __mips__ \
                  __loongarch__ __sparc__ __wasm__ __LP64__ __BIG_ENDIAN__ \
                  __linux__ __ANDROID__ __APPLE__ __FreeBSD__ _WIN32
# $(call macros,COMPILER) is all that it defines, and $(call machine,MACROS) picks those above.
macros = $(shell $1 -dM -E - </dev/null 2>/dev/null)
machine = $(sort $(filter $(MACHINE_MACROS),$1))

CC_MACROS := $(call macros,$(CC) $(filter -m% --target=%,$(CFLAGS)))
MACHINE := $(call machine,$(CC_MACROS))
THIS_MACHINE := $(or $(call machine,$(call macros,$(CC_FOR_BUILD))),$(MACHINE))

# When this is not empty, nothing that is built can be run here.
ifneq ($(MACHINE),$(THIS_MACHINE))
IS_CROSS := $(MACHINE)
endif

# Asked for POSIX, macOS hides some of it, such as O_NOFOLLOW.
ifneq ($(filter __APPLE__,$(MACHINE)),)
MACHINE_FLAGS += -D_DARWIN_C_SOURCE
endif
# The x87 keeps more digits than a float has. backends/c/executable.c gives programs the same flags.
ifneq ($(filter __i386__,$(MACHINE)),)
MACHINE_FLAGS += -msse2 -mfpmath=sse
endif
# Without these, a 32-bit educ could not look at a file with a large size or inode number.
ifeq ($(filter __LP64__ _WIN32 __wasm__,$(MACHINE)),)
MACHINE_FLAGS += -D_FILE_OFFSET_BITS=64
endif

# These two versions of gcc give the warning wrongly, where one compound literal is inside another.
ifneq ($(findstring __GNUC__ 9 ,$(CC_MACROS))$(findstring __GNUC__ 10 ,$(CC_MACROS)),)
MACHINE_FLAGS += -Wno-missing-field-initializers
endif

# This machine's pkg-config knows nothing of another's libraries, unless it is named.
PKG_CONFIG ?= $(if $(IS_CROSS),false,pkg-config)
# $(call package,FLAG,NAME,DEFAULT)
package = $(shell $(PKG_CONFIG) $1 $2 2>/dev/null || echo $3)

ifeq ($(origin CJSON_LIBS),undefined)
CJSON_CFLAGS := $(call package,--cflags,libcjson)
CJSON_LIBS := $(call package,--libs,libcjson,-lcjson)
endif
