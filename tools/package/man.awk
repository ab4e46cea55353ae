# Fills in man.in. See table.awk.

function roff(text) {
    return "\\&" replace(replace(replace(text, "\\", "\\e"), "-", "\\-"), "`", "\\(ga")
}

function spelling(name, option,    value) {
    value = placeholder[option] != "" ? placeholder[option] : replace(choices[option], " ", "|")
    if (takes_value(option))
        name = name (name ~ /^--/ ? "=" : " ")
    return "\\fB" roff(name) "\\fI" roff(value) "\\fR"
}

END {
    copy_until("@COMMANDS@")
    for (i = 1; i <= commands; i++) {
        name = command[i]
        print ".TP\n\\fBeduc " roff(usage[name]) "\\fR"
        print roff(details[name] != "" ? details[name] : about[name])
        if (options[name] != "")
            print ".IP\nOptions: " roff(replace(options[name], " ", ", ")) "."
    }
    copy_until("@OPTIONS@")
    for (i = 1; i <= flags; i++) {
        name = flag[i]
        if (name in usage)
            continue
        print ".TP\n" spelling(name, name) (alias[name] != "" ? ", " spelling(alias[name], name) : "")
        print roff(about[name])
        split(choices[name], choice, " ")
        if (placeholder[name] != "" && choices[name] != "" && !index(about[name], choice[1]))
            print ".IP\nValues: " roff(replace(choices[name], " ", ", ")) "."
    }
    copy_until("@END@")
}
