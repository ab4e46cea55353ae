# The playground's page, round the engine of wasm.mk.

.PHONY: playground test-playground lint-playground

PLAYGROUND := $(BUILD)/playground/index.html
PLAYGROUND_PACKAGES := tools/playground/node_modules/.package-lock.json
# What the engine is linked with.
WASI_NOTICE ?= /usr/share/doc/wasi-libc/copyright
WASM_BUILTINS_NOTICE ?= $(firstword $(wildcard /usr/share/doc/libclang-rt-*-dev-wasm32/copyright))

$(PLAYGROUND_PACKAGES): tools/playground/package-lock.json
	$(call install,node)
	@cd tools/playground && npm ci

# One after the other, since each may install packages.
playground: playground-wasm
	@$(MAKE) $(PLAYGROUND_PACKAGES)
	@node tools/playground/build.js $(PLAYGROUND_WASM) $(PLAYGROUND) cJSON=$(WASM_CJSON)/LICENSE \
	    wasi-libc=$(WASI_NOTICE) compiler-rt=$(WASM_BUILTINS_NOTICE)

test-playground: playground
	$(call install,page)
	@$(MAKE) $(NODE_TOOLS)/.package-lock.json
	@node tests/playground/run.js $(PLAYGROUND) $(ARGS)

lint-playground: $(NODE_TOOLS)/.package-lock.json $(PLAYGROUND_PACKAGES)
	@$(NODE_TOOLS)/.bin/eslint --config tests/page/eslint.config.js tools/playground tests/playground \
	    tests/wasm $(wildcard tests/bench/*.js)
	@$(NODE_TOOLS)/.bin/tsc --project tools/playground
	@$(NODE_TOOLS)/.bin/tsc --project tools/playground/tsconfig.build.json
