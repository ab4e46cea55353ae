# Installing and packaging: see docs/install.md.

.PHONY: install uninstall dist deb

PREFIX ?= /usr/local
PLACE = DESTDIR=$(call shell_quote,$(DESTDIR)) PREFIX=$(call shell_quote,$(PREFIX))

$(FLAGS_SETTING): | $(foreach name,$(REMEMBERED),$(call setting,last-$(name),$($(name))))

# The man page and the completions come from the driver's own tables.

DESCRIBE_OBJECT := $(call objects,tools/package/describe.c)
SHARED_FILES := $(addprefix $(BUILD)/share/educ.,man bash zsh fish)

$(BUILD)/share/describe: LIBRARIES += -ldl
$(BUILD)/share/describe: $(DESCRIBE_OBJECT) $(filter-out %/educ/main.o,$(DRIVER_OBJECTS)) \
                         $(INTERNAL_LIBRARY)
	$(link)

-include $(DESCRIBE_OBJECT:.o=.d)

ifeq ($(IS_CROSS),)
all: $(SHARED_FILES)

$(BUILD)/share/table.tsv: $(BUILD)/share/describe
	@$< > $@
else
# That program cannot run here, so installing builds another, with none of the settings given.
$(BUILD)/share/table.tsv: $(DRIVER_OBJECTS) $(INTERNAL_LIBRARY) tools/package/describe.c
	@unset MAKEFLAGS MAKELEVEL $(REMEMBERED) AR PKG_CONFIG CJSON_CFLAGS CJSON_LIBS; \
	    $(MAKE) BUILD=$(BUILD)/native CC=$(call shell_quote,$(CC_FOR_BUILD)) \
	    CC_FOR_BUILD=$(call shell_quote,$(CC_FOR_BUILD)) CFLAGS=-O0 $(BUILD)/native/share/table.tsv
	@mkdir -p $(@D) && cp $(BUILD)/native/share/table.tsv $@
endif

$(SHARED_FILES): $(BUILD)/share/educ.%: $(BUILD)/share/table.tsv tools/package/table.awk \
                                        tools/package/%.awk $(wildcard tools/package/*.in)
	$(call step,make,$@) awk -v version=$(VERSION) -v template=tools/package/$*.in \
	    -f tools/package/table.awk -f tools/package/$*.awk $< > $@

install: all $(SHARED_FILES)
	@$(PLACE) sh tools/package/install.sh $(BUILD) $(VERSION) $(INCLUDED_FILES)

uninstall:
	@$(PLACE) sh tools/package/uninstall.sh

deb: all $(SHARED_FILES)
	@$(PACKAGES) check deb
	@MAINTAINER=$(call shell_quote,$(MAINTAINER)) \
	    sh tools/package/deb.sh $(BUILD) $(VERSION) $(INCLUDED_FILES)

TARBALL := $(BUILD)/educ-$(VERSION).tar.gz

dist: $(LEXERS) $(PARSERS)
	$(call step,make,$(TARBALL)) sh tools/package/dist.sh $(TARBALL) $(GEN) '$(SYNTAX_CHECKSUM)' \
	    $(^:$(GEN)/%=%)
