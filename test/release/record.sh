#!/bin/sh
# Stores what a release writes and offers, for release.test.ts. What is stored is never made again:
# a new release adds a folder.
# Usage: sh test/release/record.sh BUILT-CHECKOUT-OF-THE-RELEASE NAME
set -eu
release=$(cd "$1" && pwd)
stored=$(cd "$(dirname "$0")" && pwd)/$2
mkdir "$stored"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PATH="$release/bin:$PATH" SOURCE_DATE_EPOCH=1700000000

cd "$release"
git archive HEAD examples test/import/library | tar -x -C "$work"
cd "$work"
mv test/import/library library
mldoc build examples --format html,json,sigs
(cd examples && find ML-Doc -name '*.mldoc' | mk-mldoc-makefile -bin /usr/local/bin)
mldoc import library --into imported --build
# Every site has the same assets, and the example keeps its own.
rm imported/HTML/mldoc* imported/HTML/index-*
tar --sort=name --mtime=@0 --owner=0 --group=0 --numeric-owner -c examples library imported |
  gzip -9n >"$stored/projects.tar.gz"

flags() { sed -nE 's/^  (-[a-z], )?(--?[a-z][a-z-]*).*/\2/p' | tr '\n' ' ' | sed 's/ $//'; }
for command in $(ls "$release/bin" | grep -vx mldoc); do
  echo "$command: $("$command" -help | flags)"
done >"$stored/flags.txt"
for command in $(mldoc --help | sed -nE 's/^  mldoc ([a-z]+).*/\1/p' | grep -vx completion); do
  echo "mldoc $command: $(mldoc "$command" --help | flags)"
done >>"$stored/flags.txt"
