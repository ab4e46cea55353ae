#!/bin/sh
# Usage: page.sh FOLDER
# Prints FOLDER/page.html with its styles and scripts inside it, and their hashes in its policy.
set -eu
cd "$1"

styles() {
    echo
    cat theme.css layout.css stages.css report.css
}

# The modules become one, so no two may use a name at their top level. Only main.js runs anything
# that needs another, so it comes last.
scripts() {
    echo
    for script in $(printf '%s\n' *.js | grep -vx main.js) main.js; do
        sed -e '/^import .*;$/d' -e 's/^export //' "$script"
    done
}

# The SHA-256 of standard input in base 64, where three hexadecimal digits make two.
digest() {
    if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi | awk '{
        digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
        for (at = 1; at <= 66; at += 3) {
            bits = 0
            for (i = 0; i < 3; i++)
                bits = bits * 16 + index("123456789abcdef", substr($1 "00", at + i, 1))
            text = text substr(digits, int(bits / 64) + 1, 1) substr(digits, bits % 64 + 1, 1)
        }
        print "sha256-" substr(text, 1, 43) "="
    }'
}

sed -e "s|@STYLE_HASH@|$(styles | digest)|" -e "s|@SCRIPT_HASH@|$(scripts | digest)|" page.html |
    while IFS= read -r line; do
        case $line in
        @STYLE@) printf '<style>' && styles && echo '</style>' ;;
        @SCRIPT@) printf '<script type="module">' && scripts && echo '</script>' ;;
        *) printf '%s\n' "$line" ;;
        esac
    done
