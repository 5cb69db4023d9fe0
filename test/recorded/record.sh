#!/usr/bin/env bash
# Writes what the tools make of sources/ into output/, as if the sources lay in /app. The unit tests of the builder read
# that, and so need no compiler. It needs GCC, Clang 19, gold and CMake on x64 Linux.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cp "$here"/sources/* "$work"
cd "$work"
export LC_ALL=C

record() { sed "s|$work|/app|g" >"$here/output/$1"; }

# The tables of the debug information are long, and nothing reads them.
assembly() {
  "${@:2}" -O0 -g1 -ffunction-sections -fno-pie -fno-ident -S "$work/blocks.cpp" -o - | sed '/\.section\s*\.debug_/,$d' | record "$1.s"
}
assembly gcc-x64 g++ -fsanitize-coverage=trace-pc,trace-cmp
assembly clang-x64 clang++-19 -fsanitize-coverage=bb,no-prune,trace-pc,trace-cmp
assembly clang-arm64 clang++-19 --target=aarch64-linux-gnu -fsanitize-coverage=bb,no-prune,trace-pc,trace-cmp

g++ -E -nostdinc -fno-working-directory "$work/errors.cpp" | record errors.ii
for source in errors lost; do
  (g++ -fsyntax-only "$work/$source.cpp" 2>&1 || true) | record "gcc-$source.txt"
  (clang++-19 -fsyntax-only "$work/$source.cpp" 2>&1 || true) | record "clang-$source.txt"
done

g++ -c main.cpp blocks.cpp
ar rcs libblocks.a blocks.o
for linker in bfd gold; do
  (g++ -fuse-ld=$linker -nostdlib -static -Wl,-e,main,-t,--no-demangle "$work/main.o" "$work/libblocks.a" 2>&1 || true) | record "$linker.txt"
done

for compiler in g++ clang++-19; do
  cmake -S . -B "$compiler" -DCMAKE_CXX_COMPILER=$compiler -DCMAKE_EXPORT_COMPILE_COMMANDS=ON >/dev/null
  sed "s|$work/${compiler}|$work/build|g" "$compiler/compile_commands.json" | record "${compiler%-19}.commands"
done
