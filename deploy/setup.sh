#!/bin/sh
# Makes a Raspberry Pi, or any Debian or Ubuntu machine, ready for deploys. Running it again is safe:
# it brings its own files up to date, and keeps the deploy key, the releases and the contact settings.
set -eu
umask 022
PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin
SOURCE=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)

# shellcheck source-path=SCRIPTDIR source=lib/options.sh
. "$SOURCE/lib/options.sh"
# shellcheck source-path=SCRIPTDIR source=lib/host.sh
. "$SOURCE/lib/host.sh"
# shellcheck source-path=SCRIPTDIR source=lib/network.sh
. "$SOURCE/lib/network.sh"
# shellcheck source-path=SCRIPTDIR source=lib/contact-settings.sh
. "$SOURCE/lib/contact-settings.sh"
# shellcheck source-path=SCRIPTDIR source=lib/https.sh
. "$SOURCE/lib/https.sh"
# shellcheck source-path=SCRIPTDIR source=lib/tunnel.sh
. "$SOURCE/lib/tunnel.sh"
# shellcheck source-path=SCRIPTDIR source=lib/missing.sh
. "$SOURCE/lib/missing.sh"
# shellcheck source-path=SCRIPTDIR source=lib/plain.sh
. "$SOURCE/lib/plain.sh"
# shellcheck source-path=SCRIPTDIR source=lib/docker.sh
. "$SOURCE/lib/docker.sh"
# shellcheck source-path=SCRIPTDIR source=lib/handover.sh
. "$SOURCE/lib/handover.sh"

read_options "$@"
check_host
"check_$VARIANT"

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
trap 'exit 1' HUP INT TERM

prepare_host
write_contact_settings
write_tunnel_redirects
set_up_missing_count
"set_up_$VARIANT"
confirm_nginx
[ -z "$FRONT" ] || "set_up_$FRONT"
note_what_is_left
record_settings
# Last, so that a failed run never leaves a key that nobody was shown.
install_key
hand_over
