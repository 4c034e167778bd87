#!/bin/sh
# Builds GearedCar.fmu for Linux on x86-64, in the current folder. Needs a C compiler and a JDK.
set -eu
here=$(dirname -- "$0")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir -p "$work/binaries/linux64"
cp "$here/modelDescription.xml" "$work"
"${CC:-cc}" -std=c99 -O2 -Wall -Wextra -Werror -shared -fPIC "$here/car.c" "$here/fmi.c" -lm \
  -o "$work/binaries/linux64/GearedCar.so"
jar --create --no-manifest --file GearedCar.fmu -C "$work" .
