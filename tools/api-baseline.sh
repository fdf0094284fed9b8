#!/usr/bin/env bash
# Rebuilds tests/api-baseline from a release's commit: tools/api-baseline.sh 211d0b7
# Package validation reads only the public API, so each package is cut down to its manifest and its reference assembly.
set -euo pipefail
cd "$(dirname "$0")/.."
commit=${1:?name the commit of a release}
baseline=$PWD/tests/api-baseline
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git archive "$commit" | tar -x -C "$work"
mkdir -p "$baseline"
for package in Sitdown Sitdown.Png Sitdown.Planning Sitdown.Preview; do
  dotnet pack "$work/src/$package" -c Release -o "$work/feed/$package" --nologo -v quiet
  mkdir -p "$work/cut/$package/lib/net8.0"
  cd "$work/cut/$package"
  unzip -q "$work/feed/$package"/*.nupkg "$package.nuspec"
  cp "$work/src/$package/obj/Release/net8.0/ref/$package.dll" lib/net8.0
  touch -t 200001010000 "$package.nuspec" "lib/net8.0/$package.dll"
  rm -f "$baseline/$package.nupkg"
  zip -q -9 -X "$baseline/$package.nupkg" "$package.nuspec" "lib/net8.0/$package.dll"
done
