# Usage: awk -f amalgamate.awk FILE...
# Joins C files into one. Each file comes once, after the project's headers that it includes.

function emit(path,    line, parts, text, status) {
    if (path in seen)
        return
    seen[path] = 1
    while ((status = (getline line < path)) > 0) {
        if (line ~ /^#include "/) {
            split(line, parts, "\"")
            emit(parts[2])
        } else {
            text = text line "\n"
        }
    }
    if (status < 0) {
        print "amalgamate: cannot read " path | "cat >&2"
        exit 1
    }
    close(path)
    gsub(/\n\n\n+/, "\n\n", text)
    print text
}

BEGIN {
    for (i = 1; i < ARGC; i++)
        emit(ARGV[i])
}
