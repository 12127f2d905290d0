#!/usr/bin/env bash
# Builds the command as one file for each system, for people who have no .NET.
set -euo pipefail
cd "$(dirname "$0")/.."
out=artifacts/staff
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for system in win-x64 linux-x64 osx-arm64; do
  # Trimming drops the runtime's precompiled code, so without ReadyToRun every start would be slow.
  # Compressing halves the file, and Wine can load precompiled code only from a compressed one.
  dotnet publish Calculator.Cli -c Release -r $system --self-contained --verbosity quiet \
    --artifacts-path "$work/build" --output "$work/published/$system" \
    -p:PublishSingleFile=true -p:PublishTrimmed=true -p:PublishReadyToRun=true \
    -p:EnableCompressionInSingleFile=true -p:IncludeNativeLibrariesForSelfExtract=true
  file=calculator
  [ $system != win-x64 ] || file=calculator.exe
  mkdir -p "$work/staff/$system"
  cp "$work/published/$system/$file" "$work/staff/$system"
done

# macOS has only shasum, and Git for Windows may have only sha256sum.
checksum=$(command -v sha256sum || echo "shasum -a 256")
(cd "$work/staff" && $checksum ./*/calculator* > SHA256SUMS)

rm -rf $out
mkdir -p artifacts
mv "$work/staff" $out
cat $out/SHA256SUMS
