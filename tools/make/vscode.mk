# The VS Code extension, and the tests in real editors. These need Node.

.PHONY: vscode test-editors lint-vscode

VSIX := $(BUILD)/educ-$(VERSION).vsix
VSCODE_TOOLS := tools/vscode/node_modules
EDITOR_TOOLS := tests/editors/node_modules
VSCODE_OBJECT := $(call objects,tools/vscode/describe_languages.c)
VSCODE_SOURCES := $(call files,tools/vscode,*.js) $(call files,tools/vscode,*.json) \
                  tools/vscode/README.md

vscode: $(VSIX)

$(VSCODE_TOOLS)/.package-lock.json: tools/vscode/package-lock.json
	$(call install,node)
	@cd tools/vscode && npm ci

$(BUILD)/vscode/describe-languages: $(VSCODE_OBJECT) $(INTERNAL_LIBRARY)
	$(link)

-include $(VSCODE_OBJECT:.o=.d)

# The arguments are the words that stand in quotes in any lexer.
$(BUILD)/vscode/languages.json: $(BUILD)/vscode/describe-languages
	@$< $$(grep -ohE "[\"'][A-Za-z][A-Za-z_]*[\"']" frontends/*/lexer.re | tr -d "\"'" | sort -u) > $@

$(VSIX): $(BUILD)/vscode/languages.json $(VSCODE_SOURCES) $(VSCODE_TOOLS)/.package-lock.json
	$(call step,make,$@) node tools/vscode/build.js $(VERSION) $< $@

lint-vscode: $(VSCODE_TOOLS)/.package-lock.json $(NODE_TOOLS)/.package-lock.json
	@$(NODE_TOOLS)/.bin/eslint --config tests/page/eslint.config.js tools/vscode tests/editors
	@$(NODE_TOOLS)/.bin/tsc --project tools/vscode

test-editors:
	$(call install,build page editors)
	@$(MAKE) all $(VSIX) $(EDITOR_TOOLS)/.package-lock.json
	@sh tests/editors/run.sh $(BUILD) $(VSIX) $(ARGS)

$(EDITOR_TOOLS)/.package-lock.json: tests/editors/package-lock.json
	@cd tests/editors && npm ci
