/** Shell functions that only read. They need a POSIX shell with coreutils or BusyBox, and run in the target folder. */
export const INSPECT_SCRIPT = `
umask 022
export LC_ALL=C
own=.site-action
home=$PWD
case $target in /*) ;; *) target=$home/$target ;; esac

has() { command -v "$1" >/dev/null 2>&1; }
if has sha256sum; then sha256=sha256sum; else sha256='shasum -a 256'; fi

# A shell acts on a signal during "wait", but not during an ordinary command.
interruptibly() {
  "$@" &
  child=$!
  wait "$child"
  set -- $?
  child=
  return "$1"
}

# unless_known HASH FILTER COMMAND...: prints "=" if the filtered output has that hash, or else sends the output.
unless_known() {
  known=$1 filter=$2
  shift 2
  text=$("$@" 2>/dev/null)
  if [ "$(printf '%s\\n' "$text" | "$filter" | $sha256)" = "$known  -" ]; then
    printf '='
  elif has gzip; then
    printf z && printf %s "$text" | gzip -1
  else
    printf 't%s' "$text"
  fi
}

# Passes over what nginx could not read, so that it counts as missing.
each_readable_file() {
  find . -type d ! -perm -555 -prune -o -type f -perm -444 -exec "$@" {} +
}

list_hashes() {
  cd "$1" && { each_readable_file $sha256; find . ! -type d ! -type f | sed 's/^/0  /'; }
}

list_sizes() {
  cd "$1" || return
  if stat -c %s . >/dev/null; then each_readable_file stat -c '%s %n'; else each_readable_file stat -f '%z %N'; fi
}

find_live() {
  live=$(readlink current) && live=$(basename "$live") && [ -d "releases/$live" ] || live=
}

# Prints the state of the target as lines of "key:value".
survey() {
  live=
  has rsync && echo rsync:
  [ -e "$wrapper" ] && echo wrapper:
  [ -e "$target" ] || return 0
  [ -d "$target" ] || { echo 'Not a directory'; return 1; }
  [ -r "$target" ] && cd "$target" || { echo 'Permission denied'; return 1; }
  for name in * .[!.]* ..?* releases/* releases/.[!.]* $own/lock/* $own/pending $own/rejected $own/upload; do
    if [ -L "$name" ]; then printf 'link:%s\\n' "$name"
    elif [ -d "$name" ]; then printf 'folder:%s\\n' "$name"
    elif [ -e "$name" ]; then printf 'file:%s\\n' "$name"
    fi
  done
  find_live
  printf 'live:%s\\n' "$live"
  grep -s '^[{0-9a-z]' $own/format $own/loaded /dev/null
  grep -s '^{' $own/records/* /dev/null
  df -Pk . 2>/dev/null | sed -n '2s/^/disk:/p'
}

live_manifest() {
  [ -z "$live" ] || cat "releases/$live/manifest.json"
}

# fetch URL: prints a response's head and body, for a key that may not forward ports.
fetch() {
  if has curl; then curl -qgisS --noproxy '*' -m 5 -o - "$1" | head -c 8192
  elif has wget; then no_proxy='*' http_proxy='' https_proxy='' time_limit 5 wget -qS -O - "$1" 2>&1 | head -c 8192
  else return 127
  fi
}

time_limit() {
  if has timeout; then timeout "$@"; else shift && "$@"; fi
}
`;
