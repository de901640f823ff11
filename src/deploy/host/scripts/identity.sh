# shellcheck shell=sh
# Functions that name and stop processes. They use no other script, so that a second shell can be sent these alone.

# identity_of PID: prints the id with its start time and boot id, so that a later process with that id never matches.
identity_of() {
  if [ -r /proc/self/stat ]; then
    read -r boot 2>/dev/null </proc/sys/kernel/random/boot_id || boot=
    read -r fields 2>/dev/null <"/proc/$1/stat" || return
    # shellcheck disable=SC2086 # Splits what follows the program's name: the state is first, and the start time 20th.
    set -- "$1" ${fields##*) }
    [ "$2" != Z ] && echo "$1-${21}-$boot"
  else
    echo "$1-$(ps -o lstart= -p "$1" 2>/dev/null | tr -cd 0-9)"
  fi
}

# is_running IDENTITY
is_running() { [ "$(identity_of "${1%%-*}")" = "$1" ]; }

# stop_process IDENTITY [SIGNAL]
stop_process() { ! is_running "$1" || kill -s "${2:-TERM}" "${1%%-*}"; }
