#!/usr/bin/env bash
# Runs a consumer of the packages as Windows x64 under wine and as Linux arm64 under qemu. It compares their files with those of
# Linux x64, and tries the cases of saving and of font choice that only Windows has. It is written for Debian 12 on x64.
# To try packages that are already built, name their folder and version: tests/other-systems.sh ~/feed 1.0.0
set -euo pipefail
cd "$(dirname "$0")/.."
stand_ins=$PWD/tests/Sitdown.Tests/Fonts/StandIns

packages=(wine wine64 qemu-user libc6-arm64-cross libstdc++6-arm64-cross libgcc-s1-arm64-cross poppler-utils)
for package in "${packages[@]}"; do
  if [[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" != installed ]]; then
    echo "First run: sudo apt-get install --no-install-recommends ${packages[*]}" >&2
    exit 2
  fi
done

work=$(mktemp -d)
export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" LC_ALL=C.UTF-8
trap 'wineserver -k 2>/dev/null || true; rm -rf "$work"' EXIT

feed=${1:-$work/feed}
version=${2:-999.0.0-test}
if (($# == 0)); then
  for project in Sitdown Sitdown.Png Sitdown.Planning; do
    dotnet pack "src/$project" -o "$feed" --artifacts-path "$work/build" "-p:Version=$version" -p:RunAnalyzers=false --nologo -v quiet
  done
fi

mkdir "$work/consumer"
cp tests/Sitdown.Systems/*.cs "$work/consumer"
cat >"$work/consumer/Consumer.csproj" <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <SelfContained>true</SelfContained>
    <InvariantGlobalization>true</InvariantGlobalization>
    <NuGetAudit>false</NuGetAudit>
    <DisableTransitiveFrameworkReferenceDownloads>true</DisableTransitiveFrameworkReferenceDownloads>
    <RestoreAdditionalProjectSources>$feed</RestoreAdditionalProjectSources>
    <RestorePackagesPath>$work/packages</RestorePackagesPath>
    <RestoreAdditionalProjectFallbackFolders>${NUGET_PACKAGES:-$HOME/.nuget/packages}</RestoreAdditionalProjectFallbackFolders>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Sitdown.Planning" Version="$version" />
    <PackageReference Include="Sitdown.Png" Version="$version" />
    <!-- The runtime needs this under wine. -->
    <RuntimeHostConfigurationOption Include="Switch.System.Reflection.ForceInterpretedInvoke" Value="true" />
  </ItemGroup>
</Project>
PROJECT

cd "$work"
for system in linux-x64 linux-arm64 win-x64; do
  dotnet publish consumer -r "$system" -o "$system" --nologo -v quiet
done

# .NET hashes with OpenSSL, of which Debian has no cross package. This fetches the arm64 one without changing the machine.
mkdir -p apt/lists/partial apt/cache
apt=(apt-get -qq -o "Dir::State::Lists=$work/apt/lists" -o "Dir::Cache=$work/apt/cache" -o Dir::State::status=/dev/null
  -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o "APT::Sandbox::User=$(id -un)")
"${apt[@]}" update
"${apt[@]}" download libssl3
dpkg -x libssl3_*.deb openssl
cp openssl/usr/lib/aarch64-linux-gnu/lib*.so.3 linux-arm64

wineboot -i >/dev/null 2>&1
winecfg -v win10

run() {
  local system=$1
  shift
  case $system in
    linux-x64) linux-x64/Consumer "$@" ;;
    linux-arm64)
      QEMU_LD_PREFIX=/usr/aarch64-linux-gnu QEMU_SET_ENV=LD_LIBRARY_PATH=$work/linux-arm64 \
        DOTNET_EnableWriteXorExecute=0 SITDOWN_EMULATOR=qemu-aarch64 qemu-aarch64 linux-arm64/Consumer "$@"
      ;;
    # The override that spares wineboot its downloads would also keep .NET's assemblies from loading.
    win-x64) WINEDLLOVERRIDES="" wine win-x64/Consumer.exe "$@" | tr -d '\r' ;;
  esac
}

failures=0
fail() {
  echo "FAILED  $1"
  failures=$((failures + 1))
}

compare_files() {
  if diff -rq files/linux-x64 "files/$1"; then
    echo "ok      all $(find "files/$1" -type f | wc -l) files have the bytes of Linux x64"
  else
    fail "some files differ from those of Linux x64"
  fi
}

check_font() {
  local fonts
  fonts=$(pdffonts "fonts/$1" | awk 'NR > 2 { sub(/^[A-Z]*\+/, "", $1); print $1 }' | xargs) || true
  if [[ $fonts == "$2" ]]; then
    echo "ok      $1 is set in $2"
  else
    fail "$1 is set in '$fonts', not in $2"
  fi
}

for system in linux-x64 linux-arm64 win-x64; do
  echo "== $system"
  run "$system" render "files/$system" || fail "rendering"
  [[ $system == linux-x64 ]] || compare_files "$system"
  run "$system" saving "saving/$system" || fail "saving"
done

# The stand-ins have the names and traits of Windows' own fonts, which may not be copied.
cp "$stand_ins"/{MicrosoftYaHei,SimSun,SegoeUI}*.ttf "$WINEPREFIX/drive_c/windows/Fonts"
run win-x64 fonts fonts || fail "rendering with the system's fonts"
check_font bold-chinese.pdf MicrosoftYaHei-Bold
check_font segoe.pdf SegoeUI-Regular

((failures == 0)) && echo "All checks passed."
