#!/usr/bin/env bash
# Holds this checkout against each earlier release, which it packs from the git history.
set -euo pipefail
releases="1.0.0=b4632df 1.1.0=44f75ad 1.2.0=a91b827"
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A cache of its own, or an earlier package of the same version would be used instead.
export NUGET_PACKAGES=$work/cache
pack() { dotnet pack "$1/Calculator.sln" --output "$2" --verbosity quiet -p:RunAnalyzers=false "${@:3}"; }

mkdir "$work/new"
git -C "$root" ls-files -z --cached --others --exclude-standard | tar -C "$root" --null -T - -cf - | tar -xf - -C "$work/new"
pack "$work/new" "$work/new-feed"
dotnet tool install Calculator.Cli --tool-path "$work/new-tool" --source "$work/new-feed" > /dev/null
new=$work/new-tool/calculator

for release in $releases; do
  version=${release%=*}
  mkdir -p "$work/$version/source"
  cd "$work/$version"
  git -C "$root" archive "${release#*=}" | tar -xf - -C source
  pack source feed
  dotnet tool install Calculator.Cli --tool-path tool --source feed > /dev/null
  old=$PWD/tool/calculator

  # The build would take the validation against the release before for this one.
  find "$work/new" -name '*ValidatePackage.semaphore' -delete
  pack "$work/new" validated -p:EarlierFeed="$PWD/feed" -p:EarlierVersion="$version"

  "$old" --state state.db 'rate = 1/3; vat(net) = net * rate; sqrt(2); store 1; vat(300)' > /dev/null
  recall='history; slots; variables; LAST; vat(3)'
  cp state.db copy.db
  diff <("$old" --state copy.db "$recall") <("$new" --state state.db "$recall")

  for script in source/examples/*.calc; do
    diff <("$old" --file "$script") <("$new" --file "$script")
  done
  for examples in source/examples/shop source/features/examples/to-copy; do
    [ ! -d $examples ] || "$new" --check $examples | tail -1
  done

  # The README's program, compiled against the old packages, and then run on the new ones.
  dotnet new console --output app --no-restore > /dev/null
  sed -n '/^```csharp$/,/^```$/{/^```/!p}' source/README.md > app/Program.cs
  package=$([ -e "feed/Calculator.Rules.$version.nupkg" ] && echo Calculator.Rules || echo Calculator.Core)
  dotnet add app package "$package" --version "$version" --no-restore > /dev/null
  dotnet build app --output built -p:RestoreAdditionalProjectSources="$PWD/feed" --verbosity quiet > /dev/null
  built/app > before.txt
  test -s before.txt
  for library in built/Calculator.*.dll; do
    cp "$(find "$work/new-tool" -name "${library#built/}")" built
  done
  built/app | diff before.txt -

  echo "The API, the state, the examples and the program of $version still work."
done
