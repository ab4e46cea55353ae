#!/bin/sh
# Removes what install.sh listed under $DESTDIR$PREFIX. A folder stays if it holds anything else.
set -eu

list=$DESTDIR${PREFIX%/}/share/educ/installed.txt
if [ ! -f "$list" ]; then
    echo "Nothing to remove: \`make install\` has put nothing in $DESTDIR$PREFIX"
    exit 0
fi

paths=$(LC_ALL=C sort -r "$list")
printf '%s\n' "$paths" | grep '[^/]$' | while IFS= read -r file; do
    rm -f "$DESTDIR$file"
done
rm "$list"
printf '%s\n' "$paths" | grep '/$' | while IFS= read -r folder; do
    rmdir "$DESTDIR$folder" 2>/dev/null || true
done
echo "Removed educ from $DESTDIR$PREFIX"
