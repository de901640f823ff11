import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { standInForWidget, startCloudflare } from '../contact/support/cloudflare.ts';
import { settingsFor } from '../contact/support/service.ts';
import { startSmtp } from '../contact/support/smtp.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { tempFolder } from '../support/folders.ts';
import { startNginx } from '../support/nginx.ts';
import { freePort, waitForPort } from '../support/ports.ts';
import { startProgram } from '../support/programs.ts';
import { buildSite, markdown } from '../support/sites.ts';
import { released } from './support/versions.ts';

test('the released service mails a short reply without an address as an ordinary message', async () => {
  const [smtp, cloudflare, port] = await Promise.all([startSmtp(), startCloudflare(), freePort()]);
  onTestFinished(() => Promise.all([smtp.stop(), cloudflare.stop()]));
  const env = { ...settingsFor({ smtp, cloudflare }), PORT: String(port), SPOOL_DIR: tempFolder() };
  const service = startProgram(process.execPath, [join(released.folder, 'dist/contact.js')], { env });
  onTestFinished(() => void service.child.kill('SIGKILL'));
  const { out } = await buildSite({
    'content/_site.yaml':
      'site:\n  base_url: https://blog.example\n  contact_form: {turnstile_site_key: k, comments: true}',
    'content/blog/a/en.md': markdown({ title: 'A', slug: 'blog/a' }),
    'content/_comments/first.yaml': 'post: /blog/a/\nauthor: B\ntext: Is it so?',
  });
  const nginx = await startNginx({ build: out, contactUpstream: `127.0.0.1:${port}` });
  onTestFinished(nginx.stop);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  await waitForPort(port);

  const { page } = await openPage(browser);
  await standInForWidget(page);
  await page.goto(`${nginx.url}/blog/a/`);
  await page.click('[data-reply-to]');
  await page.fill('[name="message"]', 'Yes!');
  await page.fill('[name="name"]', 'Ann');
  await page.click('.comment-form [type="submit"]');
  await page.locator('[data-state="success"]').waitFor();
  const { text } = await smtp.mailAbout('Comment (reply_to: first) on /blog/a/');
  expect(text).toMatch(/Name: Ann.*Yes!/s);
});
