# Prints the completion for zsh. See table.awk.

function quote(text) {
    return "'" replace(text, "'", "'\\''") "'"
}

function specification(name, option,    text, action) {
    text = replace(replace(replace(about[option], "[", "\\["), "]", "\\]"), ":", "\\:")
    if (form[option] == "alone")
        return quote(name "[" text "]")
    action = takes_path(option) ? "_files" : choices[option] == "" ? " " : "(" choices[option] ")"
    if (form[option] == "list" && choices[option] != "")
        action = "_sequence compadd - " choices[option]
    name = name (form[option] == "attached" ? "-" : name ~ /^--/ ? "=" : "+")
    return quote("*" name "[" text "]:value:" action)
}

function print_flags(pattern, name,    i) {
    print pattern ") options=("
    for (i = 1; i <= flags; i++) {
        if (!accepts(name, flag[i]))
            continue
        print "    " specification(flag[i], flag[i])
        if (alias[flag[i]] != "")
            print "    " specification(alias[flag[i]], flag[i])
    }
    print ") ;;"
}

END {
    print "#compdef educ\n\nlocal -a options subcommands\nsubcommands=("
    for (i = 1; i <= words; i++)
        print "    " quote(word[i] ":" about[word[i]])
    print ")\ncase $words[2] in"
    for (i = 1; i <= words; i++)
        print_flags(word[i], word[i])
    print_flags("*", "")
    print "esac\nlocal result=1"
    print "[[ $CURRENT == 2 && $PREFIX != -* ]] && _describe command subcommands && result=0"
    print "_arguments -S $options '*:file:_files' && result=0\nreturn result"
}
