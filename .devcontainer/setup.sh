#!/usr/bin/env bash
# Installs everything that RailRisk can use on Debian: Jupyter, its .NET kernel, Chromium, fonts and the peers that tests check against.
# The dev container and CI both run it. It is safe to run again.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(jupyter-notebook jupyter-nbconvert chromium fonts-liberation fonts-nanum fonts-dejavu-core fonts-dejavu-extra scram git python3 python3-openturns python3-jupyter-kernel-test wine wine64 poppler-utils slurmctld slurmd slurm-client munge)
if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  as_root=()
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" curl ca-certificates >/dev/null
fi

if ! dotnet --list-sdks 2>/dev/null | grep -q '^10\.'; then
  curl -fsSL https://dot.net/v1/dotnet-install.sh | bash -s -- --channel 10.0 --install-dir "$HOME/.dotnet"
  export PATH="$HOME/.dotnet:$PATH"
  echo "The .NET SDK is now in ~/.dotnet. Add that folder to your PATH."
fi

dotnet run --project src/RailRisk.Cli -- lab --register-only --stock
