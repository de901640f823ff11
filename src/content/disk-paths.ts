const ON_DISK = /^(?:(?:file:\/*)?[a-z]:[\\/]|\\\\|~[\\/]|file:\/+(?:Users|home)\/)/i;
/** A site may have such a path too, unless it leads to nothing. */
const LIKE_DISK =
  /^\/(?:(?:Users|Volumes|home|mnt|run\/media)\/[^/]+\/.*\.\w+$|(?:private|tmp|var\/folders|storage\/emulated)\/.*\.\w+$)/;

/** Whether an editor wrote where a file is on the writer's disk, in place of an address. */
export function isOnDisk(written: string, isMissing = true): boolean {
  return ON_DISK.test(written) || (isMissing && LIKE_DISK.test(written));
}
