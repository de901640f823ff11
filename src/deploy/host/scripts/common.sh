# shellcheck shell=sh
# What the other scripts share. scripts.ts joins them all into one program, for a POSIX shell with coreutils or BusyBox.
# Each script starts by naming the variables that it takes from here or from scripts.ts.
# They prefer the shell's built-in commands, since starting programs takes most of a small deploy's time on the host.
# shellcheck disable=SC2034 # The other scripts use these variables.
: "${target?}"

umask 022
export LC_ALL=C

# Our own folder inside the target.
own=.site-action
home=$PWD
case $target in /*) ;; *) target=$home/$target ;; esac

# The live release's name, as find_live last read it.
live=
# Our folder inside the lock while we hold it, and this shell's identity, which names that folder.
held=
self=
# The command that tests and reloads nginx; empty to leave nginx alone. The client sets it when it takes the lock.
nginx=
# The process that `interruptibly` is waiting for.
child=

has() { command -v "$1" >/dev/null 2>&1; }

make_folder() { [ -d "$1" ] || mkdir -p "$1"; }

# interruptibly COMMAND...: runs it in the background and waits, as a shell acts on signals only during `wait`.
interruptibly() {
  "$@" &
  child=$!
  wait "$child"
  set -- $?
  child=
  return "$1"
}

find_live() {
  live=$(readlink current) && live=${live%/} && live=${live##*/} && [ -d "releases/$live" ] || live=
}
