#!/usr/bin/env bash
# Fuzzes the parsers with SharpFuzz and AFL++ (Debian's afl++), each for a bounded time.
# Usage: tests/fuzz.sh [seconds for each target] [target...]
set -euo pipefail
cd "$(dirname "$0")/.."

seconds=${1:-60}
inputs=tests/Sitdown.Fuzz/inputs
targets=("${@:2}")
((${#targets[@]})) || targets=(values floor-plan seat-map room plan roster roster-html roster-ods roster-xlsx font image)
work=artifacts/fuzz

rm -rf "$work/bin" "$work/build"
dotnet publish tests/Sitdown.Fuzz -c Release -o "$work/bin" --artifacts-path "$work/build" --nologo -v quiet
[[ -x "$work/tool/sharpfuzz" ]] || dotnet tool install SharpFuzz.CommandLine --version 2.3.0 --tool-path "$work/tool" --allow-roll-forward
for library in Sitdown Sitdown.Planning; do
  "$work/tool/sharpfuzz" "$work/bin/$library.dll"
done

export AFL_SKIP_BIN_CHECK=1 AFL_NO_UI=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 AFL_MAP_SIZE=65536
findings=0
for target in "${targets[@]}"; do
  rm -rf "${work:?}/$target"
  afl-fuzz -i "$inputs/$target" -o "$work/$target" -V "$seconds" -t 10000 -m none -- dotnet "$work/bin/Sitdown.Fuzz.dll" "$target" >"$work/$target.log"
  found=$(find "$work/$target/default/crashes" "$work/$target/default/hangs" -name 'id*' | wc -l)
  echo "$target: $(awk '/^execs_done/ { print $3 }' "$work/$target/default/fuzzer_stats") inputs, $found findings in $work/$target"
  findings=$((findings + found))
done
((findings == 0))
