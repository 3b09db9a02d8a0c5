#!/bin/sh
# Packs the files that git tracks as libtopocad-VERSION.tar.gz, in the current folder.
# The build's `archive` target runs this. The same files and commit give the same bytes.
set -eu
name=libtopocad-$1
root=$(dirname "$0")/..
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git -C "$root" ls-files -z --error-unmatch . >"$work/files"
tar -c -I 'gzip -9n' -f "$work/archive" -C "$root" --transform "s,^,$name/,S" \
    --owner=0 --group=0 --numeric-owner --mode=go=rX \
    --mtime="@$(git -C "$root" log -1 --format=%ct)" --null -T "$work/files"
mv "$work/archive" "$name.tar.gz"
echo "Wrote $PWD/$name.tar.gz"
