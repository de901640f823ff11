/** Shell functions that put a release together: `upload` holds the new files, and `incoming` hard links to all. */
export const ASSEMBLE_SCRIPT = `
# link_live RELEASE NAME...: links a release's files, but for the named ones and those that it only carried.
# A file that cannot be linked shows as missing afterwards, and is sent.
link_live() {
  recycle $own/incoming || return
  if [ -d $own/spare ]; then remove_files $own/spare && mv $own/spare $own/incoming; fi
  mkdir -p $own/incoming && cp -al "releases/$1/." $own/incoming/
  (
    cd $own/incoming || exit
    # Symbolic links go first, so that no removal can be led out of this folder.
    find . -type d ! -perm -755 -exec chmod 755 {} \\; -o ! -type d ! -type f -exec rm -f {} +
    grep -s '^public/' "../records/$1" | tr '\\n' '\\0' | xargs -0 rm -f --
    shift
    printf './%s\\0' manifest.json "$@" | xargs -0 rm -rf
    # Only empty folders go. BusyBox's find may have no -delete.
    find . -depth -type d -exec rmdir {} + 2>/dev/null
  )
}

# copy_live RELEASE FROM TO: a copy, because a link would bring the old file's time along.
copy_live() {
  mkdir -p "$(dirname "$own/upload/$3")" && cp "releases/$1/$2" "$own/upload/$3"
}

# seal_upload TIME: makes the new files readable by nginx, and dates them.
seal_upload() {
  chmod -R u=rwX,go=rX $own/upload && TZ=UTC0 find $own/upload -type f -exec touch -t "$1" {} +
}

link_upload() { cp -al $own/upload/. $own/incoming/; }

# The new files must be on the disk before anything points at them. Flushing a few by name spares the wait for others.
flush_few() { find $own/upload -type f -exec sync {} + 2>/dev/null || sync; }
flush_all() { sync -f $own 2>/dev/null || sync; }

# record RELEASE LINE...
record() {
  file=$own/records/$1
  shift
  printf '%s\\n' "$@" >>"$file"
}

remove_files() { find "$1" ! -type d -exec rm -f {} +; }

# Removes a release, but keeps its empty folders for the next: on flash storage, freeing thousands takes seconds.
recycle() {
  [ -d "$1" ] || return 0
  if [ -d $own/spare ]; then interruptibly rm -rf "$1"; else remove_files "$1" && mv "$1" $own/spare; fi
}

# prune RELEASE...: each leaves releases/ in one rename, so that no half of one is ever seen there.
prune() {
  mkdir -p $own/trash
  for name in "$@"; do
    { [ ! -d "releases/$name" ] || mv "releases/$name" $own/trash/; } && rm -f "$own/records/$name"
  done
  for name in $own/trash/*; do recycle "$name"; done
  interruptibly rm -rf $own/trash $own/rejected
}
`;
