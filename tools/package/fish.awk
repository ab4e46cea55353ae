# Prints the completion for fish. See table.awk.

function quote(text) {
    return "'" replace(replace(text, "\\", "\\\\"), "'", "\\'") "'"
}

function switch_for(name) {
    return name == "" ? "" : name ~ /^--/ ? " -l " substr(name, 3) : " -s " substr(name, 2)
}

function condition(option,    i, with, without) {
    for (i = 1; i <= words; i++) {
        if (accepts(word[i], option))
            with = with " " word[i]
        else
            without = without " " word[i]
    }
    if (!accepts("", option))
        return " -n '__fish_seen_subcommand_from" with "'"
    return without == "" ? "" : " -n 'not __fish_seen_subcommand_from" without "'"
}

function values(option) {
    if (form[option] == "alone")
        return ""
    if (takes_path(option))
        return " -r"
    if (form[option] == "list" && choices[option] != "")
        return " -x -a " quote("(__fish_append , " choices[option] ")")
    return " -x -a " quote(choices[option])
}

END {
    print "# Completion of educ for fish."
    for (i = 1; i <= words; i++)
        print "complete -c educ -n __fish_use_subcommand -a " word[i] " -d " quote(about[word[i]])
    for (i = 1; i <= flags; i++)
        print "complete -c educ" condition(flag[i]) switch_for(flag[i]) switch_for(alias[flag[i]]) \
            values(flag[i]) " -d " quote(about[flag[i]])
}
