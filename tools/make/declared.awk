# Usage: awk -f declared.awk PREPROCESSED
# Prints the functions and variables with external linkage that the project's headers declare.

# A line marker. The project's headers are those with a relative path.
/^# *(line )?[0-9]+ "/ {
    split($0, parts, "\"")
    is_ours = parts[2] ~ /^(\.\/)?(core|backends|frontends|runtime|tools)\//
}

/^#/ || !is_ours { next }

{
    line = $0
    gsub(/"([^"\\]|\\.)*"|'([^'\\]|\\.)*'/, "", line)
    while (match(line, /[A-Za-z_][A-Za-z_0-9]*|[^ \t]/)) {
        token = substr(line, RSTART, RLENGTH)
        line = substr(line, RSTART + RLENGTH)
        take(token)
    }
}

# Outside all brackets, a declared name is a word that comes before one of ( [ , ;
function take(token) {
    if (depth == 0) {
        if (token == "static" || token == "typedef")
            is_private = 1
        if (!is_private && token ~ /^[[(,;]$/ && last ~ /^[a-z]/ && before !~ /^(struct|union)$/)
            print last
        if (token == "{")
            is_body = last == ")"
    }
    if (token ~ /^[[({]$/)
        depth++
    else if (token ~ /^[])}]$/)
        depth--
    if (depth == 0 && (token == ";" || (token == "}" && is_body)))
        is_private = 0
    before = last
    last = token
}
