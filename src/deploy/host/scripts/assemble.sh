# shellcheck shell=sh
# Functions that put a release together in our own folder: `upload` holds the new files, and `incoming` hard links to
# all of the release's files.
: "${own?}"

# link_live RELEASE NAME...: hard-links a release's files into `incoming`, except the named ones and the old assets
# that the release kept from the one before it (its record lists those).
# A file that cannot be linked shows as missing afterwards, and is sent.
link_live() {
  recycle "$own/incoming" || return
  if [ -d "$own/spare" ]; then remove_files "$own/spare" && mv "$own/spare" "$own/incoming"; fi
  make_folder "$own/incoming" && cp -al "releases/$1/." "$own/incoming/"
  (
    cd "$own/incoming" || exit
    # Symbolic links go first, so that no removal can be led out of this folder.
    find . -type d ! -perm -755 -exec chmod 755 {} \; -o ! -type d ! -type f -exec rm -f {} +
    grep -s '^public/' "../records/$1" | tr '\n' '\0' | xargs -0 rm -f --
    shift
    printf './%s\0' manifest.json "$@" | xargs -0 rm -rf
    # Only empty folders go. BusyBox's find may have no -delete.
    find . -depth -type d -exec rmdir {} + 2>/dev/null
  )
}

# copy_live RELEASE FROM TO: copies a file to a new name. A hard link would keep the old modification time.
copy_live() {
  mkdir -p "$(dirname "$own/upload/$3")" && cp "releases/$1/$2" "$own/upload/$3"
}

# seal_upload TIME: makes the new files readable by nginx, and sets their modification time.
seal_upload() {
  chmod -R u=rwX,go=rX "$own/upload" && TZ=UTC0 find "$own/upload" -type f -exec touch -t "$1" {} +
}

link_upload() { cp -al "$own/upload/." "$own/incoming/"; }

# The new files must be on the disk before anything points at them. Flushing a few by name avoids waiting for
# the writes of other programs.
flush_few() { find "$own/upload" -type f -exec sync {} + 2>/dev/null || sync; }
flush_all() { sync -f "$own" 2>/dev/null || sync; }

# record RELEASE LINE...: appends to the release's record.
record() {
  file=$own/records/$1
  shift
  printf '%s\n' "$@" >>"$file"
}

remove_files() { find "$1" ! -type d -exec rm -f {} +; }

# recycle FOLDER: removes a release, but keeps its empty folders as `spare` for the next release to use.
# On flash storage, removing thousands of folders takes seconds.
recycle() {
  [ -d "$1" ] || return 0
  if [ -d "$own/spare" ]; then interruptibly rm -rf "$1"; else remove_files "$1" && mv "$1" "$own/spare"; fi
}

# room_taken RELEASE...: the kilobytes of the live release, of each one named, and of our leftovers, a line each.
# A file counts only where it is first met, so each line tells what is freed once all below it have gone too.
room_taken() {
  find_live
  set -- ${live:+"$live"} "$@"
  (cd releases && du -sk "$@" "../$own/rejected" "../$own/trash" "../$own/spare")
} 2>/dev/null

# free_room [RELEASE]: removes our leftovers, and a release unless it is live. Its record stays until `prune`.
free_room() {
  interruptibly rm -rf "$own/rejected" "$own/trash" "$own/spare"
  find_live
  [ $# = 1 ] && [ "$1" != "$live" ] || return 0
  mv "releases/$1" "$own/trash" && interruptibly rm -rf "$own/trash"
}

# prune RELEASE...: moves each to `trash` before deleting it, so that releases/ never holds a half-deleted one.
prune() {
  mkdir -p "$own/trash"
  for name in "$@"; do
    { [ ! -d "releases/$name" ] || mv "releases/$name" "$own/trash/"; } && rm -f "$own/records/$name"
  done
  for name in "$own/trash"/*; do recycle "$name"; done
  interruptibly rm -rf "$own/trash" "$own/rejected"
}
