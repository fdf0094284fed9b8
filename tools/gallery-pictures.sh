#!/usr/bin/env bash
# Draws the pictures of the manual from the samples. It needs pdftoppm, and the fonts of samples/Typography.
set -euo pipefail
cd "$(dirname "$0")/.."

for sample in Gallery Typography Hall Measured Rooms Term Exam Wedding; do
  dotnet run --project "samples/$sample" >/dev/null
done

mkdir -p docs/pictures
for name in maths cs101 debug long-names long-names-uniform substitute seminar seminar-from-back islands banquet lecture-hall library handout tiled-hall ten-scripts styled theatre theatre-pack \
  wedding arc arc-pack horseshoe lab-groups office orchestra; do
  pdftoppm -png -singlefile -scale-to 900 "out/$name.pdf" "docs/pictures/$name"
done

pdftoppm -png -singlefile -scale-to 1280 out/class-8c.pdf docs/pictures/readme
pdftoppm -png -singlefile -scale-to 900 out/7b-October.pdf docs/pictures/guide-class
pdftoppm -png -singlefile -scale-to 900 -f 4 out/exam-invigilators.pdf docs/pictures/guide-exam
pdftoppm -png -singlefile -scale-to 900 out/wedding-room.pdf docs/pictures/guide-wedding
