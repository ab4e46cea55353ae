# The library as its clients get it: the installed headers, and an archive that exports only what
# they declare.

OBJCOPY ?= $(shell $(CC) -print-prog-name=objcopy 2>/dev/null || echo objcopy)

# These are installed with all that they include. None may ever leave: see tests/compat/.
PUBLIC_HEADERS := $(SDK_HEADERS) core/compilation.h core/version.h frontends/builtin.h \
                  backends/c/emit.h backends/c/embedded.h backends/interp/sandbox.h \
                  tools/views/stages.h
INCLUDED_FILES = $(sort $(SDK_FILES) $(OLD_HEADERS) \
    $(filter core/% frontends/% runtime/% backends/% tools/%, \
        $(shell $(CC) $(ALL_CFLAGS) -MM $(PUBLIC_HEADERS))))

# A change to any of the headers rebuilds the internal library.
$(BUILD)/public-names.txt: $(INTERNAL_LIBRARY) tools/make/declared.awk tools/make/library.mk
	@printf '#include "%s"\n' $(PUBLIC_HEADERS) | $(CC) $(ALL_CFLAGS) -E - > $@.i && \
	    awk -f tools/make/declared.awk $@.i > $@ && rm $@.i

# Only the flags that choose a machine or link-time optimisation: others may draw libraries in.
JOINING_FLAGS := $(filter -m% --target=% -flto%,$(CFLAGS))

$(BUILD)/libeduc.a: $(BUILD)/public-names.txt tools/make/hide_names.sh
	$(call step,ar,$@) rm -f $@ && \
	if CC=$(call shell_quote,$(CC) $(JOINING_FLAGS)) OBJCOPY=$(call shell_quote,$(OBJCOPY)) \
	    sh tools/make/hide_names.sh $< $(BUILD)/libeduc.o $(LIBRARY_OBJECTS); \
	then $(AR) qcs $@ $(BUILD)/libeduc.o; \
	else echo 'warning: $@ will export its private names too.' >&2 && cp $(INTERNAL_LIBRARY) $@; fi

all: $(BUILD)/libeduc.a
