# The playground's engine: the library as WebAssembly, built by a second make that has SYSTEM=wasi.

.PHONY: playground-wasm test-wasm

WASM_CC ?= clang
WASM_CFLAGS ?= -Os
WASM_TARGET ?= --target=wasm32-wasi -nostdlibinc -isystem /usr/include/wasm32-wasi
WASM_BUILD := $(BUILD)/wasm
PLAYGROUND_WASM := $(BUILD)/playground/educ.wasm
# A folder with cJSON's source and its LICENSE.
WASM_CJSON ?= $(WASM_BUILD)/sources/cjson

playground-wasm:
	$(call install,build wasm)
	@test -f $(WASM_CJSON)/cJSON.c || sh tools/make/debian_source.sh cjson $(WASM_CJSON)
	@mkdir -p $(WASM_BUILD)/cjson $(dir $(PLAYGROUND_WASM))
	@cp -p $(WASM_CJSON)/cJSON.[ch] $(WASM_BUILD)/cjson
	@$(MAKE) SYSTEM=wasi BUILD=$(WASM_BUILD) CC=$(call shell_quote,$(WASM_CC) $(WASM_TARGET)) \
	    CFLAGS=$(call shell_quote,$(WASM_CFLAGS) -msign-ext -mnontrapping-fptoint) \
	    CPPFLAGS= LDFLAGS= LDLIBS= CJSON_CFLAGS='-isystem $(WASM_BUILD) -DCJSON_HIDE_SYMBOLS' \
	    CJSON_LIBS= $(WASM_BUILD)/educ.wasm
	@cp -p $(WASM_BUILD)/educ.wasm $(PLAYGROUND_WASM)

# ARGS may name the folders of programs to run.
test-wasm:
	$(call install,build test page)
	@$(MAKE) all playground-wasm
	@python3 tests/wasm/run.py --wasm $(PLAYGROUND_WASM) $(ARGS)
	@node tests/wasm/engine.test.js $(PLAYGROUND_WASM) $(BUILD)/educ

ifeq ($(SYSTEM),wasi)
WASM_OBJECTS := $(call objects,$(wildcard tools/playground/*.c)) $(BUILD)/cjson/cJSON.o \
                $(filter-out %/core/os/escape.o %/core/os/file.o %/c_runtime.o %/c_prebuilt.o,$(LIBRARY_OBJECTS))

# Most is built for size, and what a running program spends its time in for speed.
$(call objects,$(call files,backends/interp runtime,*.c)): FILE_FLAGS = -O2 -flto -fno-unroll-loops

$(BUILD)/cjson/cJSON.o: $(BUILD)/cjson/cJSON.c $(FLAGS_SETTING)
	$(compile)

# The stack comes first in memory, so that to overflow it is a trap. There is no -O here, or clang
# would run any wasm-opt that it found.
$(BUILD)/educ.wasm: $(WASM_OBJECTS) $(call setting,wasm,$(WASM_OBJECTS)) tools/make/wasm.mk
	$(call step,link,$@) $(filter-out -nostdlibinc,$(CC)) -nostartfiles $(WASM_OBJECTS) -o $@ -Wl,--no-entry,--strip-all \
	    -Wl,--stack-first,-z,stack-size=8388608,--max-memory=1073741824 \
	    -Wl,--export=engine_attach,--export=engine_ask,--export=engine_lacked_memory,--export-table

-include $(WASM_OBJECTS:.o=.d)
endif
