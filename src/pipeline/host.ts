import { readBuildFolder } from '../core/build-folder/read-folder.ts';
import { openSession } from '../deploy/session.ts';
import type { DeployResult, DeploySession, HostOptions, ReleaseInfo, ReleaseOptions } from '../deploy/types.ts';
import type { FolderDeployResult } from './types.ts';

async function withSession<Result>(
  host: HostOptions,
  work: (session: DeploySession) => Promise<Result>,
): Promise<Result> {
  const session = await openSession(host);
  try {
    return await work(session);
  } finally {
    await session.close();
  }
}

export async function deployFolder(
  folder: string,
  host: HostOptions,
  release: ReleaseOptions,
): Promise<FolderDeployResult> {
  const build = await readBuildFolder(folder);
  return { manifest: build.manifest, deploy: await withSession(host, (session) => session.deploy(build, release)) };
}

export function rollback(host: HostOptions, options: Parameters<DeploySession['rollback']>[0]): Promise<DeployResult> {
  return withSession(host, (session) => session.rollback(options));
}

export function listReleases(host: HostOptions): Promise<ReleaseInfo[]> {
  return withSession(host, (session) => session.releases());
}
