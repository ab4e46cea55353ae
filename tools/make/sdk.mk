# What a plug-in is built with. It is staged beside educ, and installed with the same paths.

SDK_HEADERS := core/plugin/interface.h core/print/printer.h \
               $(addprefix core/syntax/,language.h lexer.h build.h)
SDK_INCLUDED := $(addprefix core/syntax/,ast.h grammar.h lemon_glue.h token.h type.h) \
                $(addprefix core/base/,arena.h table.h text.h) core/source/source.h \
                core/diag/diag.h core/diag/message.h $(wildcard core/diag/messages/*.def) \
                runtime/messages.h runtime/program.h
SDK_FILES := $(SDK_HEADERS) $(SDK_INCLUDED) \
             $(addprefix core/syntax/,tokens.def common.re prelude.y) \
             $(addprefix tools/make/,grammar.sh plugin.sh plugin_entry.h)
SDK_STAGED := $(SDK_FILES:%=$(BUILD)/include/educ/%)

$(SDK_STAGED): $(BUILD)/include/educ/%: %
	@mkdir -p $(@D) && cp $< $@

$(BUILD)/educ: tools/make/exports.list | $(SDK_STAGED)

# On macOS an executable exports everything anyway.
ifneq ($(shell uname),Darwin)
$(BUILD)/educ: private LIBRARIES += -Wl,--dynamic-list=tools/make/exports.list -ldl
endif

# The folder that `educ new-language` writes travels inside educ.
TEMPLATE_FILES := $(sort $(wildcard tools/template/*))
GENERATED += $(GEN)/language_template.c

$(GEN)/language_template.txt: $(TEMPLATE_FILES) $(call setting,template,$(TEMPLATE_FILES))
	@mkdir -p $(@D) && for file in $(TEMPLATE_FILES); do \
	    printf '\f%s\n' "$${file##*/}" && cat "$$file" || exit 1; done > $@

$(GEN)/language_template.c: %.c: %.txt tools/make/embed.sh
	$(call embed,tools/educ/sdk.h)
