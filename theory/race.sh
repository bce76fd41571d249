#!/bin/sh
# Prints a Markdown table of every method's work on these problem folders, in passes over the data.
set -eu
for folder in "$@"; do
    entries=$(($(cat "$folder"/A*.npy | wc -c) / $([ -f "$folder/A.npy" ] && echo 8 || echo 12)))
    for method in $(zigzag methods | sed -n 's/^\([a-z][a-z0-9-]*\): .*/\1/p'); do
        outcome=$(zigzag solve "$folder" --method "$method" --set max-updates=2000000 2>&1) || :
        echo "$outcome" | awk -v place="$method $folder" -v size="$entries" '
            /^status/ { converged = $2 == "converged" }
            /^work/ { cell = converged ? int($6 / size + 0.5) : "short" }
            END { print place, cell == "" ? "-" : cell }'
    done
done | awk '
    !($1 in seen) { seen[$1]; methods[++rows] = $1 }
    !($2 in least) { least[$2] = 1e300; problems[++columns] = $2 }
    { cell[$1, $2] = $3; if ($3 ~ /^[0-9]/ && $3 + 0 < least[$2]) least[$2] = $3 + 0 }
    END {
        for (c = 1; c <= columns; c++) { head = head " " problems[c] " |"; rule = rule "-:|" }
        print "| Method |" head "\n|:-|" rule
        for (r = 1; r <= rows; r++) {
            line = "| `" methods[r] "` |"
            for (c = 1; c <= columns; c++) {
                value = cell[methods[r], problems[c]]
                line = line " " (value == least[problems[c]] ? "**" value "**" : value) " |"
            }
            print line
        }
    }'
