import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';

const OCI = 'application/vnd.oci.image';

/** Stands in for Docker Hub, with images made of Debian's packages, and for a registry without the contact image. */
export async function startRegistry(folder, { cert, key }) {
  const byDigest = new Map();
  const store = (mediaType, content) => {
    const bytes = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
    const digest = `sha256:${createHash('sha256').update(bytes).digest('hex')}`;
    byDigest.set(digest, { mediaType, bytes });
    return { mediaType, digest, size: bytes.length };
  };
  const image = (tar) => {
    const layer = store(`${OCI}.layer.v1.tar`, readFileSync(join(folder, tar)));
    const config = store(`${OCI}.config.v1+json`, {
      architecture: 'arm64',
      os: 'linux',
      config: { Env: ['PATH=/usr/sbin:/usr/bin'] },
      rootfs: { type: 'layers', diff_ids: [layer.digest] },
    });
    const mediaType = `${OCI}.manifest.v1+json`;
    return store(mediaType, { schemaVersion: 2, mediaType, config, layers: [layer] }).digest;
  };
  const tags = {
    '/v2/nginxinc/nginx-unprivileged/manifests/stable-alpine': image('nginx.tar'),
    '/v2/library/node/manifests/24-alpine': image('nodejs.tar'),
  };

  const server = createServer({ cert, key }, ({ url }, response) => {
    const digest = tags[url] ?? url.split('/').at(-1);
    const found = byDigest.get(digest);
    if (!found) return response.writeHead(url === '/v2/' ? 200 : 404).end();
    const { mediaType, bytes } = found;
    const headers = { 'content-type': mediaType, 'content-length': bytes.length, 'docker-content-digest': digest };
    response.writeHead(200, headers).end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: server.address().port, stop: () => server.close().closeAllConnections() };
}
