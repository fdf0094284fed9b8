#!/usr/bin/env bash
# Fuzzes the parsers with SharpFuzz and AFL++ (Debian's afl++), each for a bounded time and one on each core.
# Usage: tests/fuzz.sh [--planted] [seconds for each target] [target...]
# With --planted, it fuzzes a copy that has the bugs of planted.patch, and fails unless it finds each of them.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$PWD/artifacts/fuzz
source=$PWD
all_targets=(values floor-plan seat-map outline room seat-table plan schedule timetable roster roster-html roster-ods roster-xlsx font image)
planted=false
if [[ ${1:-} == --planted ]]; then
  planted=true
  all_targets=(values room image)
  source=$work/planted
  rm -rf "$source"
  mkdir -p "$source"
  git ls-files -z | xargs -0 cp --parents -t "$source"
  patch -s -p1 -d "$source" <tests/Sitdown.Fuzz/planted.patch
  shift
fi

seconds=${1:-60}
targets=("${@:2}")
((${#targets[@]})) || targets=("${all_targets[@]}")

rm -rf "$work/bin" "$work/build"
dotnet publish "$source/tests/Sitdown.Fuzz" -c Release -o "$work/bin" --artifacts-path "$work/build" --nologo -v quiet -p:RunAnalyzers=false
[[ -x "$work/tool/sharpfuzz" ]] || dotnet tool install SharpFuzz.CommandLine --version 2.3.0 --tool-path "$work/tool" --allow-roll-forward

# Caches and threads make drawing take other paths from run to run, which the fuzzer would take for progress. Drawing runs unwatched.
for library in Sitdown Sitdown.Planning; do
  "$work/tool/sharpfuzz" "$work/bin/$library.dll" -Sitdown.Text. -Sitdown.Layout. -Sitdown.Export. -Sitdown.Frames.
done

# The fuzzer sees branches but not comparisons, so it cannot guess a keyword. It gets the short strings of each parser's source.
write_dictionary() {
  local folders
  case $1 in
    values | floor-plan | seat-map | outline) folders=(src/Sitdown.Core/Values src/Sitdown.Core/SeatMaps) ;;
    room | plan) folders=(docs/schemas src/Sitdown.Core/Json) ;;
    seat-table) folders=(src/Sitdown.Core/SeatTables) ;;
    schedule | timetable) folders=(docs/schemas src/Sitdown.Planning/Exams) ;;
    roster*) folders=(src/Sitdown.Planning/Rosters) ;;
    font) folders=(src/Sitdown/Fonts/Tables) ;;
    image) folders=(src/Sitdown/Images) ;;
  esac
  grep -rhoE '"[A-Za-z0-9:#%_.-]{2,24}"' "${folders[@]}" | sort -u
  printf '%s\n' '"\\u"' '"\\\""' '"\x00\x00\x00\x00"' '"\xff\xff\xff\xff"' '"1e308"' '"2147483648"'
}

fuzz() {
  rm -rf "${work:?}/$1"
  write_dictionary "$1" >"$work/$1.dict"

  # Random changes rarely give a one-byte field just the wrong value, so binary formats are stepped through byte by byte.
  local order=()
  [[ $1 != font && $1 != image ]] || order=(-D -Z)
  afl-fuzz "${order[@]}" -i "tests/Sitdown.Fuzz/inputs/$1" -o "$work/$1" -x "$work/$1.dict" -V "$seconds" -t 10000 -m none \
    -- dotnet "$work/bin/Sitdown.Fuzz.dll" "$1" >"$work/$1.log"
}

export AFL_SKIP_BIN_CHECK=1 AFL_NO_UI=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 AFL_MAP_SIZE=65536
export -f fuzz write_dictionary
export work seconds
printf '%s\n' "${targets[@]}" | xargs -P "$(nproc)" -I {} bash -c 'fuzz {}'

failures=0
for target in "${targets[@]}"; do
  found=$(find "$work/$target/default/crashes" "$work/$target/default/hangs" -name 'id*' | wc -l)
  echo "$target: $(awk '/^execs_done/ { print $3 }' "$work/$target/default/fuzzer_stats") inputs, $found findings in $work/$target"
  if $planted; then
    failures=$((failures + (found == 0)))
  else
    failures=$((failures + found))
  fi
done
((failures == 0))
