# shellcheck shell=sh disable=SC2034
# The command line of setup.sh. The other parts read the variables that are set here.

# The repository that the starter's workflow names, which `npm run set-repository` keeps right.
DEFAULT_ACTION=$(sed -n 's/^ *- uses: \(.*\)@.*/\1/p' "$SOURCE/../starter/publish.yml" | tail -n 1)

usage() {
  cat <<EOF
Usage: sudo deploy/setup.sh --docker|--plain --domain NAME [OPTION...]

  --docker             nginx and the contact service in containers, behind Traefik or a tunnel
  --plain              Both as systemd services, behind a tunnel or an HTTPS proxy
  --domain NAME        The site's hostname, such as blog.example.com
  --ssh-host NAME      The name or address by which GitHub reaches this machine (default: the domain)
  --ssh-port N         The SSH port as GitHub sees it (default: 22)
  --port N             nginx's port on 127.0.0.1 (default: 8080). With --plain, contact takes the next one
  --action OWNER/NAME  The action's repository (default: $DEFAULT_ACTION)
  --public-key FILE    Let this key deploy, instead of making one
  --new-key            Replace the deploy key
EOF
}

fail() {
  printf 'setup.sh: %s\n' "$1" >&2
  exit "${2:-1}"
}

# These values go into configuration files, so each must match its pattern whole.
expect() {
  case $2 in
    *[![:graph:]]*) ;;
    *) if printf '%s\n' "$2" | grep -Eqx -- "$3"; then return; fi ;;
  esac
  fail "$1 is \"$2\". Give $4." 2
}

expect_port() {
  expect "$1" "$2" '[1-9][0-9]{0,4}' "a port from $3 to $4"
  if [ "$2" -lt "$3" ] || [ "$2" -gt "$4" ]; then fail "$1 is \"$2\". Give a port from $3 to $4." 2; fi
}

set_option() {
  case $1 in
    --domain) DOMAIN=$2 ;;
    --ssh-host) SSH_HOST=$2 ;;
    --ssh-port) SSH_PORT=$2 ;;
    --port) PORT=$2 ;;
    --action) ACTION=$2 ;;
    --public-key) PUBLIC_KEY=$2 ;;
  esac
}

check_options() {
  [ -n "$VARIANT" ] || fail 'Choose --docker or --plain. --help describes them.' 2
  expect --domain "$DOMAIN" '[A-Za-z0-9][A-Za-z0-9.-]*' 'the hostname alone, such as blog.example.com'
  expect --ssh-host "$SSH_HOST" '[A-Za-z0-9:][A-Za-z0-9.:-]*' 'a hostname or an address'
  expect --action "$ACTION" '[A-Za-z0-9_.-]+/[A-Za-z0-9_.-]+' 'a repository, as OWNER/NAME'
  expect_port --ssh-port "$SSH_PORT" 1 65535
  expect_port --port "$PORT" 1024 65534
}

read_options() {
  VARIANT='' DOMAIN='' SSH_HOST='' SSH_PORT=22 PORT=8080 ACTION=$DEFAULT_ACTION PUBLIC_KEY='' NEW_KEY=false
  while [ "$#" -gt 0 ]; do
    case $1 in
      --docker | --plain) VARIANT=${1#--} ;;
      --new-key) NEW_KEY=true ;;
      --domain | --ssh-host | --ssh-port | --port | --action | --public-key)
        [ "$#" -gt 1 ] || fail "$1 needs a value." 2
        set_option "$1" "$2"
        shift
        ;;
      -h | --help)
        usage
        exit 0
        ;;
      *) fail "There is no option \"$1\". --help lists them." 2 ;;
    esac
    shift
  done
  SSH_HOST=${SSH_HOST:-$DOMAIN}
  check_options
}
