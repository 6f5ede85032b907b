#!/usr/bin/env bash
# Shows that one seed gives the same solutions on x64 and on Arm64, which runs under emulation. It needs x64 Linux, and on Debian:
#   apt-get install qemu-user-static libc6-arm64-cross libstdc++6-arm64-cross libgcc-s1-arm64-cross
set -euo pipefail
cd "$(dirname "$0")/.."

libraries=${QEMU_LD_PREFIX:-/usr/aarch64-linux-gnu}
if [ "$(uname -sm)" != "Linux x86_64" ] || ! command -v qemu-aarch64-static >/dev/null || [ ! -d "$libraries" ]; then
  echo "This needs x64 Linux, qemu-aarch64-static and Arm64's libraries in $libraries. The top of $0 lists the packages." >&2
  exit 2
fi

out=artifacts/arm64-check
dotnet publish samples/AcoGen.Cli --verbosity quiet --artifacts-path $out/build --runtime linux-x64 --output $out/x64
dotnet publish samples/AcoGen.Cli --verbosity quiet --artifacts-path $out/build --runtime linux-arm64 --self-contained --output $out/arm64

x64() { $out/x64/AcoGen.Cli "$@"; }

# The emulator does not follow the runtime's double mapping of compiled code.
arm64() { DOTNET_EnableWriteXorExecute=0 qemu-aarch64-static -L "$libraries" $out/arm64/AcoGen.Cli "$@"; }

# Prints the best solution, and the hash of every ant's solution in every iteration.
solutions() {
  "$@" --seed 7 --iterations 20 --threads 2 --fingerprint --json --quiet </dev/null | grep -oE '"(solution":\[[^]]*]|sequenceHash":"\w+")'
}

made=tests/AcoGen.Cli.Tests/Compatibility/Release1
status=0
while read -ra run; do
  expected=$(solutions x64 solve "${run[@]}")
  if actual=$(solutions arm64 solve "${run[@]}") && [ "$actual" = "$expected" ]; then
    echo "same       ${run[*]}"
  else
    printf 'DIFFERENT  %s\nx64:\n%s\nArm64:\n%s\n' "${run[*]}" "$expected" "$actual"
    status=1
  fi
done <<RUNS
samples/data/towns200.tsp
samples/data/towns200.tsp --algorithm as
samples/data/towns200.tsp --algorithm mmas --candidates 16 --local-search 2opt
samples/data/towns200.tsp --algorithm acs --normalization strong
samples/data/towns200.tsp --algorithm eas --alpha 1.3 --beta 2.5
samples/data/towns200.tsp --algorithm ras --local-search oropt
samples/data/towns200.tsp --algorithm bwas
samples/data/towns200.tsp --algorithm focused
samples/data/stops.csv
samples/data/stops.csv --algorithm mmas --normalization hypercube --open
samples/data/minutes.csv
samples/data/deliveries.csv --fleet samples/data/fleet.csv --speed 30
samples/data/deliveries.csv --capacity 40 --speed 30 --algorithm mmas --local-search strings
$made/globe14.tsp --algorithm acs
samples/data/offices12.dat
samples/data/offices12.dat --algorithm as
samples/data/offices12.dat --algorithm paco
samples/data/offices12.dat --local-search tabu
tests/AcoGen.Cli.Tests/Reading/Cases/qap-blocks.dat
$made/sparse10.dat
$made/tight6x6.txt
$made/tight6x6.txt --algorithm acs
RUNS
exit $status
