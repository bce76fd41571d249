# shellcheck shell=bash
# Completion for bash, and for zsh after bashcompinit. It asks zigzag for the words.

_zigzag_listed() {
    "$@" 2>/dev/null | sed -n 's/^\([a-z][a-z0-9-]*\): .*/\1/p' | grep -v '^usage$'
}

_zigzag() {
    local program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} word=${COMP_WORDS[COMP_CWORD]} words=''
    if [ "$COMP_CWORD" -eq 1 ]; then
        words=$("$program" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')
    elif [[ $word == -* ]]; then
        words=$("$program" "$command" --help 2>/dev/null | sed -n 's/^  \(--[a-z0-9-]*\) .*/\1/p')
    else
        case ${COMP_WORDS[COMP_CWORD - 1]} in
        --method | explain) words=$(_zigzag_listed "$program" methods) ;;
        generate) words=$(_zigzag_listed "$program" generate --help) ;;
        --problem) words=$("$program" solve --help | sed -n '/^  --problem/{s/.*NAME//;s/,\| or / /g;p;}') ;;
        --scale) words='quick full' ;;
        data) words='list fetch' ;;
        esac
    fi
    # shellcheck disable=SC2207 # no word has a blank
    COMPREPLY=($(compgen -W "$words" -- "$word"))
}

complete -o default -F _zigzag zigzag
