# Front ends are found by their folders: a new language needs no edit here.

FRONTENDS := $(sort $(patsubst frontends/%/grammar.y,%,$(wildcard frontends/*/grammar.y)))
LEXERS := $(FRONTENDS:%=$(GEN)/frontends/%/lexer.c)
GRAMMARS := $(FRONTENDS:%=$(GEN)/frontends/%/grammar.y)
PARSERS := $(GRAMMARS:.y=.c)
GENERATED += $(LEXERS) $(PARSERS) $(GEN)/builtin.c

# A source tarball has the lexers and parsers in generated/. They serve until a source of theirs changes.
SYNTAX_SOURCES := $(sort $(wildcard frontends/*/*.re frontends/*/*.y core/syntax/*.re core/syntax/*.y)) \
                  core/syntax/tokens.def
SYNTAX_CHECKSUM = $(shell cat $(SYNTAX_SOURCES) | cksum | awk '{ print $$1 "-" $$2 }')

ifneq ($(and $(wildcard generated/checksum),$(filter $(SYNTAX_CHECKSUM),$(shell cat generated/checksum))),)
$(LEXERS) $(PARSERS): $(GEN)/%: generated/%
	@mkdir -p $(@D) && cp $< $@
else
$(LEXERS): $(GEN)/%.c: %.re $(wildcard core/syntax/*.re) | $(TOOLS_FOUND)
	$(call step,re2c,$<) WERROR='$(WERROR)' sh tools/make/re2c.sh -I. $< -o $@

$(GRAMMARS): $(GEN)/frontends/%/grammar.y: frontends/%/grammar.y core/syntax/tokens.def \
                                           core/syntax/prelude.y tools/make/grammar.sh
	@mkdir -p $(@D) && sh tools/make/grammar.sh $* $< > $@

# lemon's parser would check its own tables at every step: prelude.y supplies a silent `assert`.
$(PARSERS): %.c: %.y | $(TOOLS_FOUND)
	$(call step,lemon,$(<:$(GEN)/%=%)) lemon $< || { echo 'See $*.out for any conflicts.' >&2; exit 1; }
	@sed 's/^#include <assert.h>$$//' $@ > $@.tmp && mv $@.tmp $@
endif

$(PARSERS:.c=.o): FILE_FLAGS = -DFRONTEND=$(notdir $(@D)) \
    -Wno-unused-parameter -Wno-unused-variable -Wno-type-limits

$(GEN)/builtin.c: $(call setting,frontends,$(FRONTENDS)) tools/make/frontends.mk
	$(call step,make,$@) { \
	    echo '#include "frontends/builtin.h"'; \
	    printf 'extern const Language %s_language;\n' $(FRONTENDS); \
	    echo 'const Language *const builtin_languages[] = {'; \
	    printf '    &%s_language,\n' $(FRONTENDS); \
	    echo '    NULL,'; \
	    echo '};'; \
	} > $@
