# Sourced by the project's scripts. `need` installs those Debian packages that are missing.

BUILD_PACKAGES="gcc libc6-dev make cmake ninja-build pkg-config libopenblas-dev libjansson-dev libpng-dev
    zlib1g-dev libexpat1-dev libmatio-dev libhdf5-dev libfftw3-dev"

need() {
    missing=""
    for package in "$@"; do
        dpkg-query -W -f='${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian or Ubuntu. Make sure that you have the likes of:$missing" >&2
        return 0
    fi
    echo "Installing$missing"
    as_root=""
    [ "$(id -u)" = 0 ] || as_root=sudo
    $as_root apt-get update -qq
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends $missing >/dev/null
}
