# `make install`, `make dist` and `make deb` take the compiler and flags of the last build, unless
# they are given others. So they rebuild nothing, even under sudo, which empties the environment.

REMEMBERED := CC CPPFLAGS CFLAGS LDFLAGS LDLIBS WERROR
REMEMBERED_FILES := $(REMEMBERED:%=$(BUILD)/settings/last-%)

ifneq ($(filter install dist deb,$(MAKECMDGOALS)),)
$(foreach name,$(REMEMBERED),$(if $(filter undefined default file,$(origin $(name))), \
    $(foreach last,$(wildcard $(BUILD)/settings/last-$(name)), \
        $(eval $(name) := $$(shell cat $(last))))))
endif
