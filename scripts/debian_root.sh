# shellcheck shell=bash
# Debian systems in folders, for the scripts that source this file. Each is set up once and kept. Needs root.
#
# DEBIAN_ROOTS is the folder for them, and DEBIAN_MIRROR the archive: by default, the one that apt uses here.
checkout=$(cd "$(dirname "$0")/.." && pwd)
roots=$(realpath --canonicalize-missing "${DEBIAN_ROOTS:-/var/tmp/urban-growth}")
root=  # the system that the functions below work on

fail() { echo "$1" >&2; exit 1; }
say() { echo "[$SECONDS s] $1" >&2; }

# Starts the script again in a mount namespace of its own, so that no mount outlives it, however it ends.
isolate() {
    [ "$(id -u)" = 0 ] || fail "debootstrap and chroot need root. Run this with sudo."
    command -v debootstrap > /dev/null || fail "debootstrap is missing. Install it with apt."
    [ -n "${IN_MOUNT_NAMESPACE:-}" ] || IN_MOUNT_NAMESPACE=1 exec unshare --mount --propagation private "$0" "$@"
    unset IN_MOUNT_NAMESPACE
    mkdir -p "$roots"
}

inside() {
    chroot "$root" /usr/bin/env -u VIRTUAL_ENV -u PYTHONPATH -u PYTHONHOME -u DISPLAY -u XAUTHORITY \
        PATH=/usr/sbin:/usr/bin HOME=/root TMPDIR=/tmp LC_ALL=C.UTF-8 "$@"
}
share() { mkdir -p "$root$2" && mount --rbind "$1" "$root$2"; }
share_read_only() { share "$1" "$2" && mount -o remount,bind,ro "$root$2"; }

# Shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || fail "$(tail -n 40 <<< "$output")"
}

# Runs a command while no other script holds the lock of that name.
locked() { ( flock 9 && shift && "$@" ) 9> "$roots/$1.lock"; }

archive() {
    # shellcheck disable=SC2016  # apt fills these in
    local found=${DEBIAN_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)}
    [ -n "$found" ] || fail "apt names no Debian archive. Run apt-get update, or set DEBIAN_MIRROR."
    echo "$found"
}

# Links, or else copies, the packages of one download folder that another lacks.
pool() {
    mkdir -p "$2"
    find "$1" -maxdepth 1 -name '*.deb' -exec cp --no-clobber --link --target-directory "$2" {} + 2> /dev/null ||
        find "$1" -maxdepth 1 -name '*.deb' -exec cp --no-clobber --target-directory "$2" {} + 2> /dev/null || true
}

# The smallest system of a Debian release, of which the others are copies.
bootstrap() {
    local base=$roots/$1 mirror
    [ ! -e "$base/.bootstrapped" ] || return 0
    mirror=$(archive)
    say "Setting up Debian $1 in $base"
    rm -rf --one-file-system "$base"
    mkdir -p "$base/etc/dpkg/dpkg.cfg.d" "$base/etc/apt/apt.conf.d" "$base/usr/sbin"
    printf '%s\n' force-unsafe-io 'path-exclude=/usr/'{include,share/{doc,info,locale,man}}'/*' \
        > "$base/etc/dpkg/dpkg.cfg.d/lean"
    printf '%s\n' 'APT::Install-Recommends "false";' 'Acquire::Languages "none";' 'Acquire::Retries "3";' \
        'Dpkg::Use-Pty "false";' > "$base/etc/apt/apt.conf.d/lean"
    pool /var/cache/apt/archives "$roots/downloads"
    quietly debootstrap --variant=minbase --cache-dir="$roots/downloads" "$1" "$base" "$mirror"
    rm -f "$base"/var/cache/apt/archives/*.deb
    printf '#!/bin/sh\nexit 101\n' > "$base/usr/sbin/policy-rc.d"  # start no services
    chmod +x "$base/usr/sbin/policy-rc.d"
    ln -s ../bin/true "$base/usr/sbin/py3compile"  # hides Debian's, as Python compiles what it uses by itself
    touch "$base/.bootstrapped"
}

copy_base() {
    [ ! -e "$root/.copied" ] || return 0
    rm -rf --one-file-system "$root"
    cp --archive --reflink=auto "$roots/$1" "$root"
    echo "deb $(archive) $1 main" > "$root/etc/apt/sources.list"
    [ -z "${2:-}" ] || echo "deb $(archive) $2 main" >> "$root/etc/apt/sources.list"
    touch "$root/.copied"
}

# use_root NAME RELEASE [BACKPORTS]: makes that system the current one.
use_root() {
    root=$roots/$1
    locked "$2" bootstrap "$2"
    locked "$1" copy_base "$2" "${3:-}"
    mount --bind "$root" "$root"  # namespaces can be made inside only if it is a mount point
    connect
}

connect() {
    share /proc /proc
    share /dev /dev
    cp --dereference /etc/resolv.conf /etc/hosts "$root/etc/"
    pass_certificates
}

pass_on() {
    local file
    for file in "$@"; do
        [ ! -f "$file" ] || cmp -s "$file" "$root$file" || install -D -m 644 "$file" "$root$file"
    done
}

pass_certificates() {
    pass_on /etc/ssl/certs/ca-certificates.crt "${SSL_CERT_FILE:-}" "${PIP_CERT:-}" "${REQUESTS_CA_BUNDLE:-}"
}

# install_packages STAMP APT_ARGUMENTS: does nothing if the file STAMP shows that it has been done.
install_packages() { locked "$(basename "$root")" install_once "$@"; }

install_once() {
    local stamp=$root/$1 downloads=$roots/downloads-$BASHPID
    shift
    [ ! -e "$stamp" ] || [ "$(cat "$stamp")" != "$*" ] || return 0
    say "Installing packages in $root"
    pool "$roots/downloads" "$downloads"  # apt locks its folder, so each gets its own
    share "$downloads" /var/cache/apt/archives
    quietly inside dpkg --configure --pending
    quietly inside apt-get update --error-on=any
    quietly inside DEBIAN_FRONTEND=noninteractive apt-get install --yes "$@"
    umount "$root/var/cache/apt/archives"
    pool "$downloads" "$roots/downloads"
    rm -r "$downloads"
    pass_certificates
    echo "$*" > "$stamp"
}

# The checkout becomes /src/urban_growth, so that /src on Python's path makes it importable.
share_checkout() {
    share_read_only "$checkout" /src/urban_growth
    [ ! -d "$checkout/../shared" ] || share_read_only "$checkout/../shared" /src/shared
}
