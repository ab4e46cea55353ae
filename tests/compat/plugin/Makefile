# make         builds elder.so, for `educ --plugin=elder.so hello.elder`
# make test    runs test.sh
# make clean   removes what was built

# Unless EDUC says which educ to use: the one that wrote this, else the PATH's, else pkg-config's.
EDUC ?= $(shell for educ in '/usr/local/bin/educ' educ \
    "$$(pkg-config --variable=prefix educ 2>/dev/null)/bin/educ"; do \
    command -v "$$educ" && break; done)
export EDUC CC

.PHONY: all test clean
all: elder.so

elder.so: lexer.re grammar.y $(wildcard *.c *.h)
	@[ -n "$$EDUC" ] || { echo 'educ was not found. Try: make EDUC=/path/to/educ' >&2; exit 1; }
	@sdk=$$(EDUC_PLUGINS= "$$EDUC" --sdk) && sh "$$sdk/tools/make/plugin.sh" elder

test: elder.so
	@mkdir -p .build && sh test.sh

clean:
	rm -rf .build elder.so
