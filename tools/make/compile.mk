# How C is compiled and linked, and the helpers that the other fragments use.

GEN := $(BUILD)/generated

# Fused multiply-adds would make the constant folder round differently from compiled programs.
REQUIRED_FLAGS := -std=c11 -D_XOPEN_SOURCE=700 -I. -Wall -Wextra -ffp-contract=off \
                  $(MACHINE_FLAGS) $(CJSON_CFLAGS)
ALL_CFLAGS := $(REQUIRED_FLAGS) $(if $(filter 1,$(WERROR)),-Werror) $(CPPFLAGS) $(CFLAGS)
LIBRARIES := $(CJSON_LIBS) -lm

# $(call files,FOLDERS,PATTERN) lists the matching files at any depth.
files = $(sort $(foreach folder,$1,$(wildcard $(folder)/$2) \
            $(call files,$(filter-out %/node_modules,$(patsubst %/.,%,$(wildcard $(folder)/*/.))),$2)))
# A file named NAME_SYSTEM.c is for that system alone. $(call for_system,FILES) drops the others'.
SYSTEMS := $(notdir $(patsubst %/.,%,$(wildcard core/os/*/.)))
SYSTEM := posix
for_system = $(filter-out $(foreach other,$(filter-out $(SYSTEM),$(SYSTEMS)),%_$(other).c %_$(other).h),$1)
objects = $(patsubst %.c,$(BUILD)/objects/%.o,$1)

# $(call step,TOOL,FILE) opens a recipe line: it makes the target's folder and says what is done.
step = $(if $(V),,@printf '  %-6s %s\n' $1 $2 &&) mkdir -p $(@D) &&

# $(call setting,NAME,TEXT) names a file that is rewritten only when TEXT changes. What depends on
# it is rebuilt after a change that no time stamp shows, such as a new flag or a deleted source.
setting = $(eval SETTING_$1 := $$2)$(eval $(BUILD)/settings/$1:)$(BUILD)/settings/$1
shell_quote = '$(subst ','\'',$1)'

.PHONY: always
$(BUILD)/settings/%: always
	@mkdir -p $(@D); text=$(call shell_quote,$(SETTING_$*)); \
	[ -f $@ ] && [ "$$text" = "$$(cat $@)" ] || printf '%s\n' "$$text" > $@

FLAGS_SETTING := $(call setting,flags,$(CC) $(ALL_CFLAGS) $(LDFLAGS) $(CJSON_LIBS) $(LDLIBS))
TOOLS_FOUND := $(BUILD)/tools-found

PACKAGES := $(foreach name,CC CPPFLAGS CFLAGS LDFLAGS LDLIBS PKG_CONFIG CJSON_CFLAGS CJSON_LIBS, \
                $(name)=$(call shell_quote,$($(name)))) sh tools/make/packages.sh

$(TOOLS_FOUND): tools/make/packages.sh $(FLAGS_SETTING)
	@$(PACKAGES) check build && mkdir -p $(@D) && touch $@

compile = $(call step,cc,$<) $(CC) $(ALL_CFLAGS) $(FILE_FLAGS) -MMD -MP -c $< -o $@
link = $(call step,link,$@) $(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o %.a,$^) $(LIBRARIES) $(LDLIBS) -o $@

$(BUILD)/objects/%.o: %.c $(FLAGS_SETTING) | $(TOOLS_FOUND)
	$(compile)

$(GEN)/%.o: $(GEN)/%.c $(FLAGS_SETTING) | $(TOOLS_FOUND)
	$(compile)
