#!/bin/sh
# Writes Embedded/Composition.txt from the Unicode Character Database (Debian's unicode-data).
# A line is: code point;combining class;canonical decomposition;x if it is never composed.
set -eu
data=${1:-/usr/share/unicode}
awk -F';' '
    NR == FNR { if (/^[0-9A-F]/) { split($0, word, " "); excluded[word[1]] = 1 } next }
    { parts = $6 ~ /^</ ? "" : $6 }
    $4 != 0 || parts != "" { print $1 ";" $4 ";" parts ";" ($1 in excluded ? "x" : "") }
' "$data/CompositionExclusions.txt" "$data/UnicodeData.txt" > "$(dirname "$0")/Embedded/Composition.txt"
