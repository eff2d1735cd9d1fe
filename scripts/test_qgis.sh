#!/usr/bin/env bash
# Run tests on a given QGIS, in a Debian that has none of our packages and no pip (2 GB). Needs root.
#
#   scripts/test_qgis.sh 3.22|3.40|3.44 [PYTEST_ARGUMENTS]            by default, the test from the ZIP to a forecast
#   scripts/test_qgis.sh 3.22|3.40|3.44 --suite [PYTEST_ARGUMENTS]    by default, all the QGIS tests
#
# --suite lays the packages of .ci/debian-packages over that system, which itself stays plain.
# debian_root.sh says where the systems are kept.
set -euo pipefail
# shellcheck source=scripts/debian_root.sh
source "$(dirname "$0")/debian_root.sh"

version=${1:-}
case $version in
    3.22) release=bookworm backports= ;;
    3.40) release=trixie backports= ;;
    3.44) release=trixie backports=trixie-backports ;;
    *) fail "Usage: $0 3.22|3.40|3.44 [--suite] [PYTEST_ARGUMENTS]" ;;
esac
isolate "$@"
shift

use_root "qgis-$version" $release $backports
install_packages .plain ${backports:+--target-release $backports} \
    qgis python3-qgis qgis-providers fonts-dejavu-core python3-pytest xauth xvfb

if [ "${1:-}" = --suite ]; then
    shift
    [ $# -gt 0 ] || set -- -m qgis
    plain=$root root=$root-suite
    exec 8> "$root.mounted.lock" && flock 8  # an overlay cannot be mounted twice
    if [ "$plain/.plain" -nt "$root/changes/.suite" ]; then  # what it was laid over has changed
        rm -rf --one-file-system "$root"
    fi
    mkdir -p "$root"/{changes,work}
    mount -t overlay overlay -o "lowerdir=$plain,upperdir=$root/changes,workdir=$root/work" "$root"
    connect
    mapfile -t packages < "$checkout/.ci/debian-packages"
    install_packages .suite "${packages[@]}"
else
    [ $# -gt 0 ] || set -- tests/qgis/test_from_the_zip.py --capture=no
    set -- --override-ini filterwarnings= "$@"  # the project's filter imports rasterio
    # As a publisher would, and not inside, where there is no pip to name the package index.
    zip=$(python3 -B "$checkout/scripts/build_plugin.py" "$root/opt" 2> /dev/null)
    export URBAN_GROWTH_TEST_ZIP=${zip#"$root"}
fi

# The installer downloads as this machine is set up to. Variables are inherited.
pass_on /etc/pip.conf /etc/uv/uv.toml "${PIP_CONFIG_FILE:-}" "${UV_CONFIG_FILE:-}"
for folder in ${PIP_FIND_LINKS:-} "${URBAN_GROWTH_TEST_WHEELS:-}"; do
    [ ! -d "$folder" ] || share_read_only "$folder" "$folder"
done
share_checkout
[ -z "${SCREENSHOTS:-}" ] || share "$SCREENSHOTS" "$SCREENSHOTS"

found=$(inside dpkg-query --show --showformat '${Version}' qgis)
[[ ${found#*:} = "$version".* ]] || fail "The archive has QGIS $found, not $version."
say "Testing on QGIS ${found#*:}"
inside CI=true PYTHONPATH=/src env --chdir=/src/urban_growth pytest -p no:cacheprovider "$@"
