#!/usr/bin/env bash
# Follows the staff's page with the files that build.sh has made. Runs on Linux, and needs wine, bubblewrap, script and pwsh.
set -euo pipefail
export LC_ALL=C.UTF-8
root=$(cd "$(dirname "$0")/.." && pwd)
files=$root/artifacts/staff
page=$root/docs/staff.md

for tool in wine bwrap script pwsh; do
  command -v $tool > /dev/null || { echo "This needs $tool." >&2; exit 2; }
done
(cd "$files" && sha256sum --check --quiet SHA256SUMS)

work=$(mktemp -d)
export WINEPREFIX=$work/wine WINEDEBUG=-all
trap 'wineserver --kill || true; rm -rf "$work"' EXIT

# Saves the files that the page names, and each of its commands with its answer, in a new folder with a blank in its name.
set_up() {
  mkdir -p "$work/$1/my rules" "$work/$1/steps"
  cp "$files/$2" "$work/$1/my rules"
  cd "$work/$1/my rules"
  awk '
    /^```/ { inside = !inside; console = $0 == "```console"; to = inside ? named : ""; named = ""; next }
    console && /^\$ / { to = sprintf("../steps/%02d", ++count); print substr($0, 3) > (to ".command"); to = to ".answer"; next }
    inside { if (to != "") print > to; next }
    NF { named = match($0, /`[a-z]+\.(rules|feature|csv)`:$/) ? substr($0, RSTART + 1, RLENGTH - 3) : "" }
  ' "$page"
}

# Runs each command with the given words before it.
follow_page() {
  for step in ../steps/*.command; do
    "$@" "$(cat "$step")" 2>&1 | diff "${step%.command}.answer" - || { echo "That was: $(cat "$step")" >&2; exit 1; }
  done
  grep -q 'Delivery is free' book.html
  grep -q '49\.90' why.html
  "$@" './calculator --check .' | tail -1 | grep -q '^5 scenarios passed'
}

without_dotnet() {
  bwrap --dev-bind / / --tmpfs "$(dirname "$(readlink -f "$(command -v dotnet)")")" env -i HOME="$work" PATH=/usr/bin:/bin sh -c "$1"
}

# Runs a line as PowerShell would start it, but through Wine.
on_windows() {
  bash -c "wine calculator.exe ${1#./calculator }"
}

expect() {
  diff <(printf '%s\n' "$1") - || { echo "That was: $2" >&2; exit 1; }
}

set_up linux linux-x64/calculator
if without_dotnet 'dotnet --version' > /dev/null 2>&1; then
  echo ".NET was not hidden." >&2
  exit 1
fi
follow_page without_dotnet
without_dotnet './calculator --state work.db 1/3 > /dev/null && ./calculator --state work.db "LAST * 3"' | expect 1 "saved state"
echo "The Linux file follows the page with no .NET."

set_up powershell linux-x64/calculator
follow_page pwsh -NoProfile -Command
echo "The page's commands work in PowerShell $(pwsh -NoProfile -Command '"$($PSVersionTable.PSVersion)"')."

set_up windows win-x64/calculator.exe
sed -i 's/$/\r/' ./*.rules ./*.feature ./*.csv
wineboot --init > /dev/null 2>&1
follow_page on_windows

mkdir 'price lists'
mv parcel.rules card.csv 'price lists'
wine calculator.exe --rules 'price lists\parcel.rules' weight=2.1 zone=2 postage | expect 19.9 "a path with a backslash"
wine calculator.exe --rules "$(winepath --windows "$PWD/price lists/parcel.rules")" weight=1 zone=1 postage | expect 4.9 "a path with a drive"

# The line that the page gives for saving results, on a file as Excel saves it in Western Europe.
printf 'Order,Net\r\nCafé,€20.00\r\nA-2,£45.00\r\n' | iconv -t windows-1252 > orders.csv
wine cmd /c "$(sed -n 's/^cmd \/c "\(.*\)"$/\1/p' "$page")" 2> /dev/null
expect $'\uFEFFOrder,Net,total,delivery,error\nCafé,€20.00,24.90,4.9,\nA-2,£45.00,49.90,4.9,' "a redirected file" < priced.csv

script --quiet --return --command "wine calculator.exe \"concat('£', '€')\"" console.txt > /dev/null
grep -q '^[^"]*£€' console.txt

wine calculator.exe --state 'price lists\work.db' '1/3; store 1' > /dev/null
wine calculator.exe --state 'price lists\work.db' 'SLOT_1 * 3' | expect 1 "saved state"
echo "The Windows file follows the page under $(wine --version)."
