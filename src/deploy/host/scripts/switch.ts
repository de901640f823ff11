/** Statuses of `activate`. */
export const NGINX_TEST_FAILED = 71;
export const NGINX_RELOAD_FAILED = 72;

/** In the output of `activate`, what follows this comes from the reload. */
export const NGINX_TESTED = 'nginx-was-tested';

const NGINX_SECONDS = 120;
const WATCH_SECONDS = 2;

/**
 * Shell functions that change what is live. nginx can test includes only through `current`, so the switch comes first
 * and is written down in `pending`. Until `confirm` removes that, `restore` undoes the switch: at once on a failure,
 * when the shell ends, or under the next run's lock if the shell was killed.
 */
export const SWITCH_SCRIPT = `
watcher=
undone=
exec 9>&2

# point FOLDER NAME DESTINATION: replaces a symbolic link by one rename.
point() {
  rm -f "$held/$2" && ln -s "$3" "$held/$2" && mv -f "$held/$2" "$1/"
}

start_nginx_command() {
  cd "$home" && exec 9>&- || exit
  # The "exit" keeps a shell between, which the time limit ends even if the command takes no notice.
  set -- sh -c "$nginx $*; exit"
  if has timeout; then exec timeout ${NGINX_SECONDS} "$@"; else exec "$@"; fi
}

# A busy shell does not see its input end. A write to the client's error stream fails once the client has gone.
watch_client() {
  exec >/dev/null 2>&1
  while sleep ${WATCH_SECONDS} 9>&- && is_running "$self"; do printf ' ' >&9 || stop_process "$self"; done
}

stop_watching() {
  [ -z "$watcher" ] || { kill -s KILL "$watcher"; wait "$watcher"; }
  watcher=
} 2>/dev/null

run_nginx() {
  watch_client &
  watcher=$!
  interruptibly start_nginx_command "$@"
  set -- $?
  stop_watching
  return "$1"
}

# activate RELEASE SOURCE INCLUDES: SOURCE is the folder of a new release, or "-". With INCLUDES, nginx reloads.
activate() {
  includes=$3
  switch_to "$1" "$2" && load_includes && return
  set -- $?
  restore >/dev/null 2>&1
  return "$1"
}

switch_to() {
  find_live
  echo "\${live:--} $1 $2" >$own/pending || return
  sync $own/pending 2>/dev/null
  if [ "$2" != - ]; then
    mv "$own/$2" "releases/$1" && rm -rf $own/upload || return
  fi
  [ "$live" != "$1" ] || return 0
  [ -z "$live" ] || point $own previous "../releases/$live" || return
  point . current "releases/$1"
}

load_includes() {
  [ -n "$includes" ] || return 0
  run_nginx -t || return ${NGINX_TEST_FAILED}
  echo ${NGINX_TESTED}
  echo unknown >$own/loaded || return
  run_nginx -s reload || return ${NGINX_RELOAD_FAILED}
}

confirm() {
  [ -z "$includes" ] || echo "$includes" >$own/loaded
  rm -f $own/pending
}

restore() {
  [ -e $own/pending ] || return 0
  read -r old new source <$own/pending
  find_live
  if [ -n "$new" ] && [ "$old" != "$new" ]; then
    [ "$live" != "$new" ] || switch_back || return
    [ "$source" = - ] || set_aside
  fi
  undone=yes
  rm -f $own/pending
}

# nginx may have loaded the includes of a switch that was undone.
reload_if_undone() {
  if [ -n "$undone" ] && [ -n "$nginx" ] && grep -qsx unknown $own/loaded; then run_nginx -s reload; fi
  undone=
}

switch_back() {
  if [ "$old" = - ]; then rm -f current; else point . current "releases/$old"; fi || return
  point $own previous "../releases/$new"
  return 0
}

# A release that failed is no place to roll back to. It is kept to be looked at, and to spare a second upload.
set_aside() {
  [ -d "releases/$new" ] && rm -rf $own/rejected && mv "releases/$new" $own/rejected && point $own previous rejected
}
`;
