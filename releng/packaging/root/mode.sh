# Tells a call that opens the editor from a command. Sourced by the launchers.

# No command has a dot or a slash in its name, and every model file has.
opens_window() {
  case "${1-.}" in
    -*) return 1 ;;
    *.* | */*) return 0 ;;
    *) return 1 ;;
  esac
}

require_display() {
  if [ "$(uname -s)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    cat >&2 <<'TEXT'
There is no display, so the editor cannot open (neither DISPLAY nor WAYLAND_DISPLAY is set).
The commands need none, for example:
  loopwright tf MODEL          the transfer function
  loopwright mason MODEL       Mason's formula with its working
  loopwright convert IN OUT    another file format
  loopwright --help            every command
TEXT
    exit 1
  fi
}
