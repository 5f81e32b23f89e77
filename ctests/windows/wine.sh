# Sourced after tools/cross/env.sh: lets Wine run what MinGW and Cargo build, from a prefix of its own.
export WINEPREFIX="$CROSS/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine

mkdir -p "$CROSS/dlls"
x86_64-w64-mingw32-gcc -Wall -Wextra -Werror -shared ctests/windows/process_prng.c -o "$CROSS/dlls/bcryptprimitives.dll"
WINEPATH=$CROSS/dlls
for dll in libstdc++-6.dll libwinpthread-1.dll; do
    WINEPATH="$WINEPATH;$(dirname "$(x86_64-w64-mingw32-g++-posix -print-file-name=$dll)")"
done
export WINEPATH
