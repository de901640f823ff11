# shellcheck shell=sh
# The lock is the folder `lock`, with one folder inside that is named after the shell that holds it. It is taken by
# renaming a prepared folder, which succeeds only while `lock` is absent or empty. A dead holder is cleared by its own
# name, so two runs that clear it at once cannot remove each other.
: "${target?}" "${own?}" "${child?}" "${records_format?}" "${lock_is_held?}"

# lock OWNER TOKEN: OWNER is shown to runs that wait. TOKEN marks our run, across lost connections.
lock() {
  make_folder "$target/$own/records" && make_folder "$target/releases" && cd "$target" || return
  [ -s "$own/format" ] || echo "$records_format" >"$own/format" || return
  self=$(identity_of $$)
  [ ! -f "$own/lock" ] || rm -f "$own/lock"
  for holder in "$own/lock"/* "$own/claims"/*; do
    [ ! -e "$holder" ] || clear_if_gone "$holder" "$2"
  done
  # A link whose folder went with a reboot.
  [ ! -L "$own/lock" ] || [ -n "$(ls "$own/lock/" 2>/dev/null)" ] || rm -f "$own/lock"
  said=$(claim "$1" "$2" 2>&1) && held=$own/lock/$self
  rm -rf "$own/claims/$self"
  case $held$said in *'No space left'* | *'uota exceeded'* | *'I/O error'*)
    said=$(claim_in_memory "$1" "$2" 2>&1) && held=$own/lock/$self
    ;;
  esac
  if [ -z "$held" ]; then
    case $said in *'not empty'* | *'File exists'* | *'non-directory'* | *'Not a directory'*)
      cat "$own/lock"/*/owner 2>/dev/null
      return "$lock_is_held"
      ;;
    esac
    echo "$said"
    return 1
  fi
  pulse busy
  echo "held:$held"
  ! is_pending || { echo recovered:; restore; }
}

# claim OWNER TOKEN: prepares a `lock` folder under `claims`, and renames it into place.
claim() {
  prepare_lock "$own/claims/$self" "$1" "$2" && mv "$own/claims/$self/lock" "$own/"
}

# claim_in_memory OWNER TOKEN: a full disk has no block for a folder or a file, but a short symbolic link needs none.
# So `lock` becomes a link to a folder in memory.
claim_in_memory() {
  memory=$(mktemp -d /dev/shm/site-action.XXXXXX 2>/dev/null) || { echo 'No space left on device'; return 1; }
  rmdir "$own/lock" 2>/dev/null
  chmod 755 "$memory" && prepare_lock "$memory" "$1" "$2" && ln -s "$memory/lock" "$own/" && return
  rm -rf "$memory"
  return 1
}

# prepare_lock PARENT OWNER TOKEN
prepare_lock() {
  mkdir -p "$1/lock/$self" && printf '%s\n' "$2" >"$1/lock/$self/owner" && echo "$3" >"$1/lock/$self/token"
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

# A heartbeat can be stuck behind a slow upload, so a file that rsync is writing is a sign of life too.
is_abandoned() {
  [ -e "$1/pulse" ] && ! grep -q busy "$1/pulse" &&
    [ -z "$(find "$1" "$own/upload" -mmin -1 | head -n 1)" ]
}

clear_holder() {
  [ ! -s "$1/rsync" ] || stop_rsync "$(cat "$1/rsync")"
  memory=
  [ ! -L "${1%/*}" ] || memory=$(readlink "${1%/*}")
  case $memory in
    /dev/shm/site-action.??????/lock) [ ! -e "$1" ] || { rm -f "$own/lock" && rm -rf "${memory%/lock}"; } ;;
    *) rm -rf "$1" ;;
  esac
}

# stop_rsync IDENTITY: waits for its end, since it writes as it goes, into files that the next upload continues.
stop_rsync() {
  stop_process "$1"
  for _ in 1 2 3 4 5; do is_running "$1" && sleep 1; done
  stop_process "$1" KILL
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
