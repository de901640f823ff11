# shellcheck shell=sh
# The lock is the folder `lock`, with one folder inside that is named after the shell that holds it. It is taken by
# renaming a prepared folder, which succeeds only while `lock` is absent or empty. A dead holder is cleared by its own
# name, so two runs that clear it at once cannot remove each other.
: "${target?}" "${own?}" "${child?}" "${records_format?}" "${lock_is_held?}"

# lock OWNER TOKEN: OWNER is shown to runs that wait. TOKEN marks our run, across lost connections.
lock() {
  mkdir -p "$target/$own/records" "$target/releases" && cd "$target" || return
  [ -s "$own/format" ] || echo "$records_format" >"$own/format" || return
  self=$(identity_of $$)
  [ ! -f "$own/lock" ] || rm -f "$own/lock"
  for holder in "$own/lock"/* "$own/claims"/*; do
    [ ! -e "$holder" ] || clear_if_gone "$holder" "$2"
  done
  said=$(claim "$1" "$2" 2>&1) && held=$own/lock/$self
  rm -rf "$own/claims/$self"
  if [ -z "$held" ]; then
    case $said in *'not empty'* | *'File exists'*)
      cat "$own/lock"/*/owner 2>/dev/null
      return "$lock_is_held"
      ;;
    esac
    echo "$said"
    return 1
  fi
  pulse busy
  echo "held:$held"
  [ ! -e "$own/pending" ] || { echo recovered:; restore; }
}

# claim OWNER TOKEN: prepares a `lock` folder under `claims`, and renames it into place.
claim() {
  mine=$own/claims/$self/lock/$self
  mkdir -p "$mine" && printf '%s\n' "$1" >"$mine/owner" && echo "$2" >"$mine/token" && mv "${mine%/*}" "$own/"
}

# clear_if_gone HOLDER TOKEN: removes a dead holder. A running one is stopped if it is our own, from a lost connection,
# or if its client has been silent for a minute. A later try then finds it dead, so it never acts without the lock.
clear_if_gone() {
  if ! is_running "${1##*/}"; then
    clear_holder "$1"
  elif grep -qsxF -e "$2" "$1/token" || is_abandoned "$1"; then
    stop_process "${1##*/}"
    # A shell that waits for its next request does not act on TERM.
    grep -q busy "$1/pulse" || stop_process "${1##*/}" KILL
  fi
} 2>/dev/null

# A heartbeat can be stuck behind a slow upload, so rsync's temporary files are a sign of life too.
is_abandoned() {
  [ -e "$1/pulse" ] && ! grep -q busy "$1/pulse" &&
    [ -z "$(find "$1" "$own/upload" \( -type d -o -name pulse -o -name '.*' \) -mmin -1 | head -n 1)" ]
}

clear_holder() {
  [ ! -s "$1/rsync" ] || stop_process "$(cat "$1/rsync")"
  rm -rf "$1"
}

# pulse busy|idle: the heartbeat. The file says whether a request is running, and its time says when the last one came.
pulse() {
  [ -z "$held" ] || echo "$1" >"$held/pulse"
} 2>/dev/null

# Marks the holder as idle, and returns the request's own status.
end_request() {
  set -- $?
  pulse idle
  return "$1"
}

unlock() {
  [ -n "$held" ] || return 0
  restore
  recycle "$own/incoming"
  clear_holder "$held"
  held=
  rmdir "$own/lock" 2>/dev/null
  # Last, so that a slow nginx cannot keep a cancelled run's lock.
  reload_if_undone
}

# However the connection ends, this shell survives to undo an unconfirmed switch and to unlock.
trap '' HUP PIPE
trap '[ -z "$child" ] || kill "$child"; stop_watching; exit 1' INT TERM
trap 'trap : INT TERM; unlock </dev/null >/dev/null 2>&1' EXIT
