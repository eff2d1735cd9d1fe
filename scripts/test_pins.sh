#!/usr/bin/env bash
# Run tests on each pinned set of packages, under its own Python. uv fetches a Python that is not at hand, unless
# UV_PYTHON_DOWNLOADS is "never"; that set is then named as not tested. SETS chooses some, as in SETS="3.9 3.12-macos".
#
#   scripts/test_pins.sh UV [PYTEST_ARGUMENTS]
set -euo pipefail
cd "$(dirname "$0")/.."
uv=$1 && shift
[ $# -gt 0 ] || set -- -m 'not (qgis or install)'
! command -v pyenv > /dev/null || PATH=$PATH$(printf ':%s' "$(pyenv root)"/versions/*/bin)
scratch=$(mktemp -d) && trap 'rm -r "$scratch"' EXIT
status=0
for set in ${SETS:-$(basename --suffix .txt processing/environment/pins/*.txt)}; do
    if ! "$uv" venv --quiet --clear --no-project --python "${set%-*}" "$scratch/venv" 2> /dev/null; then
        echo "The set $set was NOT TESTED, as there is no Python ${set%-*} here."
        continue
    fi
    echo "The set $set:"
    install=("$uv" pip install --quiet --python "$scratch/venv")
    "${install[@]}" --no-deps --require-hashes --requirement "processing/environment/pins/$set.txt"
    "${install[@]}" --editable . pytest
    "$scratch/venv/bin/pytest" -q -p no:cacheprovider --basetemp "$scratch/tests" "$@" || status=1
done
exit $status
