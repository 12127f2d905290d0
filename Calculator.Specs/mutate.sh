#!/usr/bin/env bash
# Has Stryker.NET make one small change to a library at a time, and counts those that a test catches. Give it one of these:
#   stryker-scenarios.json, stryker-rules.json   the scenarios, less those tagged @command; a quarter of an hour or more on two cores
#   stryker-all.json                             all tests on the core; over an hour, so add an option such as -m 'Numbers/**/*.cs'
# The last leaves out the tests of allocation, which fail under Stryker even with no mutant active. No scenario is written to raise a score.
set -euo pipefail
cd "$(dirname "$0")"
dotnet tool restore

# Or every mutant would write the HTML report.
export REQNROLL_FORMATTERS_DISABLED=true

# A mutant without its limits can use up the memory.
export DOTNET_GCHeapHardLimit=0x100000000
dotnet stryker -f "$@"
