# The targets that do something other than build educ.

.PHONY: demo test test-unit test-cli test-programs bench lint format
.PHONY: test-page lint-format lint-tidy lint-python lint-shell lint-page

# Installing comes first and alone, so the rest is left to a second make.
install = @$(PACKAGES) install $1

demo:
	$(call install,build)
	@$(MAKE) all
	@sh tools/make/demo.sh $(BUILD)/educ

bench:
	$(call install,build bench page)
	@$(MAKE) all
	@$(MAKE) playground
	@$(MAKE) $(NODE_TOOLS)/.package-lock.json
	@python3 tests/bench/run.py --educ $(BUILD)/educ $(ARGS)

# Tests

UNIT_OBJECTS := $(call objects,$(call files,tests/unit,*.c))

$(UNIT_OBJECTS): FILE_FLAGS = $(call package,--cflags,check)
$(BUILD)/unit-tests: LIBRARIES += $(call package,--libs,check,-lcheck)
$(BUILD)/unit-tests: $(UNIT_OBJECTS) $(INTERNAL_LIBRARY) $(call setting,unit,$(UNIT_OBJECTS))
	$(link)

-include $(UNIT_OBJECTS:.o=.d)

# One suite at a time, since each can use every processor, and all of them even if one fails.
test:
	$(call install,build test)
	@$(MAKE) all $(BUILD)/unit-tests
	@status=0; for suite in unit cli programs; do \
	    echo "test-$$suite"; $(MAKE) test-$$suite || status=1; \
	done; exit $$status

test-unit: $(BUILD)/unit-tests
	@$(BUILD)/unit-tests

test-cli: $(BUILD)/educ
	@python3 tests/cli/run.py --educ $(BUILD)/educ

test-programs: $(BUILD)/educ
	@EDUC_VERIFY=1 python3 tests/run.py --educ $(BUILD)/educ $(ARGS)

# The report page. These need Node.

NODE_TOOLS := tests/page/node_modules

$(NODE_TOOLS)/.package-lock.json: tests/page/package-lock.json
	$(call install,page)
	@cd tests/page && npm ci

test-page: $(BUILD)/educ $(NODE_TOOLS)/.package-lock.json
	$(call install,page)
	@node tests/page/run.js $(BUILD)/educ $(ARGS)

lint-page: $(NODE_TOOLS)/.package-lock.json
	@$(NODE_TOOLS)/.bin/eslint --config tests/page/eslint.config.js tools/page tests/page
	@$(NODE_TOOLS)/.bin/tsc --project tools/page

# Style

CODE_FOLDERS := core backends frontends runtime tools tests
# What was written for an earlier release stays as it was.
C_SOURCES := $(filter-out tests/compat/%,$(call files,$(CODE_FOLDERS),*.c))
C_HEADERS := $(call files,$(CODE_FOLDERS),*.h)
SHELL_SCRIPTS := $(call files,tools tests .ci,*.sh) .ci/run

lint:
	$(call install,build test lint page)
	@$(MAKE) --keep-going lint-format lint-python lint-shell lint-page lint-playground lint-vscode lint-tidy

format:
	$(call install,format)
	@clang-format -i $(C_SOURCES) $(C_HEADERS)

lint-format:
	@clang-format --dry-run -Werror $(C_SOURCES) $(C_HEADERS)

lint-python:
	@flake8 && mypy --cache-dir=$(BUILD)/mypy

lint-shell:
	@shellcheck $(SHELL_SCRIPTS)

# A stamp for each file that passed, so that only what has changed is analysed again.
TIDY_STAMPS := $(patsubst %.c,$(BUILD)/tidy/%.ok,$(C_SOURCES))
TIDY_CC = $(CC)
$(BUILD)/tidy/%_windows.ok: TIDY_CC = $(WINDOWS_CC)
$(BUILD)/tidy/%_windows.ok: TIDY_FLAGS = --target=x86_64-w64-mingw32
$(BUILD)/tidy/%_wasi.ok: TIDY_CC = $(WASM_CC) $(WASM_TARGET)
$(BUILD)/tidy/%_wasi.ok: TIDY_FLAGS = $(WASM_TARGET)

lint-tidy: $(TIDY_STAMPS)

$(BUILD)/tidy/%.ok: %.c .clang-tidy $(wildcard tests/*/.clang-tidy)
	$(call step,tidy,$<) $(TIDY_CC) $(REQUIRED_FLAGS) -MM -MP -MT $@ -MF $(@:.ok=.d) $< && \
	    clang-tidy --quiet $< -- $(REQUIRED_FLAGS) $(TIDY_FLAGS) -fno-caret-diagnostics && touch $@

-include $(TIDY_STAMPS:.ok=.d)
