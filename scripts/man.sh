#!/bin/sh
# Writes a man page for zigzag, and one for each command, into the folder $1. $2 is the version.
# They are made from --help, so that the two cannot drift apart.
set -eu
folder=$1 version=$2

# The usage and the summary stand first. After them, each flag or command is a definition.
as_markdown() {
    awk '
        function plain(text) { gsub(/[][\\*_`$<>^~@|#-]/, "\\\\&", text); return text }
        /^zigzag: / { next }
        /^usage: / { sub(/^usage: /, ""); print "# SYNOPSIS\n\n" plain($0) "\n"; part = 1; next }
        part == 1 && /^ / { print plain(substr($0, 8)) "\n"; next }
        part == 1 { print "# DESCRIPTION\n"; part = 2; next }
        part < 4 && /^  [-a-z]/ {
            if (part == 2) print ($1 ~ /^-/ ? "# OPTIONS\n" : "")
            term = $1 ($2 ~ /^[A-Z][A-Z=,\/]*$/ ? " " $2 : "")
            help = substr($0, length(term) + 3)
            sub(/^ */, "", help)
            print "**" plain(term) "**\n:   " plain(help) "\n"
            part = 3
            next
        }
        part == 3 && /^[A-Z].*:$/ { print "# " toupper(substr($1, 1, length($1) - 1)) "\n"; part = 4; next }
        part == 4 { print "    " $0; next }
        { print plain($0) }'
}

page() {
    name=$1 summary=$2
    shift 2
    {
        printf '%% %s(1) zigzag %s\n\n# NAME\n\n%s - %s\n\n' "$name" "$version" "$name" "$summary"
        build/zigzag "$@" --help | as_markdown
        cat <<END

# EXIT STATUS

0 when done, 1 if a claim failed, 2 for bad usage or input, and 3 if a solve stopped short or a cell
failed.

# SEE ALSO

**zigzag**(1), a page such as **zigzag-solve**(1) for each command, and the manual in
share/doc/zigzag.
END
    } | pandoc --standalone --from markdown-smart --to man --output "$folder/$name.1"
}

page zigzag 'a laboratory for coordinate descent'
build/zigzag --help | grep '^  ' | while read -r command summary; do
    page "zigzag-$command" "$summary" "$command"
done
