#!/bin/sh
# Usage: debian_source.sh PACKAGE FOLDER
# Unpacks a package's source as FOLDER. It needs no root and changes nothing of the system's: apt
# works in a folder beside it, with source entries made from this machine's own Debian entries.
set -eu

mkdir -p "$(dirname "$2")"
apt=$(cd "$(dirname "$2")" && pwd)/apt
mkdir -p "$apt/lists/partial" "$apt/cache" "$apt/parts"

private_apt() {
    apt-get -qq -o Dir::Etc::SourceList="$apt/sources.list" -o Dir::Etc::SourceParts="$apt/parts" \
        -o Dir::State::Lists="$apt/lists" -o Dir::Cache="$apt/cache" \
        -o APT::Sandbox::User="$(id -un)" "$@"
}

# shellcheck source=/dev/null
release=$(. /etc/os-release && echo "${VERSION_CODENAME-}")
# shellcheck disable=SC2016  # apt fills these in.
apt-get indextargets --no-release-info --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' |
    grep -E " ($release|(old)*stable)(-[a-z]+)? main\$" | sort -u >"$apt/sources.list"
[ -s "$apt/sources.list" ] || { echo "apt knows no Debian archive to take $1 from." >&2; exit 1; }

private_apt update
rm -rf "$apt/download" "$2"
mkdir "$apt/download"
(cd "$apt/download" && private_apt source --download-only "$1" && dpkg-source -q -x ./*.dsc source)
mv "$apt/download/source" "$2"
