# Installing and packaging: see docs/install.md.

.PHONY: install uninstall dist deb

PREFIX ?= /usr/local
PLACE = DESTDIR=$(call shell_quote,$(DESTDIR)) PREFIX=$(call shell_quote,$(PREFIX))

$(FLAGS_SETTING): | $(foreach name,$(REMEMBERED),$(call setting,last-$(name),$($(name))))

# The man page and the completions come from the driver's own tables.

DESCRIBE_OBJECT := $(call objects,tools/package/describe.c)
SHARED_FILES := $(addprefix $(BUILD)/share/educ.,man bash zsh fish)

all: $(SHARED_FILES)

$(BUILD)/share/describe: private LIBRARIES += -ldl
$(BUILD)/share/describe: $(DESCRIBE_OBJECT) $(filter-out %/educ/main.o,$(DRIVER_OBJECTS)) \
                         $(INTERNAL_LIBRARY)
	$(link)

-include $(DESCRIBE_OBJECT:.o=.d)

$(BUILD)/share/table.tsv: $(BUILD)/share/describe
	@$< > $@

$(SHARED_FILES): $(BUILD)/share/educ.%: $(BUILD)/share/table.tsv tools/package/table.awk \
                                        tools/package/%.awk $(wildcard tools/package/*.in)
	$(call step,make,$@) awk -v version=$(VERSION) -v template=tools/package/$*.in \
	    -f tools/package/table.awk -f tools/package/$*.awk $< > $@

install: all
	@$(PLACE) sh tools/package/install.sh $(BUILD) $(VERSION) $(INCLUDED_FILES)

uninstall:
	@$(PLACE) sh tools/package/uninstall.sh

deb: all
	@$(PACKAGES) check deb
	@MAINTAINER=$(call shell_quote,$(MAINTAINER)) \
	    sh tools/package/deb.sh $(BUILD) $(VERSION) $(INCLUDED_FILES)

TARBALL := $(BUILD)/educ-$(VERSION).tar.gz

dist: $(LEXERS) $(PARSERS)
	$(call step,make,$(TARBALL)) sh tools/package/dist.sh $(TARBALL) $(GEN) '$(SYNTAX_CHECKSUM)' \
	    $(^:$(GEN)/%=%)
