#!/usr/bin/env bash
# Times a million payroll cases through the command, beside Miller. Needs hyperfine, miller and GNU time.
set -euo pipefail
cd "$(dirname "$0")/.."
work=${1:-$(mktemp -d)}
[ $# -gt 0 ] || trap 'rm -rf "$work"' EXIT
dotnet build Calculator.Cli -c Release -o "$work/release" --verbosity quiet
cd "$work"

cat > payroll.rules <<'RULES'
input wage, hours, share
overtime = max(hours - 160, 0)
gross = round(wage * (hours + overtime * 0.5), 2)
pension = round(gross * share, 2)
taxable = max(gross - pension - 1000, 0)
tax = round(if(taxable > 3000, 600 + (taxable - 3000) * 0.4, taxable * 0.2), 2)
insurance = round(min(gross, 5000) * 0.08, 2)
net = gross - pension - tax - insurance
RULES
cat > payroll.mlr <<'MILLER'
$overtime = max($hours - 160, 0);
$gross = roundm($wage * ($hours + $overtime * 0.5), 0.01);
$pension = roundm($gross * $share, 0.01);
$taxable = max($gross - $pension - 1000, 0);
$tax = roundm($taxable > 3000 ? 600 + ($taxable - 3000) * 0.4 : $taxable * 0.2, 0.01);
$insurance = roundm(min($gross, 5000) * 0.08, 0.01);
$net = $gross - $pension - $tax - $insurance;
MILLER
awk 'BEGIN {
  srand(1); print "id,wage,hours,share"
  for (i = 1; i <= 1000000; i++) printf "%d,%.2f,%d,%.4f\n", i, 12 + rand() * 88, 150 + rand() * 20, rand() / 10
}' > cases.csv
mlr --icsv --ojsonl cat cases.csv > cases.jsonl
ours="release/calculator --rules payroll.rules"

# Miller works in doubles, so it may round a half the other way. Otherwise the rows agree, in order.
paste -d, <($ours --input cases.csv --csv) <(mlr --csv put -f payroll.mlr cases.csv) |
  awk -F, '$1 != $12 || (NR > 1 && ($11 - $22) ^ 2 > 0.05 ^ 2) { exit 1 } END { if (NR != 1000001) exit 1 }'

hyperfine --warmup 1 --runs 10 -n Miller "mlr --csv put -f payroll.mlr cases.csv" -n Release "$ours --input cases.csv --csv"
hyperfine --warmup 1 --runs 5 -n Miller "mlr --jsonl put -f payroll.mlr cases.jsonl" -n Release "$ours --input cases.jsonl --json"

# Every case changes, so each is printed.
sed 's/0\.08/0.09/' payroll.rules > dearer.rules
against="release/calculator --rules dearer.rules --against payroll.rules --input cases.csv"
hyperfine --warmup 1 --runs 3 -n "Comparing as CSV" "$against --csv" -n "Comparing as text" "$against"

# The memory must not grow with the number of cases.
awk 'NR == 1 { print; next } { for (i = 0; i < 10; i++) print }' cases.csv > ten-times.csv
awk '{ for (i = 0; i < 10; i++) print }' cases.jsonl > ten-times.jsonl
for run in "cases.csv --csv" "ten-times.csv --csv" "cases.jsonl --json" "ten-times.jsonl --json"; do
  env time --format "$run: %M KB at most, %e s" $ours --input $run > /dev/null
done
