# Gives window tests a display of their own, so that they neither take the user's mouse nor depend on the desktop.
# Sourced by ./build.

start_virtual_display() {
  [ "$(uname -s)" = Linux ] || return 0
  number_file=$(mktemp)
  # -r: on a busy machine, a key would repeat before its release is sent.
  Xvfb -displayfd 3 -screen 0 1366x768x24 -nolisten tcp -noreset -r 3>"$number_file" >/dev/null 2>&1 &
  server=$!
  trap 'kill "$server" 2>/dev/null; rm -f "$number_file"' EXIT
  trap 'exit 130' INT TERM
  until [ -s "$number_file" ]; do
    kill -0 "$server" 2>/dev/null || fail "Xvfb did not start."
    sleep 0.1
  done
  DISPLAY=":$(cat "$number_file")"
  # The file dialog neither reads nor changes the settings of the desktop.
  export DISPLAY GDK_BACKEND=x11 NO_AT_BRIDGE=1 GSETTINGS_BACKEND=memory
  openbox >/dev/null 2>&1 &
}
