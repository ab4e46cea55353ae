# Fills in bash.in. See table.awk.

function spellings(option,    text) {
    if (form[option] == "attached")
        return " " option replace(choices[option], " ", " " option)
    text = " " option (takes_value(option) && option ~ /^--/ ? "=" : "")
    if (alias[option] != "")
        text = text " " alias[option] (takes_value(option) && alias[option] ~ /^--/ ? "=" : "")
    return text
}

function print_flags(pattern, name,    i, text) {
    for (i = 1; i <= flags; i++)
        if (accepts(name, flag[i]))
            text = text spellings(flag[i])
    print "    " pattern ") words='" substr(text, 2) "' ;;"
}

END {
    copy_until("@VALUES@")
    for (i = 1; i <= flags; i++) {
        name = flag[i]
        if (takes_value(name))
            print "    " name (alias[name] != "" ? " | " alias[name] : "") ") kind=" \
                (takes_path(name) ? "path" : form[name]) " words='" choices[name] "' ;;"
    }
    copy_until("@FLAGS@")
    for (i = 1; i <= words; i++) {
        print_flags(word[i], word[i])
        all = all " " word[i]
    }
    print_flags("*", "")
    copy_until("@COMMANDS@")
    print "        words='" substr(all, 2) "'"
    copy_until("@END@")
}
