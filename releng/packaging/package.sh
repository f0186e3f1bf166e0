#!/bin/sh
# Packs the products that Tycho made for every system into target/dist. Run by ./build package, on Linux x86-64.
set -eu
umask 022

here=releng/packaging
built=releng/org.loopwright.product/target
work=target/packaging
dist=target/dist
icons=bundles/org.loopwright.app/icons
jdk=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")}
version=$(sed -n 's/.*version="\([0-9.]*\)\.qualifier".*/\1/p' features/org.loopwright.feature/feature.xml)

# assemble OS/WS/ARCH FOLDER
assemble() {
  echo "Packing for $1" >&2
  "$jdk/bin/java" "$here/src/Assemble.java" "$(find "$built/products/loopwright/$1" -name plugins)/.." "$2"
  cp -R examples docs README.md NOTICE.md "$2"
  mkdir "$2/dropins"
}

# archive FOLDER CONTENT NAME
archive() {
  tar -C "$1" --owner=0 --group=0 --mode=go+rX -czf "$dist/$3.tar.gz" "$2"
}

linux() {
  assemble linux/gtk/x86_64 "$work/linux/loopwright"
  "$jdk/bin/jlink" --output "$work/linux/loopwright/runtime" --no-header-files --no-man-pages \
    --strip-java-debug-attributes \
    --add-modules java.desktop,java.logging,java.management,java.naming,java.sql,jdk.charsets,jdk.unsupported,jdk.xml.dom
  # The launcher's archive of the window's classes builds on this one of Java's own.
  "$work/linux/loopwright/runtime/bin/java" -Xshare:dump >/dev/null
  archive "$work/linux" loopwright loopwright-linux-x86_64
}

debian() {
  tree="$work/debian"
  mkdir -p "$tree/DEBIAN" "$tree/opt" "$tree/usr/bin"
  cp -a "$work/linux/loopwright" "$tree/opt/"
  ln -s /opt/loopwright/loopwright "$tree/usr/bin/loopwright"
  install -D -m 644 "$here/debian/loopwright.desktop" "$tree/usr/share/applications/loopwright.desktop"
  install -D -m 644 "$here/debian/loopwright.xml" "$tree/usr/share/mime/packages/loopwright.xml"
  install -D -m 644 "$icons/loopwright.svg" "$tree/usr/share/icons/hicolor/scalable/apps/loopwright.svg"
  install -D -m 644 NOTICE.md "$tree/usr/share/doc/loopwright/copyright"
  sed "s/@VERSION@/$version/; s/@SIZE@/$(du -sk "$tree" | cut -f 1)/" "$here/debian/control" >"$tree/DEBIAN/control"
  dpkg-deb --root-owner-group -Zgzip --build "$tree" "$dist/loopwright_${version}_amd64.deb" >/dev/null
}

windows() {
  assemble win32/win32/x86_64 "$work/windows/loopwright"
  rm "$work/windows/loopwright/loopwright" "$work/windows/loopwright/mode.sh"
  cp "$here/windows/loopwright.cmd" "$work/windows/loopwright/"
  "$jdk/bin/jar" --create --no-manifest --file "$dist/loopwright-windows-x86_64.zip" -C "$work/windows" loopwright
}

macos() {
  contents="$work/macos-$1/Loopwright.app/Contents"
  assemble "macosx/cocoa/$1" "$contents/MacOS"
  sed "s/@VERSION@/$version/" "$here/macos/Info.plist" >"$contents/Info.plist"
  archive "$work/macos-$1" Loopwright.app "loopwright-macos-$1"
}

rm -rf "$work" "$dist"
mkdir -p "$work" "$dist"
linux
if command -v dpkg-deb >/dev/null; then
  debian
else
  echo "There is no dpkg-deb, so the .deb is left out." >&2
fi
windows
macos x86_64
macos aarch64
cp "$built"/org.loopwright.product-*.zip "$dist/loopwright-update-site.zip"
cp NOTICE.md "$dist/"
rm -r "$work"
ls -1 "$dist"/*
