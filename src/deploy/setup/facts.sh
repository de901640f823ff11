# shellcheck shell=sh
# What set-up needs to know of a host, as NAME=VALUE lines. It changes nothing, and needs no root.

# In case the login shell has printed half a line.
echo
echo "SYSTEM=$(sed -n 's/^PRETTY_NAME=//p' /etc/os-release 2>/dev/null | tr -d '"'), $(uname -m)"
echo "CONNECTION=${SSH_CONNECTION:-}"
if [ "$(id -u)" = 0 ]; then
  echo ROOT=already
elif ! command -v sudo >/dev/null; then
  echo ROOT=never
elif sudo -n true 2>/dev/null; then
  echo ROOT=sudo
else
  echo ROOT=password
fi
sed 's/^/HOST_KEY=/' /etc/ssh/ssh_host_*_key.pub 2>/dev/null
# The sshd that took this login may keep its keys elsewhere, so it is asked too.
echo "${SSH_CONNECTION:-}" | while read -r _ _ address port; do
  case $address in *[.:]*) ssh-keyscan -t ed25519,ecdsa,rsa -p "$port" "$address" 2>/dev/null ;; esac
done | sort | sed 's/^/HOST_KEY=/'
sed 's/^/VARIANT=/' /etc/site/variant 2>/dev/null
sed 's/^/DEPLOY_KEY=/' /var/lib/site-deploy/.ssh/authorized_keys 2>/dev/null
cat /etc/site/settings 2>/dev/null
echo DONE=yes
