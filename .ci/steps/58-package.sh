#!/bin/sh
# educ as its users get it: from a clone, from the source tarball and from the Debian package.
set -eu

sh tools/make/packages.sh install build deb package
sh tests/package/run.sh
