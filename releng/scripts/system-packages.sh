# Finds the system packages that a job needs and lacks. Sourced by ./build and ./loopwright.

has_library() {
  PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null | grep -q "$1"
}

# Prints the Debian packages missing for a job: text (typesetting), window, or tests.
missing_packages() {
  [ "$(uname -s)" = Linux ] || return 0
  has_library libfontconfig.so.1 || echo libfontconfig1
  [ -n "$(find /usr/share/fonts -name '*.[ot]tf' 2>/dev/null | head -n 1)" ] || echo fonts-dejavu-core
  [ "$1" != text ] || return 0
  has_library libgtk-3.so.0 || echo libgtk-3-0
  [ "$1" = tests ] || return 0
  has_library libXtst.so.6 || echo libxtst6
  [ -n "$(find /usr/share/fonts -iname '*cjk*' -o -iname 'wqy*' 2>/dev/null | head -n 1)" ] || echo fonts-wqy-microhei
  command -v gcc >/dev/null || echo gcc
  [ -e /usr/include/stdio.h ] || echo libc6-dev
  command -v Xvfb >/dev/null || echo xvfb
  command -v openbox >/dev/null || echo openbox
}

# Installs them as root on Debian. Anywhere else it prints the command and fails.
require_packages() {
  packages=$(missing_packages "$1" | xargs)
  [ -n "$packages" ] || return 0
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "Installing $packages ..." >&2
    apt-get update -qq >&2 </dev/null || true
    # shellcheck disable=SC2086
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages >/dev/null </dev/null
  else
    echo "Some system packages are missing. On Debian or Ubuntu, install them with:" >&2
    echo "  sudo apt-get update && sudo apt-get install $packages" >&2
    return 1
  fi
}
