#!/bin/sh
# Packs the CMake build in the current folder as topocad_VERSION_ARCHITECTURE.deb.
# The build's `deb` target runs this. It needs dpkg-dev.
set -eu
umask 022
version=$1
root=$(cd "$(dirname "$0")/.." && pwd)
architecture=$(dpkg --print-architecture)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tree=$work/debian/topocad
doc=$tree/usr/share/doc/topocad

links_fftw() { grep -q fftw3f topocad.pc; }

copyright() {
    cat "$root/LICENSE"
    links_fftw || return 0
    cat <<END

This package links FFTW, which is under the GNU General Public License,
version 2 or later: see /usr/share/common-licenses/GPL-2. So these binaries,
and any program that is distributed with them, must meet the GPL too, unless
you hold a commercial FFTW licence. Build with -DTOPOCAD_FFTW=OFF to avoid that.
END
}

DESTDIR=$tree cmake --install . --prefix /usr --strip >/dev/null
find "$tree" -name '*.a' -exec strip --strip-debug --enable-deterministic-archives {} +
mkdir -p "$doc" "$tree/DEBIAN"
copyright >"$doc/copyright"
cp "$root/CHANGELOG.md" "$doc/changelog"
gzip -9n "$doc/changelog" "$tree/usr/share/man/man1/topocad.1"

echo 'activate-noawait ldconfig' >"$tree/DEBIAN/triggers"
printf "%s 1 topocad (>= $version)\n" libtopocad libtopocad-io >"$tree/DEBIAN/shlibs"
(cd "$tree" && find usr -type f | sort | xargs md5sum >DEBIAN/md5sums)

# The libraries that are loaded, and those that the pkg-config files require.
touch "$work/debian/control"
loaded=$(cd "$work" && dpkg-shlibdeps -O -xtopocad --warnings=0 \
    $(find debian -type f -name 'lib*.so.*') debian/topocad/usr/bin/topocad)
required="libopenblas-dev, zlib1g-dev, libexpat1-dev, libpng-dev, libmatio-dev, libhdf5-dev, libjansson-dev"
links_fftw && required="$required, libfftw3-dev"

cat >"$tree/DEBIAN/control" <<END
Package: topocad
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The libtopocad authors}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk "$tree/usr" | cut -f1)
Depends: ${loaded#shlibs:Depends=}, $required
Recommends: pkg-config
Suggests: gfortran
Section: science
Priority: optional
Description: topology optimisation results to CAD solids
 libtopocad turns an optimiser's densities into a smooth CAD solid of the same
 volume. It also finds machining features, suppresses small details, and models
 graded objects and moulded parts.
 .
 This package has the topocad command, the shared and static libraries, their
 headers, and the files for pkg-config and CMake.
END

package=topocad_${version}_$architecture.deb
dpkg-deb --root-owner-group -Zgzip --build "$tree" "$work/$package" >/dev/null
mv "$work/$package" .
echo "Wrote $PWD/$package"
