/** Names a process so that neither a reused process id nor a reboot can be mistaken for it. */
export const IDENTITY_SCRIPT = `
identity_of() {
  if [ -r /proc/self/stat ]; then
    set -- "$1" $(cut -d ' ' -f 3,22 "/proc/$1/stat" 2>/dev/null)
    [ $# = 3 ] && [ "$2" != Z ] && echo "$1-$3-$(cat /proc/sys/kernel/random/boot_id 2>/dev/null)"
  else
    echo "$1-$(ps -o lstart= -p "$1" 2>/dev/null | tr -cd 0-9)"
  fi
}

is_running() { [ "$(identity_of "\${1%%-*}")" = "$1" ]; }

stop_process() { ! is_running "$1" || kill -s "\${2:-TERM}" "\${1%%-*}"; }
`;
