# make          builds build/educ, and installs nothing
# make demo     runs an example in each language
# make test     runs the tests; test-unit, test-cli and test-programs run one suite
# make test-page drives the report page in Chromium
# make playground builds the compiler into one web page, and `make test-playground` drives it
# make bench    times educ's programs beside C
# make fuzz     compares the backends on random programs, for FUZZ_SECONDS
# make coverage measures which lines the tests run
# make fuzz-readers fuzzes the compiler, for FUZZ_SECONDS on each of FUZZ_LANGUAGES
# make lint     checks the style; `make format` mends the layout of the C
# make install  installs under PREFIX and DESTDIR; `make uninstall` undoes it
# make dist     makes a source tarball, and `make deb` a Debian package
# make windows  cross-builds a zip for Windows, and `make test-windows` tests it under Wine
# make vscode   builds the VS Code extension, and `make test-editors` tests it and educ lsp
# make clean    removes all that was built
#
# demo, test, bench, lint and format first install the Debian packages that they lack.
# ARGS goes to the runner of bench, fuzz or test-programs.
# CC, CPPFLAGS, CFLAGS and LDFLAGS are honoured. WERROR=1 makes warnings errors, BUILD=DIR builds
# elsewhere and V=1 shows the commands.

ifneq ($(filter 3.7% 3.80%,$(MAKE_VERSION)),)
$(error GNU make $(MAKE_VERSION) is too old: educ needs 3.81 or later)
endif

VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O2 -g
INTERNAL_LIBRARY := $(BUILD)/libeduc-internal.a
LIBRARY_TOOLS := $(addprefix tools/,views trace format fix translate compare explain report lsp)

MAKEFLAGS += --no-builtin-rules --no-print-directory
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN)
endif
ifneq ($(filter clean,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif
.DELETE_ON_ERROR:

.PHONY: all clean
all: $(BUILD)/educ

include tools/make/remembered.mk
include tools/make/machine.mk
include tools/make/compile.mk
include tools/make/frontends.mk
include tools/make/generated.mk
include tools/make/sdk.mk
include tools/make/tasks.mk
include tools/make/instrumented.mk

LIBRARY_SOURCES := $(filter-out runtime/start.c,$(call for_system, \
                       $(call files,core backends frontends $(LIBRARY_TOOLS) runtime,*.c)))
LIBRARY_OBJECTS := $(call objects,$(LIBRARY_SOURCES)) $(GENERATED:.c=.o)
DRIVER_OBJECTS := $(call objects,$(call files,tools/educ,*.c))

# The driver and the tests may call anything. Clients get libeduc.a: see tools/make/library.mk.
$(INTERNAL_LIBRARY): $(LIBRARY_OBJECTS) $(call setting,library,$(LIBRARY_OBJECTS))
	$(call step,ar,$@) rm -f $@ && $(AR) qcs $@ $(LIBRARY_OBJECTS)

$(BUILD)/educ: $(DRIVER_OBJECTS) $(INTERNAL_LIBRARY) $(call setting,driver,$(DRIVER_OBJECTS))
	$(link)

include tools/make/library.mk
include tools/make/install.mk
include tools/make/windows.mk
include tools/make/wasm.mk
include tools/make/playground.mk
include tools/make/vscode.mk

clean:
	rm -rf $(BUILD)

-include $(patsubst %.o,%.d,$(LIBRARY_OBJECTS) $(DRIVER_OBJECTS))
