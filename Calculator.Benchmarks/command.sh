#!/usr/bin/env bash
# Times the whole command beside bc and qalc. Needs hyperfine, bc, qalc, and clang for the Native AOT build.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet build Calculator.Cli -c Release -o "$work/release" --verbosity quiet
dotnet publish Calculator.Cli -c Release -p:PublishAot=true -o "$work/native" --verbosity quiet
release=$work/release/calculator
native=$work/native/calculator

# The same four formulas as the library's benchmarks, with different numbers on every line.
awk 'BEGIN {
  srand(1)
  for (i = 0; i < 2000000; i++) {
    p = sprintf("%.2f", 1 + rand() * 99); q = 1 + int(rand() * 19); r = sprintf("%.4f", rand() / 5)
    if (i % 4 == 0) print "(" p "*" q "+4.5)*(1+" r ")-5/4"
    if (i % 4 == 1) print p "*" q "*(1-" r ")+2.95"
    if (i % 4 == 2) print "(" p "+" q "*1.25)/8-" r "*100"
    if (i % 4 == 3) print p "*(1+" r ")*(1+" r ")-" q "/2"
  }
}' > "$work/2000000"
head -n 200000 "$work/2000000" > "$work/200000"
head -n 20000 "$work/2000000" > "$work/20000"

# bc writes .5 and keeps trailing zeros; otherwise the answers must be the same text.
bc -l < "$work/200000" | sed -E '/\./ { s/0+$//; s/\.$// }; s/^(-?)\./\10./' > "$work/answers"
"$release" < "$work/200000" | cmp - "$work/answers"
"$native" < "$work/200000" | cmp - "$work/answers"
cmp <(qalc -t 1+2) <("$release" 1+2)

# The answers are thrown away, which favours bc: it writes each line by itself.
hyperfine --warmup 2 \
  -n "bc -l" "cat $work/200000 | bc -l" \
  -n "Release" "cat $work/200000 | $release" \
  -n "Native AOT" "cat $work/200000 | $native"
hyperfine --warmup 5 --shell none \
  -n "qalc -t" "qalc -t 1+2" -n "Release" "$release 1+2" -n "Native AOT" "$native 1+2"
hyperfine --warmup 1 -L lines 20000,200000,2000000 -n "{lines} lines, Native AOT" "$native --file $work/{lines}"

"$native" --state "$work/short.db" 1+2 > /dev/null
head -n 1000000 "$work/2000000" | "$native" --state "$work/long.db" > /dev/null
hyperfine --warmup 3 --shell none -L history short,long -n "start with a {history} history, Release" "$release --state $work/{history}.db 1+2"

# Each of these would run for ever. It must end at the work limit, in a 512 MB heap.
for step in 1 '7^50000 * 3^50000' 'sin(n + 1)'; do
  DOTNET_GCHeapHardLimit=0x20000000 hyperfine --runs 3 -n "work limit on $step, Release" \
    "$release 'f(n) = if(n < 1, $step, f(n-1) - f(n-1)); f(200)' 2>&1 | grep 'work limit'"
done
