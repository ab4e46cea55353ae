#!/bin/sh
# Usage: deb.sh BUILD VERSION FILE...
# Makes BUILD/educ_VERSION_ARCHITECTURE.deb of what install.sh installs, given the same arguments.
set -eu
umask 022

build=$1
version=$2
maintainer=${MAINTAINER:-}
if [ -z "$maintainer" ] && name=$(git config user.name) && email=$(git config user.email); then
    maintainer="$name <$email>"
fi
if [ -z "$maintainer" ]; then
    echo "A package needs a maintainer, and git names none: make deb MAINTAINER='NAME <ADDRESS>'" >&2
    exit 2
fi

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
root=$stage/debian/educ
share=$root/usr/share
DESTDIR=$root PREFIX=/usr sh tools/package/install.sh "$@" >/dev/null

# Debian's own customs. dpkg keeps the list of files.
rm -r "$share/educ"
mv "$share/zsh/site-functions" "$share/zsh/vendor-completions"
strip --remove-section=.comment --remove-section=.note "$root/usr/bin/educ"
strip --strip-debug --enable-deterministic-archives "$root/usr/lib/libeduc.a"
cp tools/package/debian/copyright "$share/doc/educ"
cat >"$share/doc/educ/changelog" <<END
educ ($version) unstable; urgency=medium

  * Package educ $version.

 -- $maintainer  $(date -R -u -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
END
gzip -9n "$share/doc/educ/changelog" "$share/man/man1/educ.1"

mkdir "$root/DEBIAN"
printf 'Source: educ\n\nPackage: educ\nArchitecture: any\n' >"$stage/debian/control"
libraries=$(cd "$stage" && dpkg-shlibdeps -O debian/educ/usr/bin/educ)
architecture=$(dpkg --print-architecture)
cat - tools/package/debian/control >"$root/DEBIAN/control" <<END
Package: educ
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f 1)
Depends: ${libraries#shlibs:Depends=}
END
(cd "$root" && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build "$root" "$build/educ_${version}_$architecture.deb"
