#!/usr/bin/env bash
# Redraws the reference pictures that no longer match, adds new ones and deletes unused ones. Look at them before you commit.
# Arguments are passed on to `dotnet test`.
set -euo pipefail
cd "$(dirname "$0")/.."

SITDOWN_ACCEPT_PICTURES=1 dotnet test tests/Sitdown.Samples.Tests --nologo --filter Category=Pictures "$@"
git status --short tests/Sitdown.Samples.Tests/Pictures
