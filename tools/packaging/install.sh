#!/bin/sh
# install.sh install|relocatable|uninstall DESTDIR PREFIX LIBDIR INCLUDEDIR DOCDIR BINDIR
# Run by make from the top of the checkout, with VERSION, BUILT (the libraries' folder) and the
# variables of mk/system.mk set. One list of files serves all three actions.
set -eu
. tools/packaging/paths.sh

action=$1 destdir=$2 prefix=$3 libdir=$4 includedir=$5 docdir=$6 bindir=$7
major=${VERSION%%.*}
umask 022

# put TARGET COMMAND...: the command makes the file that is named last.
put() {
    target=$destdir$1
    shift
    rm -f "$target"
    if [ "$action" != uninstall ]; then
        mkdir -p "${target%/*}"
        "$@" "$target"
    fi
}

escaped() { echo "$1" | sed 's/ /\\ /g'; }

# In terms of the prefix where it can be, so that pkg-config's --define-prefix moves it too.
pc_folder() {
    case $1 in
    "$prefix"/*) escaped "\${prefix}${1#"$prefix"}" ;;
    *) escaped "$1" ;;
    esac
}

# pkg_config NAME DESCRIPTION SUBFOLDER FILE
pkg_config() {
    pc_prefix=$(escaped "${prefix:-/}")
    [ "$action" != relocatable ] || pc_prefix='${pcfiledir}/../..'
    rpath=
    [ "$action.$SYSTEM" != relocatable.macos ] || rpath=' -Wl,-rpath,${libdir}'
    cat >"$4" <<EOF
prefix=$pc_prefix
exec_prefix=\${prefix}
libdir=$(pc_folder "$libdir")
includedir=$(pc_folder "$includedir")
fortran_source=\${includedir}/randist.f90

Name: $1
Description: $2
Version: $VERSION
Cflags: -I\${includedir}$3
Libs: -L\${libdir} -lrandist$rpath
Libs.private: $STATIC_NEEDS
EOF
}

# cmake_file TEMPLATE FILE
cmake_file() {
    sed -e "s|@VERSION@|$VERSION|g" -e "s|@MAJOR@|$major|g" \
        -e "s|@BIN_FROM_HERE@|$(relative "$libdir/cmake/randist" "$bindir")|g" \
        -e "s|@INCLUDE_FROM_HERE@|$(relative "$libdir/cmake/randist" "$includedir")|g" "$1" >"$2"
}

if [ "$action" != uninstall ] && [ ! -f "$BUILT/$SHARED_NAME" ]; then
    echo "Nothing is built in $BUILT, and Cargo was not found: run make first." >&2
    exit 1
fi

if [ "$SYSTEM" = windows ]; then
    put "$bindir/$SHARED_NAME" install -m 755 "$BUILT/$SHARED_NAME"
    put "$libdir/librandist.dll.a" install -m 644 "$BUILT/librandist.dll.a"
else
    put "$libdir/$SHARED_NAME" install -m 755 "$BUILT/$SHARED_NAME"
fi
last=$SHARED_NAME
for link in $SHARED_LINKS; do
    put "$libdir/$link" ln -s "$last"
    last=$link
done
# A program records this name, and then finds the library with no rpath of its own.
if [ "$action.$SYSTEM" = install.macos ]; then
    ${INSTALL_NAME_TOOL:-install_name_tool} -id "$libdir/librandist.$major.dylib" "$destdir$libdir/$SHARED_NAME"
fi
put "$libdir/librandist.a" install -m 644 "$BUILT/librandist.a"
for file in $(cd include && find . -type f); do
    put "$includedir/${file#./}" install -m 644 "include/$file"
done
for file in LICENSE-*; do
    put "$docdir/$file" install -m 644 "$file"
done
put "$libdir/pkgconfig/randist.pc" pkg_config randist "Random variates for Monte Carlo simulation" ""
for year in 2017 2000; do
    put "$libdir/pkgconfig/randist-$year.pc" \
        pkg_config "randist-$year" "Drop-in for the $year edition of Random.h" "/random$year"
done
for file in tools/packaging/randist-*.cmake; do
    put "$libdir/cmake/randist/${file##*/}" cmake_file "$file"
done

if [ "$action" = uninstall ]; then
    for folder in $(cd include && find . -mindepth 1 -depth -type d); do
        rmdir "$destdir$includedir/$folder" 2>/dev/null || true
    done
    rmdir "$destdir$libdir/cmake/randist" "$destdir$docdir" 2>/dev/null || true
fi

# The loader finds a library in /usr/local/lib only through its cache.
if [ "$SYSTEM$destdir" = linux ] && [ "$(id -u)" = 0 ] && ldconfig -vNX 2>/dev/null | grep -q "^$libdir:"; then
    ldconfig
fi
