# The targets that build educ again with instruments in it: fuzzing and coverage.

.PHONY: fuzz fuzz-readers coverage

FUZZ_SECONDS ?= 60
FUZZ_LANGUAGES ?=
# With FUZZ_SANITIZER=undefined it is several times as fast, and blind to most faults of memory.
FUZZ_SANITIZER ?= address
FUZZ_FOLDER ?= $(BUILD)/libfuzzer/runs
FUZZ_BUILD := $(BUILD)/libfuzzer/$(FUZZ_SANITIZER)
# Tracing comparisons would take over half of the time, and the dictionary has the words anyway.
FUZZ_CFLAGS := -O1 -g1 -fno-omit-frame-pointer -fno-sanitize-recover=all \
               -fsanitize=fuzzer-no-link,$(FUZZ_SANITIZER),undefined,float-cast-overflow \
               -fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth \
               $(if $(filter address,$(FUZZ_SANITIZER)),-DEDUC_EXACT_ARENA)
FUZZ_OBJECTS := $(call objects,tests/fuzz/readers.c tests/fuzz/mutate.c)

$(BUILD)/fuzz-readers: LIBRARIES += -fsanitize=fuzzer -Wl,--wrap=reparse
$(BUILD)/fuzz-readers: $(FUZZ_OBJECTS) $(INTERNAL_LIBRARY)
	$(link)

-include $(FUZZ_OBJECTS:.o=.d)

# Random programs, from a seed that the clock chooses.
fuzz:
	$(call install,build test compilers)
	@$(MAKE) all
	@python3 tests/random/hunt.py --educ $(BUILD)/educ --seconds $(FUZZ_SECONDS) \
	    --seed "$$(date +%s)000" $(ARGS)

fuzz-readers:
	$(call install,build fuzz)
	@$(MAKE) all
	@$(MAKE) BUILD=$(FUZZ_BUILD) CC=clang CFLAGS='$(FUZZ_CFLAGS)' $(FUZZ_BUILD)/fuzz-readers
	@sh tests/fuzz/readers.sh $(FUZZ_BUILD)/fuzz-readers $(BUILD)/educ $(FUZZ_FOLDER) \
	    $(FUZZ_SECONDS) $(FUZZ_LANGUAGES)

COVERAGE_BUILD := $(BUILD)/coverage
COVERAGE_OBJECT := $(call objects,tests/coverage/flush.c)

ifdef COVERING
$(BUILD)/educ $(BUILD)/unit-tests: LIBRARIES += -Wl,--wrap=_exit,--wrap=execv
$(BUILD)/educ $(BUILD)/unit-tests: $(COVERAGE_OBJECT)
endif

coverage:
	$(call install,build test compilers)
	@$(MAKE) BUILD=$(COVERAGE_BUILD) COVERING=1 CC=gcc CFLAGS='-O0 --coverage' \
	    all $(COVERAGE_BUILD)/unit-tests
	@# Compiled programs have a runtime of their own: see RT_COMPILED in runtime/program.h.
	@$(MAKE) BUILD=$(COVERAGE_BUILD)/compiled CC=gcc CFLAGS='-O0 --coverage' CPPFLAGS=-DRT_COMPILED \
	    $(patsubst %.c,$(COVERAGE_BUILD)/compiled/objects/%.o,$(wildcard runtime/*.c tests/coverage/*.c))
	@sh tests/coverage/run.sh $(COVERAGE_BUILD)
