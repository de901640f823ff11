import {
  readRevision
} from "./src-deploy-revision.shared.js";
import {
  SEVERITIES,
  describeProblemCounts,
  nativeTools,
  placeOf,
  plainProgress
} from "./src-core-native-install.shared.js";
import {
  runProgram
} from "./src-core-run-program.shared.js";
import {
  lostUrlPolicy,
  oneOf,
  releaseCount,
  sshPort,
  webAddress
} from "./src-entry-options-values.shared.js";
import {
  countUrls,
  describeContents,
  describeDeploy,
  describeRollback,
  describeSchedule,
  problemsOf
} from "./src-entry-report-describe.shared.js";
import {
  formatBytes,
  oneLine,
  printable
} from "./src-entry-report-text.shared.js";
import {
  writeBuildFolder
} from "./src-core-build-folder-write-folder.shared.js";
import {
  bundleId
} from "./src-core-package-files.shared.js";
import {
  quote
} from "./src-deploy-host-shell.shared.js";
import "./src-core-build-folder-write-files.shared.js";
import "./src-core-build.shared.js";
import "./src-deploy-host-link.shared.js";
import {
  toolCacheFolder
} from "./src-core-native-cache-folder.shared.js";
import {
  fingerprint
} from "./src-core-hash.shared.js";
import "./src-core-memoize.shared.js";
import {
  ProblemError,
  codeOf,
  failure,
  isError,
  messageOf
} from "./src-core-problems.shared.js";

// src/entry/action/annotations.ts
import { posix } from "node:path";
import { error, notice, warning } from "./lib-actions-core.js";

// src/entry/action/log.ts
import { info } from "./lib-actions-core.js";
function inert(text3) {
  return printable(text3).replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
}
function log(text3) {
  info(inert(text3));
}

// src/entry/action/annotations.ts
var MAX_PER_SEVERITY = 10;
var MAX_LENGTH = 4096;
var ANNOTATE = { error, warning, notice };
function textOf(problem) {
  const { file, message, hint } = problem;
  return `${file ? `${placeOf(problem)}  ` : ""}${message}${hint ? `
${hint}` : ""}`;
}
function annotate(problems, siteInRepository = "") {
  const placed = problems.map((problem) => ({
    ...problem,
    file: problem.file && posix.join(siteInRepository, problem.file)
  }));
  for (const severity of SEVERITIES) {
    const group = placed.filter((problem) => problem.severity === severity);
    for (const problem of group.slice(0, MAX_PER_SEVERITY)) {
      ANNOTATE[severity](inert(textOf(problem)).slice(0, MAX_LENGTH), { file: problem.file, startLine: problem.line });
    }
    for (const problem of group.slice(MAX_PER_SEVERITY)) log(`${severity}: ${textOf(problem)}`);
  }
  if (problems.length > 1) log(describeProblemCounts(problems));
}

// src/entry/action/options.ts
import { hostname } from "node:os";
function hostOptions({ inputs, runner, signal }) {
  return {
    ...inputs.host,
    owner: runner.runUrl ?? `a workflow on ${hostname()}`,
    signal,
    onProgress: plainProgress(log)
  };
}
function releaseOptions({ inputs }, revision) {
  const { keepReleases, dryRun, force, onLostUrl } = inputs;
  return { keepReleases, dryRun, force, onLostUrl, revision };
}

// src/entry/action/cache.ts
import { randomUUID } from "node:crypto";
import { join } from "node:path";
var LOOKUP_SECONDS = 10;
var TRANSFER_SECONDS = 300;
function limited(work, seconds, cancelled) {
  return new Promise((resolve3, reject) => {
    cancelled.addEventListener("abort", () => reject(cancelled.reason));
    const timer = setTimeout(() => reject(new Error(`it did not answer in ${seconds} seconds.`)), seconds * 1e3);
    work.then(resolve3, reject).finally(() => clearTimeout(timer));
    cancelled.throwIfAborted();
  });
}
function goOnWithout(error2) {
  log(`Going on without the Actions cache: ${messageOf(error2)}`);
}
async function restore(folder, { siteKey, signal }) {
  const service = await import("./lib-actions-cache.js");
  const prefix = `site-action-${siteKey}-${bundleId}-`;
  const lookup = service.restoreCache([folder], `${prefix}newest`, [prefix], { lookupOnly: true });
  const key = await limited(lookup, LOOKUP_SECONDS, signal);
  if (key) await limited(service.restoreCache([folder], key), TRANSFER_SECONDS, signal);
  return async () => {
    await limited(service.saveCache([folder], prefix + randomUUID()), TRANSFER_SECONDS, signal).catch(goOnWithout);
  };
}
async function openCache(job) {
  const { inputs, runner } = job;
  if (!inputs.cache) return void 0;
  const folder = join(runner.temp, `cache-${job.siteKey}`);
  if (!runner.hasCacheService) return { folder };
  if (!job.ownRepository && !runner.isPrivate) {
    log("The Actions cache is not used: a fork's pull request could read the other repository's drafts in it.");
    return { folder };
  }
  return { folder, save: await restore(folder, job).catch(goOnWithout) };
}

// src/entry/action/checkout.ts
import { mkdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { setSecret } from "./lib-actions-core.js";

// src/entry/action/checkout-mark.ts
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join as join2 } from "node:path";
var MARK = ".git/site-action-checkout";
function readText(folder, name) {
  const path = join2(folder, name);
  return existsSync(path) ? readFileSync(path, "utf8").trim() : void 0;
}
function markCheckout(folder, state) {
  writeFileSync(join2(folder, MARK), `${state}
${readText(folder, ".git/HEAD")}
`);
}
function readMark(folder) {
  const [state, head] = readText(folder, MARK)?.split("\n") ?? [];
  if (!head || head !== readText(folder, ".git/HEAD")) return void 0;
  return state === "finished" ? { commit: head } : {};
}

// src/entry/action/checkout.ts
var PASSING_FAULT = /returned error: (?:429|5\d\d)|timed out|too slow|reset by peer|early EOF|resolve host/i;
var RETRY_MILLISECONDS = [1e3, 4e3];
function gitEnvironment({ serverUrl, folder }, token) {
  const settings = [
    "core.autocrlf=false",
    "http.lowSpeedLimit=1",
    "http.lowSpeedTime=120",
    // No other checkout has this HEAD, which the mark relies on.
    "init.defaultBranch=site-action",
    // In a job's container, the workspace belongs to another user.
    `safe.directory=${folder}`
  ];
  if (token && /^https?:/.test(serverUrl)) {
    const credential = Buffer.from(`x-access-token:${token}`).toString("base64");
    setSecret(credential);
    settings.push(`http.${new URL(serverUrl).origin}/.extraheader=AUTHORIZATION: basic ${credential}`);
  }
  const parameters = [process.env.GIT_CONFIG_PARAMETERS, ...settings.map(quote)];
  return {
    ...process.env,
    GIT_CONFIG_PARAMETERS: parameters.filter(Boolean).join(" "),
    GIT_TERMINAL_PROMPT: "0",
    GIT_LFS_SKIP_SMUDGE: "1",
    LC_ALL: "C"
  };
}
async function fetchRef(git, ref, signal, waits = RETRY_MILLISECONDS) {
  const fetch = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules"];
  return git(...fetch, "--depth=1", "origin", ref).catch(async (error2) => {
    if (/does not support shallow/.test(messageOf(error2))) return git(...fetch, "origin", ref);
    const [wait, ...later] = waits;
    if (wait === void 0 || !PASSING_FAULT.test(messageOf(error2))) throw error2;
    await sleep(wait, void 0, { signal });
    return fetchRef(git, ref, signal, later);
  });
}
async function pullLargeFiles(git) {
  const succeeds = (...args) => git(...args).then(
    () => true,
    () => false
  );
  if (!await succeeds("grep", "--quiet", "filter=lfs", "--", "*.gitattributes")) return;
  if (!await succeeds("lfs", "version")) return log("The repository uses Git LFS, but git-lfs is not installed.");
  await git("lfs", "install", "--local", "--skip-repo");
  await git("lfs", "pull");
}
function checkoutFailure(error2, { repository, ref }) {
  if (codeOf(error2) === "ENOENT") {
    return failure("git is not installed on this runner.", "Install it, or add `actions/checkout` before this step.");
  }
  const hint = /find remote ref|not our ref/.test(messageOf(error2)) ? "`ref` must be a branch, a tag or a full commit SHA of that repository." : "Check `repository`, and that `token` may read it. The default token needs `contents: read`, and reads no private repository but the workflow's own.";
  return failure(`Could not check out ${ref} of ${repository}:
${messageOf(error2)}`, hint);
}
async function checkOut(checkout, token, signal) {
  const { serverUrl, repository, ref, folder } = checkout;
  log(`Checking out ${ref} of ${repository}`);
  mkdirSync(folder, { recursive: true });
  const env = gitEnvironment(checkout, token);
  const git = (...args) => runProgram("git", args, { cwd: folder, env, signal });
  try {
    await git("init", "--quiet");
    markCheckout(folder, "started");
    await git("config", "remote.origin.url", `${serverUrl}/${repository}`);
    await fetchRef(git, ref, signal);
    await git("checkout", "--quiet", "--force", "--detach", "FETCH_HEAD");
    markCheckout(folder, "started");
    await pullLargeFiles(git);
    markCheckout(folder, "finished");
  } catch (error2) {
    signal.throwIfAborted();
    throw checkoutFailure(error2, checkout);
  }
}

// src/entry/action/site.ts
async function withSite(job, pipeline, work) {
  const { inputs, runner, checkout, signal } = job;
  const onProgress = plainProgress(log);
  const finished = new AbortController();
  const installing = AbortSignal.any([signal, finished.signal]);
  const tools = nativeTools({ folder: runner.toolCache, env: process.env, signal: installing, onProgress });
  const prepared = runner.event === "schedule" ? void 0 : tools.prepare().catch(() => {
  });
  try {
    const [loaded, cache] = await Promise.all([
      pipeline,
      openCache(job),
      checkout && checkOut(checkout, inputs.token, signal)
    ]);
    const { baseUrl, strict } = inputs;
    const options = { site: job.site, out: job.output, cache: cache?.folder, baseUrl, strict, now: /* @__PURE__ */ new Date() };
    return await work(loaded, { ...options, tools, signal, onProgress }, cache);
  } finally {
    finished.abort();
    await prepared;
  }
}

// src/entry/action/commands.ts
function built(job, { manifest, problems, timings, cacheChanged }, cache) {
  return {
    lines: [`Built ${describeContents(manifest)}.`, ...describeSchedule(manifest)],
    problems,
    manifest,
    output: job.output,
    timings,
    saveCache: cacheChanged ? cache?.save : void 0
  };
}
function runBuild(job) {
  return withSite(job, import("./src-pipeline-build.js"), async ({ build }, options, cache) => {
    const outcome = built(job, await build(options), cache);
    if (job.inputs.command === "publish") outcome.lines.push("This is a pull request, so nothing was deployed.");
    return outcome;
  });
}
async function leaveBuildFolder(folder, build) {
  if ([...build.files.values()].some((file) => file.isOnHostOnly)) return void 0;
  return writeBuildFolder(folder, build).then(
    () => folder,
    (error2) => void log(messageOf(error2))
  );
}
function runPublish(job) {
  return withSite(job, import("./src-pipeline-publish.js"), async ({ publish }, options, cache) => {
    const revision = await readRevision(job.site) ?? revisionOfRun(job);
    const host = { ...hostOptions(job), cacheFolder: options.cache };
    const out = job.inputs.output && job.output;
    const { build, deploy } = await publish({ ...options, out }, host, releaseOptions(job, revision));
    const outcome = built(job, build, cache);
    return {
      ...outcome,
      output: out || await leaveBuildFolder(job.output, build),
      lines: [...outcome.lines, ...describeDeploy(deploy)],
      problems: [...build.problems, ...deploy.problems],
      timings: { ...build.timings, ...deploy.timings },
      deploy,
      commit: revision?.commit
    };
  });
}
function revisionOfRun({ runner: { commit, committedAt }, inputs, ownRepository }) {
  return commit && ownRepository && !inputs.ref ? { commit, committedAt } : void 0;
}
async function runDeploy(job) {
  const { deployFolder } = await import("./src-pipeline-host.js");
  const { output } = job;
  const [ofRun, checkedOut] = [revisionOfRun(job), await readRevision(job.site)];
  const revision = checkedOut?.commit === ofRun?.commit ? checkedOut : ofRun;
  const { manifest, deploy } = await deployFolder(output, hostOptions(job), releaseOptions(job, revision));
  return {
    lines: describeDeploy(deploy),
    problems: deploy.problems,
    timings: deploy.timings,
    manifest,
    deploy,
    output
  };
}
async function runRollback(job) {
  const { rollback } = await import("./src-pipeline-host.js");
  const deploy = await rollback(hostOptions(job), { release: job.inputs.release, dryRun: job.inputs.dryRun });
  return { lines: describeRollback(deploy), problems: deploy.problems, timings: deploy.timings, deploy };
}
function runCommand(job) {
  return { build: runBuild, publish: runPublish, deploy: runDeploy, rollback: runRollback }[job.command](job);
}

// src/entry/action/deployment.ts
import { notice as notice2 } from "./lib-actions-core.js";
var TIMEOUT_MILLISECONDS = 15e3;
async function createDeployment(job, token, ref, { deploy }) {
  const { getOctokit } = await import("./lib-actions-github.js");
  const { repos } = getOctokit(token).rest;
  const [owner = "", repo = ""] = job.runner.repository.split("/");
  const request = { signal: AbortSignal.any([job.signal, AbortSignal.timeout(TIMEOUT_MILLISECONDS)]) };
  const verb = job.command === "rollback" ? "Rollback to release" : "Release";
  const description = deploy ? `${verb} ${deploy.release}` : `The ${job.command} command failed`;
  const common = { owner, repo, description, request };
  const { environment } = job.inputs;
  const { data } = await repos.createDeployment({
    ...common,
    ref,
    environment,
    auto_merge: false,
    required_contexts: []
  });
  if (!("id" in data)) throw new Error(data.message);
  await repos.createDeploymentStatus({
    ...common,
    deployment_id: data.id,
    state: deploy ? "success" : "failure",
    environment_url: deploy?.baseUrl,
    log_url: job.runner.runUrl
  });
}
async function recordDeployment(job, outcome) {
  const { token, dryRun } = job.inputs;
  const ref = job.ownRepository && outcome.commit || job.runner.commit;
  const isNews = outcome.deploy?.changed || outcome.problems.some(isError);
  if (job.command === "build" || dryRun || !isNews || !token || !ref) return;
  try {
    await createDeployment(job, token, ref, outcome);
  } catch (error2) {
    const hint = "To have one, add `deployments: write` to the workflow's `permissions`.";
    const refused = error2 instanceof Error && "status" in error2 && [403, 404].includes(Number(error2.status));
    const reason = messageOf(error2).replace(/^\s*<.*/s, "the API answered with an error page.");
    notice2(inert(`No Deployment was recorded on GitHub: ${reason}${refused ? `
${hint}` : ""}`));
  }
}

// src/entry/action/inputs.ts
import { getInput } from "./lib-actions-core.js";
function boolean(text3) {
  return oneOf("true", "false")(text3) === "true";
}
function repositoryName(text3) {
  if (/^\w[\w.-]*\/(?!\.+$)[\w.-]+$/.test(text3)) return text3;
  throw new Error("a repository as owner/name");
}
function gitRef(text3) {
  if (!/^[-+]|[\s:~^?*[\\]/.test(text3)) return text3;
  throw new Error("a branch, a tag, a full commit SHA, or a ref such as refs/pull/1/head");
}
function text(name) {
  return getInput(name) || void 0;
}
function readInputs() {
  const problems = [];
  function parsed(name, parse) {
    const value = text(name);
    try {
      return value === void 0 ? void 0 : parse(value);
    } catch (error2) {
      const message = `The input \`${name}\` is "${value}", but must be ${messageOf(error2)}.`;
      problems.push({ severity: "error", message, hint: "Correct it under `with:` in the workflow." });
      return void 0;
    }
  }
  const inputs = {
    command: parsed("command", oneOf("publish", "build", "deploy", "rollback")) ?? "publish",
    path: text("path") ?? ".",
    repository: parsed("repository", repositoryName),
    ref: parsed("ref", gitRef),
    token: text("token"),
    output: text("output"),
    host: {
      target: text("target") ?? "",
      sshKey: text("ssh-key"),
      // Spaces may be part of a passphrase; a final newline comes from pasting.
      sshPassphrase: getInput("ssh-passphrase", { trimWhitespace: false }).replace(/[\r\n]+$/, "") || void 0,
      sshPort: parsed("ssh-port", sshPort),
      sshKnownHosts: text("ssh-known-hosts"),
      sshJump: text("ssh-jump"),
      sshProxyCommand: text("ssh-proxy-command"),
      nginxCommand: text("nginx-command"),
      healthUrl: parsed("health-url", webAddress)
    },
    keepReleases: parsed("keep-releases", releaseCount),
    release: text("release"),
    dryRun: parsed("dry-run", boolean) ?? false,
    force: parsed("force", boolean) ?? false,
    strict: parsed("strict", boolean) ?? false,
    onLostUrl: parsed("on-lost-url", lostUrlPolicy),
    cache: parsed("cache", boolean) ?? true,
    baseUrl: parsed("base-url", webAddress),
    environment: text("environment") ?? "production"
  };
  if (problems.length > 0) throw new ProblemError(problems);
  return inputs;
}

// src/entry/action/job.ts
import { existsSync as existsSync3 } from "node:fs";
import { dirname, join as join4, relative, resolve, sep } from "node:path";

// src/entry/action/checkout-plan.ts
import { existsSync as existsSync2, readdirSync } from "node:fs";
import { join as join3 } from "node:path";
function isOwnRepository({ repository }, runner) {
  return !repository || repository.toLowerCase() === runner.repository.toLowerCase();
}
function planCheckout(inputs, runner) {
  const { workspace, serverUrl } = runner;
  const own = isOwnRepository(inputs, runner);
  const repository = inputs.repository ?? runner.repository;
  const ref = inputs.ref ?? (own ? runner.commit ?? runner.ref : void 0) ?? "HEAD";
  if (own) {
    const ours = readMark(workspace);
    if (ours?.commit === ref) return void 0;
    const isEmpty = !existsSync2(workspace) || readdirSync(workspace).length === 0;
    if (isEmpty || ours) return { serverUrl, repository, ref, folder: workspace };
    if (!inputs.repository && !inputs.ref) return void 0;
  }
  return { serverUrl, repository, ref, folder: join3(runner.temp, `checkout-${fingerprint(repository).slice(0, 12)}`) };
}

// src/entry/action/job.ts
function repositoryFolder(folder, root) {
  if (!folder.startsWith(root + sep)) return root;
  return existsSync3(join4(folder, ".git")) ? folder : repositoryFolder(dirname(folder), root);
}
function planJob(inputs, runner, signal) {
  const command = inputs.command === "publish" && runner.isPullRequest ? "build" : inputs.command;
  if (command !== "build" && !inputs.host.target) {
    throw failure(
      `The input \`target\` is empty, and \`${command}\` needs it.`,
      "Set it to a place such as deploy@pi.example.com:/srv/site. If it comes from a secret or a variable, check that this exists."
    );
  }
  const siteKey = fingerprint(inputs.repository ?? runner.repository, inputs.path).slice(0, 12);
  const builds = command === "build" || command === "publish";
  const checkout = builds ? planCheckout(inputs, runner) : void 0;
  const root = checkout?.folder ?? runner.workspace;
  const site = resolve(root, inputs.path);
  return {
    command,
    inputs,
    runner,
    signal,
    siteKey,
    ownRepository: isOwnRepository(inputs, runner),
    checkout,
    site,
    siteInRepository: relative(repositoryFolder(site, root), site).replaceAll(sep, "/"),
    output: resolve(runner.workspace, inputs.output ?? join4(runner.temp, `build-${siteKey}`))
  };
}

// src/entry/action/outputs.ts
import { setOutput } from "./lib-actions-core.js";
function setOutputs({ manifest, deploy, output }) {
  const counts = manifest && countUrls(manifest);
  const outputs = {
    url: manifest?.baseUrl ?? deploy?.baseUrl,
    release: deploy?.release,
    changed: deploy?.changed ?? false,
    pages: counts?.pages,
    redirects: counts?.redirects,
    output,
    "next-publish-at": manifest?.nextPublishAt
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? "");
}

// src/entry/action/runner.ts
import { readFileSync as readFileSync2 } from "node:fs";
import { tmpdir } from "node:os";
import { join as join5, resolve as resolve2 } from "node:path";
function readPayload(path) {
  try {
    return JSON.parse(readFileSync2(path ?? "", "utf8")) ?? {};
  } catch {
    return {};
  }
}
function readRunner(env) {
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const serverUrl = (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
  const repository = env.GITHUB_REPOSITORY ?? "";
  const event = env.GITHUB_EVENT_NAME ?? "";
  return {
    workspace: resolve2(env.GITHUB_WORKSPACE ?? "."),
    temp: join5(env.RUNNER_TEMP || tmpdir(), "site-action"),
    toolCache: toolCacheFolder(env),
    serverUrl,
    repository,
    isPrivate: payload.repository?.private === true,
    event,
    isPullRequest: event.startsWith("pull_request") || event === "merge_group",
    ref: env.GITHUB_REF || void 0,
    commit: env.GITHUB_SHA || void 0,
    committedAt: Date.parse(payload.head_commit?.timestamp ?? "") || void 0,
    runUrl: env.GITHUB_RUN_ID ? `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}` : void 0,
    hasCacheService: Boolean(env.ACTIONS_RESULTS_URL || env.ACTIONS_CACHE_URL)
  };
}

// src/entry/action/secrets.ts
import { getInput as getInput2, setSecret as setSecret2 } from "./lib-actions-core.js";
var SECRET_INPUTS = ["ssh-key", "ssh-passphrase", "token"];
function maskSecrets() {
  for (const name of SECRET_INPUTS) {
    const value = getInput2(name);
    const lines = value.split(/[\r\n]+/).map((line) => line.trim());
    const rows = value.replace(/\\[rn]/g, " ").match(/[A-Za-z0-9+/=]{16,}/g) ?? [];
    for (const text3 of /* @__PURE__ */ new Set([...lines, ...rows])) if (text3) setSecret2(text3);
  }
}
function forgetSecrets(env) {
  for (const name of SECRET_INPUTS) delete env[`INPUT_${name.toUpperCase()}`];
}

// src/entry/action/summary.ts
import { summary } from "./lib-actions-core.js";
var MAX_SECTION_BYTES = 1e5;
var MAX_SECTION_ROWS = 200;
var MAX_TEXT_LENGTH = 1e3;
function text2(value) {
  const short = String(value).slice(0, MAX_TEXT_LENGTH).toWellFormed();
  return oneLine(short.replaceAll("\n", " ")).replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
function table(rows) {
  const shown = [];
  let bytes = 0;
  for (const cells of rows.slice(0, MAX_SECTION_ROWS)) {
    const row = `<tr>${cells.map((cell) => `<td>${text2(cell)}</td>`).join("")}</tr>`;
    bytes += Buffer.byteLength(row);
    if (bytes > MAX_SECTION_BYTES) break;
    shown.push(row);
  }
  const left = rows.length - shown.length;
  return rows.length === 0 ? [] : ["<table>", ...shown, "</table>", ...left > 0 ? [`<p>And ${left} more.</p>`] : []];
}
function section(title, rows, open = rows.length <= 10) {
  if (rows.length === 0) return [];
  return [`<details${open ? " open" : ""}><summary>${title} (${rows.length})</summary>`, ...table(rows), "</details>"];
}
function heading({ problems, deploy }) {
  if (problems.some(isError)) return "Failed";
  if (!deploy) return "Built";
  if (deploy.dryRun) return "Dry run";
  return deploy.changed ? `Release ${deploy.release} is live` : "Nothing changed";
}
function facts({ manifest, deploy }) {
  const counts = manifest && countUrls(manifest);
  const rows = {
    Site: manifest?.baseUrl ?? deploy?.baseUrl,
    Pages: counts?.pages,
    Redirects: counts?.redirects,
    "Files written": deploy?.filesWritten,
    "Bytes sent": deploy && formatBytes(deploy.bytesSent),
    "Previous release": deploy?.previousRelease,
    "Next scheduled post": manifest?.nextPublishAt
  };
  return Object.entries(rows).flatMap(([name, value]) => value === void 0 ? [] : [[name, value]]);
}
function problemRows(problems) {
  return SEVERITIES.flatMap((severity) => problems.filter((problem) => problem.severity === severity)).map(
    (problem) => [problem.severity, placeOf(problem), problem.message, problem.hint ?? ""]
  );
}
function renderSummary(outcome) {
  const { problems, deploy, timings = {} } = outcome;
  const column = (items = []) => items.map((item) => [item]);
  const times = Object.entries(timings).map(([stage, time]) => [stage, `${(time / 1e3).toFixed(2)} s`]);
  return [
    `<h2>${text2(heading(outcome))}</h2>`,
    ...table(facts(outcome)),
    ...section("Problems", problemRows(problems), true),
    ...section("Lost URLs", column(deploy?.lostUrls), true),
    ...section("Changed pages", column(deploy?.changedPages)),
    ...section("Changed redirects", column(deploy?.changedRedirects)),
    ...section("Stage times", times, false)
  ].join("\n");
}
async function writeSummary(outcome) {
  try {
    await summary.addRaw(renderSummary(outcome), true).write();
  } catch (error2) {
    log(`No job summary was written: ${messageOf(error2)}`);
  }
}

// src/entry/action/main.ts
async function run(signal) {
  let job;
  let outcome;
  try {
    maskSecrets();
    job = planJob(readInputs(), readRunner(process.env), signal);
    forgetSecrets(process.env);
    outcome = await runCommand(job);
  } catch (error2) {
    outcome = { lines: [], problems: problemsOf(error2, signal) };
  }
  annotate(outcome.problems, job?.siteInRepository);
  for (const line of outcome.lines) log(line);
  setOutputs(outcome);
  await writeSummary(outcome);
  if (job && !signal.aborted) await Promise.all([recordDeployment(job, outcome), outcome.saveCache?.()]);
  return outcome.problems.some(isError) ? 1 : 0;
}
export {
  run
};
