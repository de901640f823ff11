#!/bin/busybox sh
# shellcheck shell=sh
# The emulated machine's first stage: it mounts the disk, and starts systemd, or the `start=` of the kernel's command line.
busybox mount -t devtmpfs dev /dev
for module in /modules/*; do busybox insmod "$module"; done
until [ -b /dev/vda ]; do busybox sleep 1; done
busybox mount -t ext4 /dev/vda /root
busybox mount --move /dev /root/dev
exec busybox switch_root /root "${start:-/sbin/init}"
