# The targets that build educ again with instruments in it: fuzzing and coverage.

.PHONY: fuzz-readers coverage

FUZZ_SECONDS ?= 60
FUZZ_LANGUAGES ?=
FUZZ_BUILD := $(BUILD)/libfuzzer
FUZZ_CFLAGS := -O1 -g1 -fno-omit-frame-pointer -fno-sanitize-recover=all \
               -fsanitize=fuzzer-no-link,address,undefined,float-cast-overflow
FUZZ_OBJECT := $(call objects,tests/fuzz/readers.c)

$(BUILD)/fuzz-readers: private LIBRARIES += -fsanitize=fuzzer
$(BUILD)/fuzz-readers: $(FUZZ_OBJECT) $(BUILD)/libeduc.a
	$(link)

-include $(FUZZ_OBJECT:.o=.d)

fuzz-readers:
	$(call install,build fuzz)
	@$(MAKE) BUILD=$(FUZZ_BUILD) CC=clang CFLAGS='$(FUZZ_CFLAGS)' CPPFLAGS=-DEDUC_EXACT_ARENA \
	    $(FUZZ_BUILD)/fuzz-readers
	@sh tests/fuzz/readers.sh $(FUZZ_BUILD)/fuzz-readers $(or $(FUZZ_FOLDER),$(FUZZ_BUILD)/runs) \
	    $(FUZZ_SECONDS) $(FUZZ_LANGUAGES)
