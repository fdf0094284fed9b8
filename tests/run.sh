#!/usr/bin/env bash
# Installs what it can of the fonts and outside checkers that the tests need, runs every test, names those that were skipped
# for lack of one, and ends on "N passed, N failed". With --no-skips, a skipped test counts as failed.
set -euo pipefail
cd "$(dirname "$0")/.."

case "${1:-}" in
  "") allow_skips=true ;;
  --no-skips) allow_skips=false ;;
  *)
    echo "usage: tests/run.sh [--no-skips]" >&2
    exit 2
    ;;
esac

packages=(
  fonts-noto-core fonts-noto-cjk fonts-dejavu-core fonts-dejavu-extra fonts-linuxlibertine fonts-inter-variable
  fonts-freefont-otf fonts-noto-color-emoji fontconfig
  unicode-data hyphen-en-us hyphen-de
  poppler-utils mupdf-tools qpdf librsvg2-bin imagemagick libgs-common chromium bzip2 acl zbar-tools
  clang zlib1g-dev
)

has() { command -v "$1" >/dev/null; }

# Debian's npm conflicts with the other builds of Node.js, which bring their own.
has npm || packages+=(nodejs npm)

install_debian_packages() {
  has apt-get && has dpkg-query || return 1
  local missing=() package as_root=(env)
  for package in "${packages[@]}"; do
    [[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo env)
  "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

conda_create() {
  local prefix=$1 installer
  shift
  installer=$(command -v micromamba || command -v mamba || command -v conda) || return 1
  "$installer" create -y -q -p "$PWD/$prefix" --override-channels -c conda-forge "$@"
}

# veraPDF, which checks PDF/A and PDF/UA, and Typst, which text is compared with, are not in Debian.
install_checkers() {
  export PATH="$PATH:$PWD/artifacts/conda/bin"
  has verapdf && has typst && return 0
  conda_create artifacts/conda verapdf typst=0.15.1
}

# It stays off the PATH: only the tests of the oldest SDK call it.
install_dotnet8() {
  [[ -x artifacts/dotnet8/lib/dotnet/dotnet ]] || conda_create artifacts/dotnet8 dotnet-sdk=8 dotnet-aspnetcore=8
}

npm_install() {
  has npm && npm install --no-save --no-package-lock --ignore-scripts --no-audit --no-fund --prefix "$@"
}

install_pdfjs() {
  [[ -f artifacts/pdfjs/node_modules/pdfjs-dist/package.json ]] || npm_install artifacts/pdfjs pdfjs-dist@4.10.38 @napi-rs/canvas@0.1.65
}

install_axe() {
  [[ -f artifacts/axe/node_modules/axe-core/axe.min.js ]] || npm_install artifacts/axe axe-core@4.14.1
}

install_typescript() {
  [[ -f artifacts/typescript/node_modules/typescript/bin/tsc ]] || npm_install artifacts/typescript typescript@5.9.3
}

install_language_server() {
  export PATH="$PATH:$PWD/artifacts/csharp-ls"
  has csharp-ls || dotnet tool install csharp-ls --version 0.28.0 --tool-path artifacts/csharp-ls
}

install_debian_packages || echo "Could not install with apt: ${packages[*]}" >&2
install_checkers || echo "Could not install verapdf and typst with micromamba, mamba or conda." >&2
install_dotnet8 || echo "Could not install the .NET 8 SDK with micromamba, mamba or conda." >&2
install_pdfjs || echo "Could not install pdf.js with npm." >&2
install_axe || echo "Could not install axe with npm." >&2
install_typescript || echo "Could not install TypeScript with npm." >&2
install_language_server || echo "Could not install csharp-ls from NuGet." >&2

# The JIT's profiling costs the compilers and the test hosts more than it gains.
export DOTNET_TieredPGO=0

results=artifacts/test-results
rm -rf "$results"
dotnet build Sitdown.Generators.sln --nologo
status=0
dotnet test Sitdown.Generators.sln --no-build --nologo --logger trx --results-directory "$results" || status=$?

count() {
  cat "$results"/*.trx | awk -v pattern="<UnitTestResult .* outcome=\"$1\"" '$0 ~ pattern { sum++ } END { print sum + 0 }'
}

# One line for each skipped test method, under its reason.
list_skipped() {
  cat "$results"/*.trx | awk '
    /<UnitTestResult / {
      name = ""
      if (/ outcome="NotExecuted"/) { name = $0; sub(/.* testName="/, "", name); sub(/[("].*/, "", name) }
    }
    name != "" && /<Message>/ { reason = $0; sub(/.*<Message>/, "", reason); sub(/<\/Message>.*/, "", reason); print reason "\t" name; name = "" }
  ' | sort -u | awk -F '\t' '$1 != reason { reason = $1; print "Skipped: " reason } { print "    " $2 }'
}

passed=$(count Passed)
skipped=$(count NotExecuted)
failed=$(($(count '[A-Za-z]*') - passed - skipped))
if ((skipped > 0)); then
  list_skipped
  echo "$skipped skipped"
  $allow_skips || failed=$((failed + skipped))
fi

# A test host that dies reports no failed test.
((status == 0 || failed > 0)) || failed=1
echo "$passed passed, $failed failed"
((failed == 0 && passed > 0))
