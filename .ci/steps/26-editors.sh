#!/bin/sh
# educ lsp with a client library and with Neovim, and the extension in VS Code.
set -eu

make CC=gcc WERROR=1 test-editors
