# What travels inside educ: the runtime, as source and compiled, the explanations, the report
# page, the helpers of translations, and the identity of the build.

GENERATED += $(GEN)/c_prelude.c $(GEN)/c_runtime.c $(GEN)/c_prebuilt.c $(GEN)/version.c \
             $(GEN)/explanation_files.c $(GEN)/page_template.c $(GEN)/helper_library.c

# $(call embed,HEADER) makes NAME.c define the text of its first prerequisite as `NAME`.
embed = $(call step,embed,$<) sh tools/make/embed.sh $1 $(basename $(@F)) < $< > $@

# What a system mends in its C library comes first, and its own files last, since their headers
# define macros with any name.
RUNTIME_FILES := $(filter-out runtime/pages%,$(wildcard runtime/libc_$(SYSTEM).h) \
                     $(call for_system,$(call files,runtime,*.h)) \
                     $(filter-out $(foreach name,$(SYSTEMS),%_$(name).c),$(call files,runtime,*.c)) \
                     $(call files,runtime,*_$(SYSTEM).c))
AMALGAMATE := awk -f tools/make/amalgamate.awk

$(GEN)/c_prelude.txt: $(filter %.h,$(RUNTIME_FILES)) tools/make/amalgamate.awk
	@mkdir -p $(@D) && { echo '#define RT_COMPILED'; \
	    $(AMALGAMATE) runtime/program.h runtime/arith.h; } > $@

$(GEN)/c_runtime.txt: $(RUNTIME_FILES) $(call setting,runtime,$(RUNTIME_FILES)) \
                      tools/make/amalgamate.awk
	@mkdir -p $(@D) && { printf '#define %s\n' '_XOPEN_SOURCE 700' RT_COMPILED; \
	    $(AMALGAMATE) $(RUNTIME_FILES); } > $@

$(GEN)/c_prelude.c $(GEN)/c_runtime.c: %.c: %.txt tools/make/embed.sh
	$(call embed,backends/c/embedded.h)

# A cross compiler will not be there when educ runs.
PREBUILDER := $(if $(IS_CROSS),,$(CC))

$(GEN)/c_prebuilt.c: $(GEN)/c_runtime.txt tools/make/prebuild.sh tools/make/embed.sh \
                     $(call setting,prebuilder,$(PREBUILDER)) | $(TOOLS_FOUND)
	$(call step,embed,$@) sh tools/make/prebuild.sh $(call shell_quote,$(PREBUILDER)) $< $(@:.c=.bin) > $@

EXPLANATIONS := $(sort $(wildcard tools/explain/entries/*.txt))

$(GEN)/explanation_files.txt: $(EXPLANATIONS) $(call setting,explanations,$(EXPLANATIONS))
	@mkdir -p $(@D) && awk 'FNR == 1 { code = FILENAME; gsub(/.*\/|\.txt$$/, "", code); \
	    print "== code " code } { print }' $(EXPLANATIONS) > $@

$(GEN)/explanation_files.c: %.c: %.txt tools/make/embed.sh
	$(call embed,tools/explain/explanations.h)

PAGE_FILES := $(wildcard tools/page/*)

$(GEN)/page_template.txt: $(PAGE_FILES) $(call setting,page,$(PAGE_FILES)) tools/make/page.sh
	@mkdir -p $(@D) && sh tools/make/page.sh tools/page > $@

$(GEN)/page_template.c: %.c: %.txt tools/make/embed.sh
	$(call embed,tools/report/template.h)

$(GEN)/helper_library.c: tools/translate/helpers.meer.in tools/make/embed.sh
	$(call embed,tools/translate/translator.h)

IDENTITY_FILES := $(call files,core backends frontends runtime $(LIBRARY_TOOLS) tools/educ tools/page,*.*)

$(GEN)/version.c: $(IDENTITY_FILES) $(call setting,identity,$(VERSION) $(IDENTITY_FILES))
	$(call step,make,$@) { \
	    echo '#include "core/version.h"'; \
	    echo 'const char educ_version[] = "$(VERSION)";'; \
	    printf 'const char educ_build_id[] = "%08x%06x";\n' $$(cat $(IDENTITY_FILES) | cksum); \
	} > $@
