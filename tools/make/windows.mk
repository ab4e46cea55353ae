# educ for Windows, cross-built with mingw-w64 by a second make that has SYSTEM=windows.

.PHONY: windows windows-exe test-windows

WINDOWS_TOOLS ?= x86_64-w64-mingw32-
WINDOWS_CC ?= $(WINDOWS_TOOLS)gcc
WINDOWS_CFLAGS ?= -O2
WINDOWS_BUILD := $(BUILD)/windows
WINDOWS_ZIP := $(BUILD)/educ-$(VERSION)-windows-x64.zip
# Debian has no cJSON built for Windows, so it is compiled from a folder that holds its source.
CJSON_SOURCE ?= $(WINDOWS_BUILD)/sources/cjson

$(WINDOWS_BUILD)/sources/%/debian/copyright:
	@sh tools/make/debian_source.sh $* $(WINDOWS_BUILD)/sources/$*

# Formats are not checked, because gcc would hold them to Microsoft's printf and not to mingw's.
windows-exe:
	$(call install,build windows)
	@test -f $(CJSON_SOURCE)/cJSON.c || $(MAKE) $(WINDOWS_BUILD)/sources/cjson/debian/copyright
	@mkdir -p $(WINDOWS_BUILD)/cjson && cp -p $(CJSON_SOURCE)/cJSON.[ch] $(WINDOWS_BUILD)/cjson
	@$(MAKE) SYSTEM=windows BUILD=$(WINDOWS_BUILD) CC=$(call shell_quote,$(WINDOWS_CC)) \
	    AR=$(WINDOWS_TOOLS)ar CFLAGS=$(call shell_quote,$(WINDOWS_CFLAGS) -Wno-format) CPPFLAGS= \
	    LDFLAGS= LDLIBS= CJSON_CFLAGS='-isystem $(WINDOWS_BUILD) -DCJSON_HIDE_SYMBOLS' \
	    CJSON_LIBS=$(WINDOWS_BUILD)/cjson/cJSON.c $(WINDOWS_BUILD)/educ.exe

windows: windows-exe
	$(call step,make,$(WINDOWS_ZIP)) sh tools/package/windows_zip.sh $(WINDOWS_ZIP) \
	    $(WINDOWS_BUILD)/educ.exe $(CJSON_SOURCE)/LICENSE

test-windows:
	$(call install,build test windows wine)
	@$(MAKE) all windows
	@$(MAKE) $(WINDOWS_BUILD)/sources/tcc/debian/copyright
	@WINDOWS_CC=$(call shell_quote,$(WINDOWS_CC)) sh tests/windows/run.sh $(BUILD) $(WINDOWS_ZIP) $(ARGS)

ifeq ($(SYSTEM),windows)
$(call objects,$(call files,runtime,*.c)): FILE_FLAGS = -include runtime/libc_windows.h

$(BUILD)/educ.exe: LIBRARIES += $(CJSON_CFLAGS) -static -s -Wl,--stack,8388608,--no-insert-timestamp
$(BUILD)/educ.exe: $(DRIVER_OBJECTS) $(INTERNAL_LIBRARY) $(BUILD)/cjson/cJSON.c
	$(link)
endif
