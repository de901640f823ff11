#!/bin/sh
# Lays out, in the folder $1, a Debian root without /usr, whose sshd listens on the loopback port $2.
set -eu
umask 022
cd "$1"
chown 0:0 .
chmod 755 .
mkdir -p etc/ssh etc/sudoers.d etc/nginx etc/systemd/system/multi-user.target.wants local/bin local/sbin \
  home root run srv tmp usr var/lib var/log var/tmp
ln -s ../run var/run
for folder in bin sbin lib lib64; do ln -s "usr/$folder" "$folder"; done
for name in alternatives containers ld.so.cache login.defs nginx/mime.types os-release pam.d protocols security; do
  [ ! -e "/etc/$name" ] || cp -a "/etc/$name" "etc/$name"
done

printf '%s\n' root:x:0:0::/root:/bin/sh sshd:x:100:65534::/run/sshd:/usr/sbin/nologin \
  nobody:x:65534:65534::/nonexistent:/usr/sbin/nologin >etc/passwd
printf '%s\n' root:x:0: nogroup:x:65534: >etc/group
echo 'root:*:1::::::' >etc/shadow
printf '%s\n' 'passwd: files' 'group: files' 'shadow: files' 'hosts: files' >etc/nsswitch.conf
echo "127.0.0.1 localhost $(hostname)" >etc/hosts
printf '%s\n' 'Defaults env_reset, use_pty, !fqdn' '@includedir /etc/sudoers.d' >etc/sudoers
chmod 440 etc/sudoers etc/shadow
echo 0123456789abcdef0123456789abcdef >etc/machine-id

ssh-keygen -q -t ed25519 -N '' -f etc/ssh/ssh_host_ed25519_key
printf '%s\n' "ListenAddress 127.0.0.1:$2" 'HostKey /etc/ssh/ssh_host_ed25519_key' 'PasswordAuthentication no' \
  'KbdInteractiveAuthentication no' >etc/ssh/sshd_config
ln -s /usr/lib/systemd/system/ssh.service etc/systemd/system/multi-user.target.wants/
# These would reach for the kernel, which is this machine's.
for unit in systemd-sysctl systemd-binfmt systemd-modules-load systemd-udevd systemd-udev-trigger systemd-logind; do
  ln -s /dev/null "etc/systemd/system/$unit.service"
done
ln -s /dev/null etc/systemd/system/getty.target
ln -s /usr/lib/systemd/system/multi-user.target etc/systemd/system/default.target
