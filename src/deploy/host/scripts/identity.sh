# shellcheck shell=sh
# Functions that name and stop processes. They use no other script, so that a second shell can be sent these alone.

# identity_of PID: prints the id with its start time and boot id, so that a later process with that id never matches.
identity_of() {
  if [ -r /proc/self/stat ]; then
    # shellcheck disable=SC2046 # Splits into the state and the start time.
    set -- "$1" $(cut -d ' ' -f 3,22 "/proc/$1/stat" 2>/dev/null)
    [ $# = 3 ] && [ "$2" != Z ] && echo "$1-$3-$(cat /proc/sys/kernel/random/boot_id 2>/dev/null)"
  else
    echo "$1-$(ps -o lstart= -p "$1" 2>/dev/null | tr -cd 0-9)"
  fi
}

# is_running IDENTITY
is_running() { [ "$(identity_of "${1%%-*}")" = "$1" ]; }

# stop_process IDENTITY [SIGNAL]
stop_process() { ! is_running "$1" || kill -s "${2:-TERM}" "${1%%-*}"; }
