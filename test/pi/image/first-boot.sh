#!/bin/dash
# Runs once inside the emulated machine, in place of systemd: it installs the packages that are only unpacked so far,
# and does what Raspberry Pi Imager would. When it ends the kernel halts, and QEMU with it.
set -eu
export PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive
mount -t proc proc /proc
mount -t tmpfs run /run
ln -s mawk /usr/bin/awk
printf '%s\n' force-unsafe-io 'path-exclude=/usr/share/man/*' 'path-exclude=/usr/share/locale/*' >/etc/dpkg/dpkg.cfg.d/quick
for first in base-passwd base-files; do dpkg --force-depends --install /debs/"$first"_*.deb; done
dpkg --force-depends --unpack /debs/*.deb 2>/dev/null
dpkg --force-depends --configure mawk libc6 debconf
dpkg --configure --pending
rm -r /debs /first-boot

echo 'deb [trusted=yes] file:/var/local/debs ./' >/etc/apt/sources.list
echo raspberrypi >/etc/hostname
echo '127.0.0.1 localhost raspberrypi' >/etc/hosts
printf '%s\n' '[Match]' 'Name=e*' '[Network]' 'Address=10.0.2.15/24' 'Gateway=10.0.2.2' >/etc/systemd/network/wired.network
systemctl enable systemd-networkd
useradd --create-home --groups sudo --shell /bin/bash pi
echo pi:raspberry | chpasswd
sync
mount -o remount,ro / || true
echo 'The machine is configured.'
