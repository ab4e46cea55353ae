# What a plug-in is built with. It is staged beside educ, and installed with the same paths.

SDK_HEADERS := core/plugin/interface.h core/syntax/printer.h \
               $(addprefix core/syntax/,language.h lexer.h build.h)
SDK_INCLUDED := $(addprefix core/syntax/,ast.h grammar.h lemon_glue.h token.h type.h) \
                $(addprefix core/base/,arena.h enum_order.h table.h text.h) core/source/source.h \
                core/diag/diag.h core/diag/message.h $(wildcard core/diag/messages/*.def) \
                runtime/messages.h runtime/program.h
SDK_FILES := $(SDK_HEADERS) $(SDK_INCLUDED) \
             $(addprefix core/syntax/,tokens.def common.re prelude.y) \
             $(addprefix tools/make/,grammar.sh re2c.sh plugin.sh plugin_entry.h)
SDK_STAGED := $(SDK_FILES:%=$(BUILD)/include/educ/%)

$(SDK_STAGED): $(BUILD)/include/educ/%: %
	@mkdir -p $(@D) && cp $< $@

# A header that was once installed keeps its path, as OLD:NEW. The old one includes the new.
MOVED_HEADERS := core/print/printer.h:core/syntax/printer.h \
                 core/import/ast.h:core/stored/tree/read_tree.h \
                 core/import/origins.h:core/stored/tree/origins.h \
                 core/import/forms.h:core/stored/forms.h \
                 core/ir/read.h:core/stored/ir/read_ir.h
OLD_HEADERS := $(foreach pair,$(MOVED_HEADERS),$(firstword $(subst :, ,$(pair))))
FORWARDERS := $(OLD_HEADERS:%=$(BUILD)/include/educ/%)

$(FORWARDERS): $(BUILD)/include/educ/%: tools/make/sdk.mk
	@mkdir -p $(@D) && echo '#include "$(patsubst $*:%,%,$(filter $*:%,$(MOVED_HEADERS)))"' > $@

# A plug-in may be dropped into frontends/ as it is.
FRONTEND_OBJECTS := $(call objects,$(call files,frontends,*.c))
$(FRONTEND_OBJECTS): FILE_FLAGS = -I$(BUILD)/include/educ
$(FRONTEND_OBJECTS): | $(FORWARDERS)

$(BUILD)/educ: tools/make/exports.list | $(SDK_STAGED) $(FORWARDERS)

# This is for ELF. On macOS an executable exports everything anyway.
ifeq ($(filter __APPLE__ _WIN32,$(MACHINE)),)
$(BUILD)/educ: LIBRARIES += -Wl,--dynamic-list=tools/make/exports.list -ldl
endif

# The folder that `educ new-language` writes travels inside educ.
TEMPLATE_FILES := $(sort $(wildcard tools/template/*))
GENERATED += $(GEN)/language_template.c

$(GEN)/language_template.txt: $(TEMPLATE_FILES) $(call setting,template,$(TEMPLATE_FILES))
	@mkdir -p $(@D) && for file in $(TEMPLATE_FILES); do \
	    printf '\f%s\n' "$${file##*/}" && cat "$$file" || exit 1; done > $@

$(GEN)/language_template.c: %.c: %.txt tools/make/embed.sh
	$(call embed,tools/educ/sdk.h)
