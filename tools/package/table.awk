# Reads what describe.c prints, for the script that follows it on awk's command line.
# `own[WORD]` holds the flags that may follow a command's word, and `own[""]` those that need none.

BEGIN { FS = "\t" }

$1 == "command" {
    command[++commands] = $2
    usage[$2] = $3
    about[$2] = $4
    details[$2] = $5
    options[$2] = $6
    if ($2 !~ /^-/) {
        word[++words] = $2
        own[$2] = $6 " --help"
    }
    if ($2 ~ /^-/ || commands == 1)
        own[""] = own[""] " " $6 ($2 ~ /^-/ ? " " $2 : "")
}

$1 == "flag" {
    flag[++flags] = $2
    alias[$2] = $3
    form[$2] = $4
    placeholder[$2] = $5
    choices[$2] = $6
    about[$2] = $7
}

function accepts(name, option) {
    return index(" " own[name] " ", " " option " ") > 0
}

function takes_value(option) {
    return form[option] == "value" || form[option] == "list"
}

function takes_path(option) {
    return placeholder[option] ~ /FILE|PROGRAM|PATH/
}

# Unlike gsub, it gives backslashes and ampersands no meaning.
function replace(text, old, new,    at, done) {
    while ((at = index(text, old)) > 0) {
        done = done substr(text, 1, at - 1) new
        text = substr(text, at + length(old))
    }
    return done text
}

# Prints the template up to the line that is `mark`, or to its end.
function copy_until(mark,    line) {
    while ((getline line < template) > 0 && line != mark)
        print replace(line, "@VERSION@", version)
}
