#!/bin/sh
# Usage: run.sh BUILD VSIX [WORD]
# Finds code-server, which is VS Code for a browser, and runs run.js with no network but loopback,
# since code-server calls home whatever it is told.
set -eu

version=4.114.0
folder=$(cd "$1" && pwd)/code-server-$version

install() {
    if ! command -v micromamba >/dev/null; then
        echo "These tests need code-server $version. Put it on the PATH, name it in CODE_SERVER," \
            "or install micromamba, with which they fetch it." >&2
        exit 1
    fi
    echo "Installing code-server in $folder"
    rm -rf "$folder"
    micromamba create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge \
        "code-server=$version"
    touch "$folder/complete"
}

if [ -z "${CODE_SERVER-}" ] && ! CODE_SERVER=$(command -v code-server); then
    [ -f "$folder/complete" ] || install
    CODE_SERVER=$folder/bin/code-server
fi
export CODE_SERVER

as_root=--map-root-user
[ "$(id -u)" -ne 0 ] || as_root=
# shellcheck disable=SC2016 # The inner shell expands them.
exec unshare --net $as_root sh -c 'PATH=$PATH:/usr/sbin ip link set lo up && exec "$@"' sh \
    node "$(dirname "$0")/run.js" "$@"
