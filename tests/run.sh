#!/usr/bin/env bash
# Installs the fonts and outside checkers that the tests need, runs every test, and ends on "N passed, N failed".
# It is written for Debian and Ubuntu. A skipped test counts as failed; elsewhere, use `dotnet test`, which skips visibly.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(
  fonts-noto-core fonts-noto-cjk fonts-dejavu-core fonts-dejavu-extra fonts-linuxlibertine fonts-inter-variable
  unicode-data hyphen-en-us hyphen-de
  poppler-utils mupdf-tools qpdf librsvg2-bin imagemagick chromium bzip2
  clang zlib1g-dev
)

install_debian_packages() {
  local missing=() package as_root=()
  for package in "${packages[@]}"; do
    [[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# veraPDF, which checks PDF/A, and Typst, which text is compared with, are not in Debian.
install_conda_packages() {
  local prefix="$PWD/artifacts/conda" installer
  export PATH="$PATH:$prefix/bin"
  command -v verapdf >/dev/null && command -v typst >/dev/null && return 0
  installer=$(command -v micromamba || command -v mamba || command -v conda) || {
    echo "Some tests need verapdf and typst on the PATH, or micromamba, mamba or conda to install them from conda-forge." >&2
    return 0
  }
  "$installer" create -y -q -p "$prefix" --override-channels -c conda-forge verapdf typst=0.15.1
}

install_debian_packages
install_conda_packages

results=artifacts/test-results
rm -rf "$results"
dotnet build Sitdown.Generators.sln --nologo
status=0
dotnet test Sitdown.Generators.sln --no-build --nologo --logger trx --results-directory "$results" || status=$?

count() {
  grep -ho '<Counters [^>]*' "$results"/*.trx | grep -o " $1=\"[0-9]*\"" | tr -dc '0-9\n' | awk '{ sum += $1 } END { print sum + 0 }'
}
passed=$(count passed)
failed=$(($(count total) - passed))

# A test host that dies reports no failed test.
((status == 0 || failed > 0)) || failed=1
echo "$passed passed, $failed failed"
((failed == 0 && passed > 0))
