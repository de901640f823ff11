import {
  Shell,
  call,
  quote
} from "./src-deploy-host-shell.shared.js";
import {
  writeFiles
} from "./src-core-build-folder-write-files.shared.js";
import {
  BUILD_ID_PATH,
  MANIFEST_FORMAT,
  NGINX_ID_HEADER,
  isBuildFileName,
  outputFile,
  serializeManifest
} from "./src-core-build.shared.js";
import {
  foldCase,
  pathKey
} from "./src-routing-address.shared.js";
import {
  parseTarget
} from "./src-deploy-target.shared.js";
import {
  ConnectionError,
  connectionLost,
  ignore,
  tailOf,
  within
} from "./src-deploy-host-link.shared.js";
import {
  fingerprint,
  sha256
} from "./src-core-hash.shared.js";
import {
  HASHED_PATH
} from "./src-core-urls.shared.js";
import {
  isMap
} from "./src-content-data-file.shared.js";
import {
  ProblemError,
  codeOf,
  failure,
  messageOf
} from "./src-core-problems.shared.js";

// src/deploy/connection.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/deploy/host/host.ts
import { gunzipSync } from "node:zlib";

// src/deploy/host/causes.ts
var WRAPPER = "/usr/local/sbin/site-nginx";
var MAKE_ROOM = "Free some space there, or lower `keep-releases`. The live site is unchanged.";
function excerpt(output) {
  return output.trim().split("\n").slice(-6).join("\n").slice(-1200);
}
function noRoom(target, detail) {
  return failure(`The disk that holds ${target} has no room for this release: ${detail}`, MAKE_ROOM);
}
function knownCause(output, target) {
  const lineWith = (pattern) => output.split("\n").find((line) => pattern.test(line));
  const full = lineWith(
    /No space left|quota exceeded|File too large|ENOSPC|EDQUOT|echo: I\/O error|printf: I\/O error/i
  );
  if (full) return noRoom(target, full);
  const readOnly = lineWith(/Read-only file system/i);
  if (readOnly) {
    return failure(
      `The disk that holds ${target} is read-only: ${readOnly}`,
      "Linux does this after disk errors. Look at `dmesg` on the host."
    );
  }
  const denied = lineWith(/Permission denied/i);
  if (!denied) return void 0;
  return failure(
    `The deploy user has no permission to write to ${target}: ${denied}`,
    "On the host, create the folder and give it to that user: `sudo install -d -o USER FOLDER`."
  );
}
function hostFailure(doing, output, target) {
  return knownCause(output, target) ?? failure(`Could not ${doing} at ${target}: ${excerpt(output)}`);
}
function nginxFailure(step, output) {
  const said = excerpt(output) || "it failed, or ran out of time, without a word.";
  const undone = "The switch was undone.";
  if (/sudo:.*(?:password|terminal|tty)|not in the sudoers|not allowed to/i.test(output)) {
    return failure(
      `sudo wants a password, or a rule, before it will ${step} nginx: ${said}`,
      `Run the set-up script on the host, or add a NOPASSWD rule for exactly \`nginx-command\`. ${undone}`
    );
  }
  if (step === "reload") {
    return failure(`nginx could not be reloaded: ${said}`, `Check that nginx is running on the host. ${undone}`);
  }
  if (/\[emerg\]|test failed/.test(output) && !/Permission denied/.test(output)) {
    return failure(
      `nginx rejected the configuration: ${said}`,
      `The files that it names are kept in .site-action/rejected on the host. ${undone}`
    );
  }
  return failure(
    `\`nginx-command\` failed to test the configuration: ${said}`,
    `It must work for the deploy user with \`-t\` and with \`-s reload\`; \`none\` turns it off. ${undone}`
  );
}

// src/deploy/host/scripts/assemble.ts
var ASSEMBLE_SCRIPT = `
# link_live RELEASE NAME...: links a release's files, but for the named ones and those that it only carried.
# A file that cannot be linked shows as missing afterwards, and is sent.
link_live() {
  recycle $own/incoming || return
  if [ -d $own/spare ]; then remove_files $own/spare && mv $own/spare $own/incoming; fi
  mkdir -p $own/incoming && cp -al "releases/$1/." $own/incoming/
  (
    cd $own/incoming || exit
    # Symbolic links go first, so that no removal can be led out of this folder.
    find . -type d ! -perm -755 -exec chmod 755 {} \\; -o ! -type d ! -type f -exec rm -f {} +
    grep -s '^public/' "../records/$1" | tr '\\n' '\\0' | xargs -0 rm -f --
    shift
    printf './%s\\0' manifest.json "$@" | xargs -0 rm -rf
    # Only empty folders go. BusyBox's find may have no -delete.
    find . -depth -type d -exec rmdir {} + 2>/dev/null
  )
}

# copy_live RELEASE FROM TO: a copy, because a link would bring the old file's time along.
copy_live() {
  mkdir -p "$(dirname "$own/upload/$3")" && cp "releases/$1/$2" "$own/upload/$3"
}

# seal_upload TIME: makes the new files readable by nginx, and dates them.
seal_upload() {
  chmod -R u=rwX,go=rX $own/upload && TZ=UTC0 find $own/upload -type f -exec touch -t "$1" {} +
}

link_upload() { cp -al $own/upload/. $own/incoming/; }

# The new files must be on the disk before anything points at them. Flushing a few by name spares the wait for others.
flush_few() { find $own/upload -type f -exec sync {} + 2>/dev/null || sync; }
flush_all() { sync -f $own 2>/dev/null || sync; }

# record RELEASE LINE...
record() {
  file=$own/records/$1
  shift
  printf '%s\\n' "$@" >>"$file"
}

remove_files() { find "$1" ! -type d -exec rm -f {} +; }

# Removes a release, but keeps its empty folders for the next: on flash storage, freeing thousands takes seconds.
recycle() {
  [ -d "$1" ] || return 0
  if [ -d $own/spare ]; then interruptibly rm -rf "$1"; else remove_files "$1" && mv "$1" $own/spare; fi
}

# prune RELEASE...: each leaves releases/ in one rename, so that no half of one is ever seen there.
prune() {
  mkdir -p $own/trash
  for name in "$@"; do
    { [ ! -d "releases/$name" ] || mv "releases/$name" $own/trash/; } && rm -f "$own/records/$name"
  done
  for name in $own/trash/*; do recycle "$name"; done
  interruptibly rm -rf $own/trash $own/rejected
}
`;

// src/deploy/host/scripts/identity.ts
var IDENTITY_SCRIPT = `
identity_of() {
  if [ -r /proc/self/stat ]; then
    set -- "$1" $(cut -d ' ' -f 3,22 "/proc/$1/stat" 2>/dev/null)
    [ $# = 3 ] && [ "$2" != Z ] && echo "$1-$3-$(cat /proc/sys/kernel/random/boot_id 2>/dev/null)"
  else
    echo "$1-$(ps -o lstart= -p "$1" 2>/dev/null | tr -cd 0-9)"
  fi
}

is_running() { [ "$(identity_of "\${1%%-*}")" = "$1" ]; }

stop_process() { ! is_running "$1" || kill -s "\${2:-TERM}" "\${1%%-*}"; }
`;

// src/deploy/host/scripts/inspect.ts
var INSPECT_SCRIPT = `
umask 022
export LC_ALL=C
own=.site-action
home=$PWD
case $target in /*) ;; *) target=$home/$target ;; esac

has() { command -v "$1" >/dev/null 2>&1; }
if has sha256sum; then sha256=sha256sum; else sha256='shasum -a 256'; fi

# A shell acts on a signal during "wait", but not during an ordinary command.
interruptibly() {
  "$@" &
  child=$!
  wait "$child"
  set -- $?
  child=
  return "$1"
}

# unless_known HASH FILTER COMMAND...: prints "=" if the filtered output has that hash, or else sends the output.
unless_known() {
  known=$1 filter=$2
  shift 2
  text=$("$@" 2>/dev/null)
  if [ "$(printf '%s\\n' "$text" | "$filter" | $sha256)" = "$known  -" ]; then
    printf '='
  elif has gzip; then
    printf z && printf %s "$text" | gzip -1
  else
    printf 't%s' "$text"
  fi
}

# Passes over what nginx could not read, so that it counts as missing.
each_readable_file() {
  find . -type d ! -perm -555 -prune -o -type f -perm -444 -exec "$@" {} +
}

list_hashes() {
  cd "$1" && { each_readable_file $sha256; find . ! -type d ! -type f | sed 's/^/0  /'; }
}

list_sizes() {
  cd "$1" || return
  if stat -c %s . >/dev/null; then each_readable_file stat -c '%s %n'; else each_readable_file stat -f '%z %N'; fi
}

find_live() {
  live=$(readlink current) && live=$(basename "$live") && [ -d "releases/$live" ] || live=
}

# Prints the state of the target as lines of "key:value".
survey() {
  live=
  has rsync && echo rsync:
  [ -e "$wrapper" ] && echo wrapper:
  [ -e "$target" ] || return 0
  [ -d "$target" ] || { echo 'Not a directory'; return 1; }
  [ -r "$target" ] && cd "$target" || { echo 'Permission denied'; return 1; }
  for name in * .[!.]* ..?* releases/* releases/.[!.]* $own/lock/* $own/pending $own/rejected $own/upload; do
    if [ -L "$name" ]; then printf 'link:%s\\n' "$name"
    elif [ -d "$name" ]; then printf 'folder:%s\\n' "$name"
    elif [ -e "$name" ]; then printf 'file:%s\\n' "$name"
    fi
  done
  find_live
  printf 'live:%s\\n' "$live"
  grep -s '^[{0-9a-z]' $own/format $own/loaded /dev/null
  grep -s '^{' $own/records/* /dev/null
  df -Pk . 2>/dev/null | sed -n '2s/^/disk:/p'
}

live_manifest() {
  [ -z "$live" ] || cat "releases/$live/manifest.json"
}

# fetch URL: prints a response's head and body, for a key that may not forward ports.
fetch() {
  if has curl; then curl -qgisS --noproxy '*' -m 5 -o - "$1" | head -c 8192
  elif has wget; then no_proxy='*' http_proxy='' https_proxy='' time_limit 5 wget -qS -O - "$1" 2>&1 | head -c 8192
  else return 127
  fi
}

time_limit() {
  if has timeout; then timeout "$@"; else shift && "$@"; fi
}
`;

// src/deploy/host/scripts/lock.ts
var RECORDS_FORMAT = 1;
var LOCK_IS_HELD = 75;
var LOCK_SCRIPT = `
held=
child=

# lock OWNER TOKEN
lock() {
  mkdir -p "$target/$own/records" "$target/releases" && cd "$target" || return
  [ -s $own/format ] || echo ${RECORDS_FORMAT} >$own/format || return
  self=$(identity_of $$)
  [ ! -f $own/lock ] || rm -f $own/lock
  for holder in $own/lock/* $own/claims/*; do
    [ ! -e "$holder" ] || clear_if_gone "$holder" "$2"
  done
  said=$(claim "$1" "$2" 2>&1) && held=$own/lock/$self
  rm -rf "$own/claims/$self"
  if [ -z "$held" ]; then
    case $said in *'not empty'* | *'File exists'*) cat $own/lock/*/owner 2>/dev/null; return ${LOCK_IS_HELD} ;; esac
    echo "$said"
    return 1
  fi
  pulse busy
  echo "held:$held"
  [ ! -e $own/pending ] || { echo recovered:; restore; }
}

claim() {
  mine=$own/claims/$self/lock/$self
  mkdir -p "$mine" && printf '%s\\n' "$1" >"$mine/owner" && echo "$2" >"$mine/token" && mv "\${mine%/*}" $own/
}

# A holder that still runs is stopped first, so that it cannot come back and act without the lock. That happens when
# it is our own, from a connection that we lost, or when its client has been silent for a minute.
clear_if_gone() {
  if ! is_running "\${1##*/}"; then
    clear_holder "$1"
  elif grep -qsxF -e "$2" "$1/token" || is_abandoned "$1"; then
    stop_process "\${1##*/}"
    # A shell that waits for its next request heeds no gentler signal.
    grep -q busy "$1/pulse" || stop_process "\${1##*/}" KILL
  fi
} 2>/dev/null

# A heartbeat can be stuck behind a slow upload, so rsync's temporary files are a sign of life too.
is_abandoned() {
  [ -e "$1/pulse" ] && ! grep -q busy "$1/pulse" &&
    [ -z "$(find "$1" $own/upload \\( -type d -o -name pulse -o -name '.*' \\) -mmin -1 | head -n 1)" ]
}

clear_holder() {
  [ ! -s "$1/rsync" ] || stop_process "$(cat "$1/rsync")"
  rm -rf "$1"
}

pulse() {
  [ -z "$held" ] || echo "$1" >"$held/pulse"
} 2>/dev/null

# Ends each request, keeping its status.
rest() {
  set -- $?
  pulse idle
  return "$1"
}

unlock() {
  [ -n "$held" ] || return 0
  restore
  recycle $own/incoming
  clear_holder "$held"
  held=
  rmdir $own/lock 2>/dev/null
  # Last, so that a slow nginx cannot keep a cancelled run's lock.
  reload_if_undone
}

# However the client goes, this shell lives long enough to put things right.
trap '' HUP PIPE
trap '[ -z "$child" ] || kill "$child"; stop_watching; exit 1' INT TERM
trap 'trap : INT TERM; unlock </dev/null >/dev/null 2>&1' EXIT
`;

// src/deploy/host/scripts/switch.ts
var NGINX_TEST_FAILED = 71;
var NGINX_RELOAD_FAILED = 72;
var NGINX_TESTED = "nginx-was-tested";
var NGINX_SECONDS = 120;
var WATCH_SECONDS = 2;
var SWITCH_SCRIPT = `
watcher=
undone=
exec 9>&2

# point FOLDER NAME DESTINATION: replaces a symbolic link by one rename.
point() {
  rm -f "$held/$2" && ln -s "$3" "$held/$2" && mv -f "$held/$2" "$1/"
}

start_nginx_command() {
  cd "$home" && exec 9>&- || exit
  # The "exit" keeps a shell between, which the time limit ends even if the command takes no notice.
  set -- sh -c "$nginx $*; exit"
  if has timeout; then exec timeout ${NGINX_SECONDS} "$@"; else exec "$@"; fi
}

# A busy shell does not see its input end. A write to the client's error stream fails once the client has gone.
watch_client() {
  exec >/dev/null 2>&1
  while sleep ${WATCH_SECONDS} 9>&- && is_running "$self"; do printf ' ' >&9 || stop_process "$self"; done
}

stop_watching() {
  [ -z "$watcher" ] || { kill -s KILL "$watcher"; wait "$watcher"; }
  watcher=
} 2>/dev/null

run_nginx() {
  watch_client &
  watcher=$!
  interruptibly start_nginx_command "$@"
  set -- $?
  stop_watching
  return "$1"
}

# activate RELEASE SOURCE INCLUDES: SOURCE is the folder of a new release, or "-". With INCLUDES, nginx reloads.
activate() {
  includes=$3
  switch_to "$1" "$2" && load_includes && return
  set -- $?
  restore >/dev/null 2>&1
  return "$1"
}

switch_to() {
  find_live
  echo "\${live:--} $1 $2" >$own/pending || return
  sync $own/pending 2>/dev/null
  if [ "$2" != - ]; then
    mv "$own/$2" "releases/$1" && rm -rf $own/upload || return
  fi
  [ "$live" != "$1" ] || return 0
  [ -z "$live" ] || point $own previous "../releases/$live" || return
  point . current "releases/$1"
}

load_includes() {
  [ -n "$includes" ] || return 0
  run_nginx -t || return ${NGINX_TEST_FAILED}
  echo ${NGINX_TESTED}
  echo unknown >$own/loaded || return
  run_nginx -s reload || return ${NGINX_RELOAD_FAILED}
}

confirm() {
  [ -z "$includes" ] || echo "$includes" >$own/loaded
  rm -f $own/pending
}

restore() {
  [ -e $own/pending ] || return 0
  read -r old new source <$own/pending
  find_live
  if [ -n "$new" ] && [ "$old" != "$new" ]; then
    [ "$live" != "$new" ] || switch_back || return
    [ "$source" = - ] || set_aside
  fi
  undone=yes
  rm -f $own/pending
}

# nginx may have loaded the includes of a switch that was undone.
reload_if_undone() {
  if [ -n "$undone" ] && [ -n "$nginx" ] && grep -qsx unknown $own/loaded; then run_nginx -s reload; fi
  undone=
}

switch_back() {
  if [ "$old" = - ]; then rm -f current; else point . current "releases/$old"; fi || return
  point $own previous "../releases/$new"
  return 0
}

# A release that failed is no place to roll back to. It is kept to be looked at, and to spare a second upload.
set_aside() {
  [ -d "releases/$new" ] && rm -rf $own/rejected && mv "releases/$new" $own/rejected && point $own previous rejected
}
`;

// src/deploy/host/host.ts
var PARTING_SECONDS = 5;
var HOST_SCRIPT = [INSPECT_SCRIPT, IDENTITY_SCRIPT, ASSEMBLE_SCRIPT, SWITCH_SCRIPT, LOCK_SCRIPT].join("");
var Host = class _Host {
  link;
  target;
  #shell;
  #closed;
  /** The lock's folder on the host, while we may hold it. */
  lock;
  constructor(link, target, shell) {
    this.link = link;
    this.target = target;
    this.#shell = shell;
  }
  static async open(link, target, signal) {
    const definitions = `target=${quote(target.path)} wrapper=${WRAPPER}
${HOST_SCRIPT.replace(/^\s*#.*\n/gm, "")}`;
    try {
      return new _Host(link, target, await Shell.start(link, definitions, signal));
    } catch (error) {
      link.close();
      throw error;
    }
  }
  get greeting() {
    return this.#shell.greeting;
  }
  /** Runs a script whose failure the caller will judge. */
  attempt(script) {
    return this.#shell.run(`pulse busy
${script}
rest`);
  }
  /** Runs a script that must succeed; `doing` completes "Could not …". */
  async run(doing, script) {
    const { status, output } = await this.attempt(script);
    if (status !== 0) throw hostFailure(doing, output.toString(), this.target.path);
    return output.toString();
  }
  /** The output of a command, without final line ends. Nothing is transferred when it is the `expected` text. */
  read(expected, ...command) {
    return this.#readUnless(expected.trimEnd(), "cat", command);
  }
  /** As `read`, for a command that prints its lines in any order. */
  list(expected, ...command) {
    return this.#readUnless(expected.toSorted().join("\n"), "sort", command);
  }
  async #readUnless(known, filter, command) {
    const { output } = await this.attempt(call("interruptibly unless_known", sha256(`${known}
`), filter, ...command));
    const encoding = output.toString("ascii", 0, 1);
    if (encoding === "=") return known;
    if (encoding === "z") return gunzipSync(output.subarray(1)).toString();
    if (encoding === "t") return output.toString("utf8", 1);
    throw hostFailure("read the files", output.toString(), this.target.path);
  }
  /** Ends the shell, which undoes an unconfirmed switch and unlocks as it goes. */
  close() {
    this.#closed ??= this.#part().finally(() => this.link.close());
    return this.#closed;
  }
  async #part() {
    const { process, isBusy } = this.#shell;
    process.input.end();
    if (!this.lock && !isBusy) return this.#shell.abandon();
    if (this.lock && isBusy) this.#interrupt(this.lock);
    await within(PARTING_SECONDS, process.ended, () => new Error("The shell is slow to end.")).catch(ignore);
    this.#shell.abandon();
  }
  /** A busy shell does not read its input, so a second one sends it a signal. */
  #interrupt(lock) {
    const holder = lock.slice(lock.lastIndexOf("/") + 1);
    this.link.startShell().input.end(`${IDENTITY_SCRIPT}
${call("stop_process", holder)}
`);
  }
};

// src/deploy/host/local-link.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, Socket } from "node:net";
function localLink() {
  const releases = [];
  return {
    startShell() {
      const shell = spawn("/bin/sh", [], { detached: true });
      const errors = tailOf(shell.stderr);
      shell.stdin.on("error", ignore);
      releases.push(() => {
        shell.stdin.end();
        for (const handle of [shell.stdout, shell.stderr]) if (handle instanceof Socket) handle.unref();
        shell.unref();
      });
      return { input: shell.stdin, output: shell.stdout, ended: once(shell, "exit").then(errors, messageOf) };
    },
    async dial(host, port) {
      const socket = connect(port, host);
      releases.push(() => socket.destroy());
      await once(socket, "connect");
      return socket;
    },
    isOpen: () => true,
    bytesSent: () => 0,
    close() {
      for (const release of releases.splice(0)) release();
    }
  };
}

// src/deploy/connection.ts
var RETRY_MILLISECONDS = [500, 2e3];
var Connection = class {
  target;
  #options;
  #links = [];
  #connect;
  #host;
  constructor(options) {
    this.target = parseTarget(options);
    this.#options = options;
  }
  get bytesSent() {
    return this.#links.reduce((sum, link) => sum + link.bytesSent(), 0);
  }
  /** Runs `work`, and again on a new connection if this one fails. Cancelling closes the connection under it. */
  async use(work) {
    const { signal, onProgress } = this.#options;
    const cancel = () => void this.close();
    signal?.addEventListener("abort", cancel);
    try {
      for (const delay of RETRY_MILLISECONDS) {
        try {
          return await work(await this.#open());
        } catch (error) {
          if (!(error instanceof ConnectionError) || signal?.aborted) throw error;
          await this.#drop();
          onProgress?.({ task: `Trying again: ${error.message}` });
          await sleep(delay, void 0, { signal });
        }
      }
      return await work(await this.#open());
    } catch (error) {
      if (signal?.aborted || error instanceof ConnectionError) await this.#drop();
      throw signal?.aborted ? failure("The run was cancelled. The host still serves a whole release.") : error;
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
  }
  async close() {
    await this.#host?.close();
  }
  async #drop() {
    await this.close();
    this.#host = void 0;
  }
  async #open() {
    const { signal } = this.#options;
    signal?.throwIfAborted();
    if (this.#host?.link.isOpen()) return this.#host;
    this.#connect ??= await this.#connector();
    const link = await this.#connect();
    this.#links.push(link);
    this.#host = await Host.open(link, this.target, signal);
    return this.#host;
  }
  async #connector() {
    const { remote } = this.target;
    if (!remote) return async () => localLink();
    const { sshConnector } = await import("./src-deploy-ssh-ssh-link.js");
    return sshConnector(remote, this.#options);
  }
};

// src/deploy/lost-urls.ts
var NAMED_IN_A_GROUP = 8;
var RETIRE = "in content/_redirects.yaml: a redirect if something replaces it, or status 410 if it is gone for good.";
function findLostUrls(live, next) {
  const answers = answerer(next);
  const lost = urlsOf(live).filter((url) => matters(url) && !answers(url.key));
  if (lost.length === 0) return { lostUrls: [], problems: [] };
  const findMoved = movedEntryFinder(live, next);
  const entries = lost.filter(({ kind, source }) => kind === "page" && source);
  const lists = lost.filter(({ kind, source }) => kind === "file" || kind === "page" && !source);
  const redirectsBySource = /* @__PURE__ */ new Map();
  for (const url of lost.filter(({ kind }) => kind === "redirect")) {
    const group = redirectsBySource.get(url.source) ?? [];
    group.push(url);
    redirectsBySource.set(url.source, group);
  }
  return {
    lostUrls: lost.map(({ key }) => key).sort(),
    problems: [
      ...entries.map((url) => lostEntry(url, findMoved(url))),
      ...[...redirectsBySource].map(([source, urls]) => lostRedirects(urls, source)),
      ...lists.length > 0 ? [lostLists(lists)] : []
    ]
  };
}
function urlsOf({ urls }) {
  return Object.entries(urls).map(([key, record]) => ({ ...record, key }));
}
function matters({ kind, key }) {
  return kind === "page" || kind === "redirect" || kind === "file" && /(?:\/|\.html?)$/.test(key);
}
function answerer(next) {
  const bare = (key) => foldCase(key.replace(/^[^?]*/, pathKey));
  const rules = urlsOf(next).filter(({ kind }) => kind === "redirect" || kind === "gone");
  const exact = new Set(rules.map(({ key }) => bare(key)));
  const prefixes = rules.filter(({ key }) => key.endsWith("*")).map(({ key }) => key.slice(0, -1));
  const hasFile = (path) => ["", "index.html", "/index.html"].some((end) => Object.hasOwn(next.files, `public${path}${end}`));
  return (key) => {
    if (Object.hasOwn(next.urls, key) || Object.hasOwn(next.urls, `${key}/`) || hasFile(key)) return true;
    const [path = key] = key.split("?");
    return exact.has(bare(key)) || exact.has(bare(path)) || prefixes.some((start) => `${path}/`.startsWith(start));
  };
}
function movedEntryFinder(live, next) {
  const pages = urlsOf(next).filter(({ kind, source }) => kind === "page" && source);
  const bySource = new Map(pages.map((page) => [page.source, page]));
  const newPages = pages.filter(({ key, identity }) => identity && live.urls[key]?.kind !== "page");
  const byIdentity = new Map(newPages.map((page) => [page.identity, page]));
  return ({ source, identity }) => bySource.get(source) ?? byIdentity.get(identity);
}
function lostEntry({ key, source }, moved) {
  if (!moved) {
    const message = `${key} would now be a 404: it came from ${source}, which is no longer published.`;
    return { severity: "warning", message, hint: `Give it a rule ${RETIRE}` };
  }
  const value = /^[\p{L}\p{N}/_.~-]+$/u.test(key) ? key : JSON.stringify(key);
  return {
    severity: "warning",
    file: moved.source,
    message: `${key} would now be a 404: the entry moved to ${moved.key}.`,
    hint: `Add this to its front matter: redirect_from: [${value}]`
  };
}
function lostRedirects(urls, source) {
  const what = urls.length === 1 ? "A redirect" : `${urls.length} redirects`;
  return {
    severity: "warning",
    message: `${what}${source ? ` from ${source}` : ""} would now be a 404: ${nameSome(urls)}.`,
    hint: `Put back what was removed, or give each a rule ${RETIRE}`
  };
}
function lostLists(urls) {
  const what = urls.length === 1 ? "A list page or feed" : `${urls.length} list pages and feeds`;
  const sorted = urls.toSorted((a, b) => a.key.length - b.key.length);
  return {
    severity: "warning",
    message: `${what} would now be a 404: ${nameSome(sorted)}.`,
    hint: `Give each a rule ${RETIRE} A source that ends in * covers all below it.`
  };
}
function nameSome(urls) {
  const names = urls.slice(0, NAMED_IN_A_GROUP).map(({ key }) => key);
  return `${names.join(", ")}${urls.length > names.length ? ` and ${urls.length - names.length} more` : ""}`;
}

// src/deploy/changes.ts
function hashesOf(manifest) {
  return new Map(Object.entries(manifest?.files ?? {}).map(([name, { hash }]) => [name, hash]));
}
function diffFiles(before, after) {
  const names = [...after.keys()];
  return {
    added: names.filter((name) => !before.has(name)).sort(),
    changed: names.filter((name) => before.has(name) && before.get(name) !== after.get(name)).sort(),
    removed: [...before.keys()].filter((name) => !after.has(name)).sort()
  };
}
function isEmpty({ added, changed, removed }) {
  return added.length + changed.length + removed.length === 0;
}
function hasSameFiles(live, next) {
  return live?.id === next.id && isEmpty(diffFiles(hashesOf(live), hashesOf(next)));
}
function compare(live, next, present = hashesOf(live)) {
  const changes = diffFiles(present, hashesOf(next));
  const written = /* @__PURE__ */ new Set([...changes.added, ...changes.changed]);
  const keysWhere = (test) => Object.entries(next.urls).flatMap(([key, record]) => test(key, record) ? [key] : []).sort();
  const isRule = ({ kind }) => kind === "redirect" || kind === "gone";
  return {
    changes,
    changedPages: keysWhere(
      (path, { kind }) => kind === "page" && (written.has(`public${path}index.html`) || written.has(`public${path}`))
    ),
    changedRedirects: keysWhere(
      (key, record) => isRule(record) && (live?.urls[key]?.kind !== record.kind || live.urls[key].to !== record.to)
    ),
    ...live ? findLostUrls(live, next) : { lostUrls: [], problems: [] }
  };
}

// src/deploy/history.ts
var RECORD_FORMAT = 1;
var REMEMBERED_ANCESTORS = 20;
var RELEASE_ID = /^(\d{4})(\d\d)(\d\d)-(\d\d)(\d\d)(\d\d)-[0-9a-f]{8}$/;
function isReleaseId(name) {
  return RELEASE_ID.test(name) && !Number.isNaN(timeOf(name).getTime());
}
function timeOf(id) {
  return new Date(id.replace(RELEASE_ID, "$1-$2-$3T$4:$5:$6Z"));
}
function nextReleaseId({ releases, records }, digest, now) {
  const time = Math.max(now, ...[...releases, ...records.keys()].map((id) => timeOf(id).getTime() + 1e3));
  const stamp = new Date(time).toISOString().slice(0, 19).replace(/[-:]/g, "").replace("T", "-");
  return `${stamp}-${digest.slice(0, 8)}`;
}
function previousRelease({ releases, records, live }) {
  if (!live) return releases.at(-1);
  const replaced = records.get(live)?.previous ?? live;
  return releases.findLast((id) => id < live && id <= replaced);
}
function releasesToPrune({ releases, records, live }, keep2) {
  const byWorth = [.../* @__PURE__ */ new Set([...live ? [live] : [], ...releases.toReversed()])];
  return [...byWorth.slice(keep2 - 1), ...[...records.keys()].filter((id) => !releases.includes(id))];
}
function descendsFrom({ ancestors = [] }, { commit = "" }) {
  return ancestors.includes(commit);
}
function isOlder(revision = {}, other = {}) {
  if (revision.commit === other.commit || descendsFrom(revision, other)) return false;
  if (descendsFrom(other, revision)) return true;
  return (revision.committedAt ?? Number.POSITIVE_INFINITY) < (other.committedAt ?? 0);
}
function succeeding(revision = {}, live = {}) {
  if (revision.commit !== live.commit && !descendsFrom(revision, live)) return revision;
  const ancestors = /* @__PURE__ */ new Set([...revision.ancestors ?? [], ...live.ancestors ?? []]);
  return { ...revision, ancestors: [...ancestors].slice(0, REMEMBERED_ANCESTORS) };
}
function serializeRecord(record) {
  return JSON.stringify({ format: RECORD_FORMAT, ...record });
}
function parseRecord(line) {
  const [id = ""] = line.split(":", 1);
  if (!isReleaseId(id)) return [];
  try {
    const { commit, committedAt, ancestors, previous } = JSON.parse(line.slice(id.length + 1));
    return [[id, { commit, committedAt, ancestors: Array.isArray(ancestors) ? ancestors : void 0, previous }]];
  } catch {
    return [[id, {}]];
  }
}

// src/deploy/host/lock.ts
import { setTimeout as sleep2 } from "node:timers/promises";

// src/deploy/manifest.ts
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var COPY_NAME = "live-manifest.json";
function parseManifest(text, release) {
  const value = parseJson(text);
  if (!isMap(value)) return void 0;
  if (typeof value.format === "number" && value.format > MANIFEST_FORMAT) {
    throw failure(
      `The release ${release} was made by a newer site-action (manifest format ${value.format}).`,
      "Update site-action here. Nothing was changed."
    );
  }
  return isManifest(value) ? value : void 0;
}
function includesKey({ files }) {
  const includes = Object.keys(files).filter((name) => name.startsWith("nginx/"));
  return `v1-${fingerprint(includes.sort().map((name) => [name, files[name]?.hash]))}`;
}
function readManifestCopy({ cacheFolder }) {
  try {
    return cacheFolder ? readFileSync(join(cacheFolder, COPY_NAME), "utf8") : "";
  } catch {
    return "";
  }
}
function writeManifestCopy({ cacheFolder }, text) {
  if (!cacheFolder) return;
  try {
    mkdirSync(cacheFolder, { recursive: true });
    writeFileSync(join(cacheFolder, COPY_NAME), text);
  } catch {
  }
}
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
function isManifest(value) {
  if (!isMap(value) || value.format !== MANIFEST_FORMAT) return false;
  const { id, nginxId, baseUrl, files, urls } = value;
  const isFile = ([name, file]) => isBuildFileName(name) && isMap(file) && typeof file.hash === "string" && typeof file.size === "number";
  return [id, nginxId, baseUrl].every((field) => typeof field === "string") && isMap(files) && Object.entries(files).every(isFile) && isMap(urls) && Object.values(urls).every(isMap);
}

// src/deploy/host/state.ts
var OWN_FOLDER = ".site-action";
async function readState(host, known) {
  const [survey, manifestText] = await Promise.all([
    host.run("read the folder", "survey"),
    host.read(known.manifestText, "live_manifest")
  ]);
  const lines = survey.split("\n");
  const values = (key) => lines.filter((line) => line.startsWith(key)).map((line) => line.slice(key.length));
  const [folders, files, links] = [values("folder:"), values("file:"), values("link:")];
  const releases = folders.flatMap((name) => releaseAt(name) ?? []).sort();
  refuseForeign(host.target.path, { folders, files, links });
  if (Number(values(`${OWN_FOLDER}/format:`)[0]) > RECORDS_FORMAT) {
    throw failure(`${host.target.path} is managed by a newer site-action.`, "Update site-action here.");
  }
  const [live] = values("live:").filter((id) => releases.includes(id));
  const isKnown = known.manifest && manifestText === known.manifestText;
  return {
    releases,
    records: new Map(values(`${OWN_FOLDER}/records/`).flatMap(parseRecord)),
    live,
    manifest: live ? isKnown ? known.manifest : parseManifest(manifestText, live) : void 0,
    manifestText,
    loadedIncludes: values(`${OWN_FOLDER}/loaded:`)[0],
    isUnsettled: files.includes(`${OWN_FOLDER}/pending`) || values(`folder:${OWN_FOLDER}/lock/`).length > 0,
    hasRejected: folders.includes(`${OWN_FOLDER}/rejected`),
    hasUpload: folders.includes(`${OWN_FOLDER}/upload`),
    hasRsync: lines.includes("rsync:"),
    hasWrapper: lines.includes("wrapper:"),
    freeBytes: freeBytesOf(values("disk:")[0] ?? "")
  };
}
function releaseAt(name) {
  const [folder, id = ""] = name.split("/");
  return folder === "releases" && isReleaseId(id) ? id : void 0;
}
function freeBytesOf(dfLine) {
  const [, size, free] = /\s(\d+)\s+\d+\s+(-?\d+)\s+\d+%/.exec(dfLine) ?? [];
  return Number(size) > 0 ? Math.max(0, Number(free)) * 1024 : void 0;
}
function refuseForeign(path, { folders, files, links }) {
  const strangers = [
    ...folders.filter((name) => ![OWN_FOLDER, "releases", "lost+found"].includes(name) && !releaseAt(name)),
    ...files,
    ...links.filter((name) => name !== "current" || !folders.some(releaseAt))
  ];
  const isInTheWay = (name) => name === "releases" || name === "current" && !links.includes(name);
  const foreign = folders.includes(OWN_FOLDER) ? strangers.filter(isInTheWay) : strangers;
  if (foreign.length === 0) return;
  throw failure(
    `${path} holds files that site-action did not put there: ${foreign.slice(0, 3).join(", ")}.`,
    "Deploy to a new or empty folder, and point nginx at that. Someone else's files are never changed, even with `force`."
  );
}

// src/deploy/host/lock.ts
var WAIT_MINUTES = 10;
var HEARTBEAT_MILLISECONDS = 1e4;
async function withLock(run, work) {
  const { host } = run;
  const recovered = await run.step("lock", "Taking the lock", () => acquire(run));
  const heartbeat = setInterval(() => host.attempt(":").catch(ignore), HEARTBEAT_MILLISECONDS);
  try {
    return await work(recovered);
  } finally {
    clearInterval(heartbeat);
    await host.attempt("unlock").then(() => {
      host.lock = void 0;
    }, ignore);
  }
}
async function acquire(run) {
  const { host, options } = run;
  const start = Date.now();
  const owner = `${options.owner.replace(/\s+/g, " ")} (since ${new Date(start).toISOString()})`;
  for (let tries = 0; ; tries++) {
    const locking = host.attempt(`nginx=${quote(run.nginxCommand ?? "")}
${call("lock", owner, run.token)}`);
    const reading = readState(host, run.state);
    reading.catch(ignore);
    const { status, output } = await locking;
    const said = output.toString();
    host.lock = /^held:(.+)$/m.exec(said)?.[1];
    if (status !== 0 && status !== LOCK_IS_HELD) throw hostFailure("take the lock", said, host.target.path);
    run.state = await reading;
    if (status === 0) return /^recovered:$/m.test(said);
    const holder = said.trim() || "another run";
    if (Date.now() - start > WAIT_MINUTES * 6e4) {
      throw failure(
        `${host.target.path} is still locked after ${WAIT_MINUTES} minutes, by ${holder}.`,
        "That run is alive. Let it finish, or cancel it, and try again."
      );
    }
    options.onProgress?.({ task: `Waiting for the lock held by ${holder}` });
    await sleep2(Math.min(100 * 2 ** tries, 1e3), void 0, { signal: options.signal });
  }
}

// src/deploy/release/activate.ts
import { setTimeout as sleep4 } from "node:timers/promises";

// src/deploy/health/check.ts
import { setTimeout as sleep3 } from "node:timers/promises";

// src/deploy/health/request.ts
import { once as once2 } from "node:events";
import { request } from "node:http";
import { isIP } from "node:net";
import { connect as connectTls } from "node:tls";
var REQUEST_SECONDS = 6;
var BODY_LIMIT = 8192;
var NO_SUCH_COMMAND = 127;
async function requestFromHost(host, url, signal) {
  const name = url.hostname.replace(/^\[|\]$/g, "");
  const isSecure = url.protocol === "https:";
  const inTime = (work) => within(REQUEST_SECONDS, work, () => new Error("timed out"), signal);
  const socket = await inTime(host.link.dial(name, Number(url.port) || (isSecure ? 443 : 80)));
  if (!socket) return fetchByCommand(host, url);
  const stream = isSecure ? connectTls({ socket, host: name, servername: isIP(name) ? void 0 : name }) : socket;
  try {
    return await inTime(get(stream.on("error", ignore), url));
  } finally {
    stream.destroy();
    socket.destroy();
  }
}
async function get(stream, url) {
  const headers = { host: url.host, "user-agent": "site-action", connection: "close" };
  const sent = request({ createConnection: () => stream, path: url.pathname + url.search, headers }).on(
    "error",
    ignore
  );
  const [response] = await once2(sent.end(), "response");
  let body = "";
  for await (const chunk of response) {
    body += chunk;
    if (body.length > BODY_LIMIT) break;
  }
  return { status: response.statusCode ?? 0, header: (name) => response.headers[name.toLowerCase()]?.toString(), body };
}
async function fetchByCommand(host, url) {
  const { status, output } = await host.attempt(call("fetch", url.href));
  if (status === NO_SUCH_COMMAND) {
    throw failure(
      "The health check cannot run: the key may not forward ports, and the host has neither curl nor wget.",
      "Install curl on the host. The switch was undone."
    );
  }
  const [, code, head = "", body = ""] = /^ *HTTP\/[\d.]+ (\d{3}).*\r?\n((?: *[\w-]+:.*\r?\n)*)([\s\S]*)/m.exec(output.toString()) ?? [];
  if (!code) throw new Error(excerpt(output.toString()) || "no answer");
  return { status: Number(code), header: (name) => new RegExp(`^ *${name}: *(.*)`, "im").exec(head)?.[1], body };
}

// src/deploy/health/check.ts
var PATIENCE_MILLISECONDS = 1e4;
function parseHealthUrl(text) {
  const url = URL.canParse(text) ? new URL(text) : void 0;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  throw failure(
    "`health-url` must be an http or https address without a password.",
    "Give the site as the host itself reaches it, such as http://127.0.0.1:8080/."
  );
}
async function checkHealth(run, healthUrl, manifest) {
  const url = parseHealthUrl(healthUrl);
  const deadline = Date.now() + PATIENCE_MILLISECONDS + 2 * (run.timings.switch ?? 0);
  for (let tries = 0; ; tries++) {
    const fault = await findFault(run, url, manifest).catch((error) => {
      if (error instanceof ProblemError) throw error;
      return `${url.origin} gave no answer (${messageOf(error)})`;
    });
    if (!fault) return;
    if (!run.host.link.isOpen()) throw connectionLost();
    if (Date.now() > deadline) {
      throw failure(
        `The health check failed: ${fault}. ${run.state.live ? `The previous release, ${run.state.live}, was restored.` : "The release was taken back."}`,
        "`health-url` is requested from the host. It must reach the server block whose root is this target's current/public, with no cache (open_file_cache) between."
      );
    }
    await sleep3(Math.min(50 * 2 ** tries, 500), void 0, { signal: run.options.signal });
  }
}
async function findFault(run, page, manifest) {
  const ask = (url) => requestFromHost(run.host, url, run.options.signal);
  const [idFaults, { status }] = await Promise.all([
    Promise.all(idUrls(page, manifest).map(async (url) => idFault(run, url, await ask(url), manifest))),
    ask(page)
  ]);
  if (idFaults.every(Boolean)) return idFaults[0];
  return status >= (page.pathname === "/" ? 500 : 400) ? `${page.href} answered ${status}` : void 0;
}
function idUrls(page, { baseUrl }) {
  const basePath = URL.canParse(baseUrl) ? new URL(baseUrl).pathname.replace(/\/+$/, "") : "";
  return [.../* @__PURE__ */ new Set([basePath, ""])].map((base) => new URL(`${page.origin}${base}${BUILD_ID_PATH}`));
}
function idFault(run, url, answer, { id, nginxId }) {
  if (answer.status !== 200) return `${url.href} answered ${answer.status}`;
  if (answer.body.trim() !== id) return `${url.origin} does not serve this release`;
  const isLoaded = !run.nginxCommand || answer.header(NGINX_ID_HEADER)?.trim() === nginxId;
  return isLoaded ? void 0 : "nginx serves the new files, but has not loaded this release's includes";
}

// src/deploy/release/activate.ts
var RELOAD_MILLISECONDS = 200;
function needsReload({ state }, manifest) {
  const key = includesKey(manifest);
  return state.loadedIncludes !== key || !state.manifest || includesKey(state.manifest) !== key;
}
async function activate(run, { release, manifest, fresh, force }) {
  const { host } = run;
  const { healthUrl } = run.options;
  const reloads = Boolean(run.nginxCommand) && (force || needsReload(run, manifest));
  const steps = [
    ...fresh ? [call("record", release, ...fresh.record)] : [],
    call("activate", release, fresh?.folder ?? "-", reloads ? includesKey(manifest) : ""),
    // With no health check to wait for, the host finishes even if we are gone.
    ...healthUrl ? [] : ["confirm"]
  ];
  const { status, output } = await run.step("switch", "Switching", () => host.attempt(steps.join(" && ")));
  const said = output.toString().split(NGINX_TESTED).at(-1) ?? "";
  if (status === NGINX_TEST_FAILED) throw nginxFailure("test", said);
  if (status === NGINX_RELOAD_FAILED) throw nginxFailure("reload", said);
  if (status !== 0) throw hostFailure("switch the release", said, host.target.path);
  if (healthUrl) {
    await run.step("health", "Checking health", () => checkHealth(run, healthUrl, manifest));
    await host.run("confirm the release", "confirm");
  }
  noteUnmanagedNginx(run, manifest);
  await Promise.all([fresh && prune(run, fresh.prune), reloads && sleep4(RELOAD_MILLISECONDS)]);
}
async function prune(run, releases) {
  const { status, output } = await run.step("prune", "Pruning", () => run.host.attempt(call("prune", ...releases)));
  if (status === 0) return;
  run.problems.push({
    severity: "warning",
    message: `The new release is live, but old ones could not be removed: ${excerpt(output.toString())}`,
    hint: "Remove .site-action/trash in the target by hand."
  });
}
function noteUnmanagedNginx({ nginxCommand, options, state, host, problems }, manifest) {
  if (nginxCommand || options.nginxCommand?.trim()) return;
  if (state.manifest && includesKey(state.manifest) === includesKey(manifest)) return;
  problems.push({
    severity: host.target.remote ? "warning" : "notice",
    message: `nginx was not tested or reloaded, as ${WRAPPER} is not installed. New redirects and headers need a reload.`,
    hint: "Run the set-up script on the host, or set `nginx-command`; `none` says that this is intended."
  });
}

// src/deploy/release/listings.ts
async function listHashes(host, folder, expected) {
  const lines = [...expected].map(([name, { hash }]) => `${hash}  ./${name}`);
  const listing = await host.list(lines, "list_hashes", folder);
  const plain = listing.replace(/^\\(.*)$/gm, (_line, rest) => rest.replace(/\\(.)/g, unescapeMark));
  return parse(plain);
}
async function listSizes(host, folder, expected) {
  const lines = [...expected].map(([name, { size }]) => `${size} ./${name}`);
  return parse(await host.list(lines, "list_sizes", folder));
}
function unconfirmed(expected, listing, field) {
  return [...expected].filter(([name, file]) => listing.get(name) !== String(file[field])).map(([name]) => name);
}
function unescapeMark(_escape, mark) {
  return mark === "n" ? "\n" : mark === "r" ? "\r" : mark;
}
function parse(listing) {
  const entries = listing.split(/\n(?=[0-9a-f]+ +\.\/)/).map((line) => /^([0-9a-f]+) +\.\/(.*)$/s.exec(line) ?? []);
  return new Map(entries.flatMap(([, value, name]) => value && name ? [[name, value]] : []));
}

// src/deploy/release/plan.ts
import { posix } from "node:path";
var BLOCK_BYTES = 4096;
var WORTH_COPYING_BYTES = 32 * 1024;
var SPARE_BYTES = 256 * 1024;
function isHashedAsset(name) {
  return name.startsWith("public/") && HASHED_PATH.test(name.slice("public".length));
}
function planRelease(files, present, live) {
  const plan = { send: /* @__PURE__ */ new Map(), copy: /* @__PURE__ */ new Map(), carry: /* @__PURE__ */ new Map(), drop: [] };
  const nameByHash = new Map([...present].map(([name, hash]) => [hash, name]));
  for (const [name, file] of files) {
    if (present.get(name) === file.hash) continue;
    const from = nameByHash.get(file.hash);
    if (from && (file.recipe || file.size > WORTH_COPYING_BYTES)) plan.copy.set(name, { ...file, from });
    else plan.send.set(name, file);
    plan.drop.push(name);
  }
  for (const [name, hash] of present) {
    if (files.has(name)) continue;
    const record = live?.files[name];
    if (record?.hash === hash && isHashedAsset(name)) plan.carry.set(name, record);
    else plan.drop.push(name);
  }
  return plan;
}
function bytesNeeded({ send, copy }, files) {
  const folders = new Set([...files.keys()].map(posix.dirname));
  const blocks = [...send.values(), ...copy.values()].reduce((sum, { size }) => sum + Math.ceil(size / BLOCK_BYTES), 0);
  return (blocks + folders.size) * BLOCK_BYTES + SPARE_BYTES;
}

// src/deploy/release/rsync.ts
import { spawn as spawn2 } from "node:child_process";
import { once as once3 } from "node:events";
import { Socket as Socket2 } from "node:net";
var BRIDGE = `/bin/sh -c 'printf "%s\\t" "$@" >&3; echo >&3; exec 4<&0; cat <&4 >&3 & exec cat <&3'`;
var FLAGS = ["--recursive", "--checksum", "--delete", "--compress", "--blocking-io", "--rsh", BRIDGE];
var CUT_OFF = /received SIG|connection unexpectedly closed/;
function missingRsync(where) {
  return failure(`rsync is not installed on ${where}.`, "Install it there: `sudo apt-get install rsync`.");
}
function startReceiver(host, signal) {
  const enter = [
    call("cd", host.target.path.replace(/^(?!\/)/, "./")),
    `identity_of $$ >${quote(`${host.lock}/rsync`)}`,
    `mkdir -p ${OWN_FOLDER}/upload`,
    `cd ${OWN_FOLDER}/upload`
  ];
  const explain = (said) => said ? hostFailure("start the upload", said, host.target.path) : connectionLost();
  return Shell.start(host.link, `umask 022
${IDENTITY_SCRIPT}
${enter.join(" && ")} || exit`, signal, explain);
}
async function rsync(host, receiver, folder, bases, signal) {
  const flags = [...FLAGS, ...bases.map((basis) => `--copy-dest=${basis}`)];
  const sender = spawn2("rsync", [...flags, "./", "host:."], {
    cwd: folder,
    signal,
    stdio: ["ignore", "ignore", "pipe", "pipe"]
  });
  const [, , errorOutput, bridge] = sender.stdio;
  const exited = once3(sender, "exit").catch((error) => {
    throw codeOf(error) === "ENOENT" ? missingRsync("this machine") : error;
  });
  if (!errorOutput || !(bridge instanceof Socket2)) throw new Error(`rsync did not start: ${await exited}`);
  const errors = tailOf(errorOutput);
  const { input, output, ended } = receiver.process;
  bridge.on("error", ignore);
  const joined = readArguments(bridge).then(async (words) => {
    await receiver.become(call("rsync", ...words.slice(1)));
    bridge.pipe(input);
    output.pipe(bridge);
    void ended.then(() => bridge.unpipe(input).resume());
  });
  try {
    const [status] = await Promise.race([exited, joined.then(() => exited)]);
    if (status === 0) return;
    input.end();
    const said = `${await within(2, ended, connectionLost).catch(() => "")}
${errors()}`;
    throw whyFailed(host, said);
  } finally {
    sender.kill();
    bridge.destroy();
  }
}
function whyFailed({ link, target }, said) {
  if (!link.isOpen()) return connectionLost();
  const message = `rsync failed: ${excerpt(said)}`;
  return knownCause(said, target.path) ?? (CUT_OFF.test(said) ? new ConnectionError(message) : failure(message));
}
function readArguments(bridge) {
  return new Promise((resolve) => {
    let received = Buffer.alloc(0);
    const receive = (chunk) => {
      received = Buffer.concat([received, chunk]);
      const end = received.indexOf("\n");
      if (end < 0) return;
      bridge.off("data", receive).pause();
      bridge.unshift(received.subarray(end + 1));
      resolve(received.toString("utf8", 0, end - 1).split("	"));
    };
    bridge.on("data", receive);
  });
}

// src/deploy/release/upload.ts
import { accessSync, constants, mkdtempSync, rmSync, statfsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as join2 } from "node:path";
var MEMORY_FOLDER = "/dev/shm";
var MOST_BYTES_IN_MEMORY = 256e6;
function upload(run, files) {
  return run.host.target.remote ? uploadByRsync(run, files) : writeInPlace(run, files);
}
async function uploadByRsync(run, files) {
  const { host, state, options } = run;
  const receiver = startReceiver(host, options.signal);
  receiver.catch(ignore);
  const bases = [state.live && `../../releases/${state.live}`, state.hasRejected && "../rejected"];
  let staging;
  try {
    staging = mkdtempSync(join2(stagingParent(files), "site-action-upload-"));
    await writeFiles(staging, untilAborted(files, options.signal));
    await rsync(
      host,
      await receiver,
      staging,
      bases.filter((basis) => typeof basis === "string"),
      options.signal
    );
  } catch (error) {
    if (codeOf(error) !== "ENOSPC") throw error;
    throw failure(
      `${staging ?? tmpdir()} on this machine has no room for the files to upload.`,
      "Free some, or set TMPDIR."
    );
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
    receiver.then((shell) => shell.process.input.end(), ignore);
  }
}
function stagingParent(files) {
  if (tmpdir() !== "/tmp") return tmpdir();
  try {
    accessSync(MEMORY_FOLDER, constants.W_OK);
    const { bavail, bsize } = statfsSync(MEMORY_FOLDER);
    const bytes = [...files.values()].reduce((sum, { size }) => sum + size + bsize, 0);
    return bytes < Math.min(MOST_BYTES_IN_MEMORY, bavail * bsize / 2) ? MEMORY_FOLDER : tmpdir();
  } catch {
    return tmpdir();
  }
}
async function writeInPlace(run, files) {
  const { path } = run.host.target;
  const folder = join2(path, OWN_FOLDER, "upload");
  try {
    rmSync(folder, { recursive: true, force: true });
    await writeFiles(folder, untilAborted(files, run.options.signal));
  } catch (error) {
    throw codeOf(error) && knownCause(messageOf(error), path) || error;
  }
  for (const { size } of files.values()) run.bytesCopied += size;
}
function* untilAborted(files, signal) {
  for (const entry of files) {
    signal?.throwIfAborted();
    yield entry;
  }
}

// src/deploy/release/assemble.ts
var ROUNDS = 3;
var FEW_FILES = 50;
async function assemble(run, id, files, present) {
  if (run.host.target.remote && !run.state.hasRsync) throw missingRsync("the host");
  try {
    return await assembleUntilSound(run, id, files, new Map(present));
  } catch (error) {
    const isInterrupted = error instanceof ConnectionError || run.options.signal?.aborted;
    if (!isInterrupted) await run.host.attempt(`rm -rf ${OWN_FOLDER}/upload`).catch(ignore);
    throw error;
  }
}
async function assembleUntilSound(run, id, files, present) {
  const { host, state } = run;
  for (let round = 1; ; round++) {
    const plan = planRelease(files, present, state.manifest);
    checkRoom(run, bytesNeeded(plan, files));
    const base = present.size > 0 ? state.live : void 0;
    const linked = base ? host.attempt(call("link_live", base, ...plan.drop)) : void 0;
    await run.step("upload", "Uploading", () => upload(run, plan.send));
    const faults = await run.step("verify", "Verifying the files", () => verify(run, id, files, plan, base));
    const { wrong, unexpected, filesWritten } = faults;
    if (wrong.length + unexpected.length === 0) {
      return { folder: base ? "incoming" : "upload", carried: [...plan.carry.keys()], filesWritten };
    }
    if (round === ROUNDS) throw unsound(run, faults, `${(await linked)?.output ?? ""}`);
    for (const name of wrong) present.delete(plan.copy.get(name)?.from ?? name);
    for (const name of unexpected) present.set(name, "unknown");
  }
}
function checkRoom({ host, state }, needed) {
  if (state.freeBytes === void 0 || state.hasUpload || needed <= state.freeBytes) return;
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
  throw noRoom(host.target.path, `it needs ${megabytes(needed)} of space, and ${megabytes(state.freeBytes)} is free.`);
}
async function verify({ host }, id, files, plan, base) {
  const written = new Map([...plan.send, ...plan.copy]);
  const whole = new Map([...files, ...plan.carry]);
  const copies = [...plan.copy].map(([name, { from }]) => call("copy_live", base ?? "", from, name));
  const flush = written.size > FEW_FILES ? "flush_all" : "flush_few";
  const [copied, , linked, hashes, sizes] = await Promise.all([
    host.attempt([...copies, ":"].join("\n")),
    host.run("finish the upload", `${call("seal_upload", touchTime(id))} && interruptibly ${flush}`),
    base ? host.attempt("link_upload") : void 0,
    listHashes(host, `${OWN_FOLDER}/upload`, written),
    base ? listSizes(host, `${OWN_FOLDER}/incoming`, whole) : void 0
  ]);
  return {
    wrong: [.../* @__PURE__ */ new Set([...unconfirmed(written, hashes, "hash"), ...sizes ? unconfirmed(whole, sizes, "size") : []])],
    unexpected: [...(sizes ?? hashes).keys()].filter((name) => !whole.has(name)),
    filesWritten: hashes.size,
    output: `${copied.output}${linked?.output ?? ""}`
  };
}
function touchTime(id) {
  return id.replace(/^(\d{8})-(\d{4})(\d\d).*/, "$1$2.$3");
}
function unsound({ host }, { wrong, unexpected, output }, linkOutput) {
  const names = [...wrong, ...unexpected].slice(0, 3).join(", ");
  return knownCause(`${linkOutput}
${output}`, host.target.path) ?? failure(
    `After ${ROUNDS} tries, the files on the host still do not match the manifest: ${names}.`,
    "The live site is unchanged. Run again with `force`; if that fails too, check the host's disk."
  );
}

// src/deploy/deploy.ts
var KEEP_RELEASES = 5;
function checkDeployable({ manifest, files }, { keepReleases = KEEP_RELEASES }) {
  if (manifest.entries === 0 || files.size === 0) {
    throw failure(
      "The build has no content: not one post or page is published. It would replace the site with an empty one.",
      "Check `path`, and that content/ holds Markdown files that are not all drafts."
    );
  }
  const stray = [...files.keys()].find((name) => !isBuildFileName(name));
  if (stray !== void 0) throw failure(`The build has a file outside public/ and nginx/: ${JSON.stringify(stray)}.`);
  if (!Number.isInteger(keepReleases) || keepReleases < 1) {
    throw failure(`\`keep-releases\` is ${keepReleases}.`, "It must be a whole number, 1 or more.");
  }
}
async function deploy(run, build, options) {
  const isDone = () => !run.awaited && isNothingToDo(run, build.manifest, options);
  if (options.dryRun || isDone()) {
    run.state = await run.step("compare", "Comparing", () => readState(run.host, run.state));
    if (options.dryRun) return dryRun(run, build.manifest, options);
    if (isDone()) return run.result();
  }
  return withLock(run, () => deployUnderLock(run, build, options));
}
function isNothingToDo(run, manifest, { force, revision }) {
  const { manifest: live, isUnsettled } = run.state;
  if (force || isUnsettled || isOlder(liveRevision(run), revision)) return false;
  return hasSameFiles(live, manifest) && !(run.nginxCommand && needsReload(run, manifest));
}
async function dryRun(run, manifest, options) {
  if (isSuperseded(run, options)) return supersededResult(run, options);
  const comparison = compare(run.state.manifest, manifest, await presentFiles(run, options));
  refuseLostUrls(comparison, options);
  return run.result({ ...comparison, dryRun: true });
}
async function deployUnderLock(run, { manifest, files }, options) {
  const { state } = run;
  if (run.awaited && run.awaited.release === state.live) return run.awaited;
  const present = await presentFiles(run, options);
  const comparison = compare(state.manifest, manifest, present);
  const isUnchanged = hasSameFiles(state.manifest, manifest) && isEmpty(comparison.changes);
  if (state.live && isUnchanged) return keep(run, state.live, manifest, options);
  if (isSuperseded(run, options)) return supersededResult(run, options);
  refuseLostUrls(comparison, options);
  const manifestText = serializeManifest(manifest);
  const manifestFile = outputFile(manifestText);
  const release = nextReleaseId(state, manifestFile.hash, Date.now());
  const whole = new Map(files).set("manifest.json", manifestFile);
  const { folder, carried, filesWritten } = await assemble(run, release, whole, present);
  const revision = succeeding(options.revision, liveRevision(run));
  const record = [serializeRecord({ ...revision, previous: state.live }), ...carried];
  const prune2 = releasesToPrune(state, options.keepReleases ?? KEEP_RELEASES);
  const { baseUrl } = manifest;
  run.awaited = run.result({
    ...comparison,
    release,
    previousRelease: state.live,
    changed: true,
    baseUrl,
    filesWritten
  });
  await activate(run, { release, manifest, fresh: { folder, record, prune: prune2 }, force: options.force });
  run.state = { ...state, live: release, manifest, manifestText: manifestText.trimEnd() };
  return run.awaited;
}
async function keep(run, release, manifest, options) {
  const { force, revision } = options;
  if (run.nginxCommand && (force || needsReload(run, manifest))) await activate(run, { release, manifest, force });
  const live = run.state.records.get(release);
  if (isOlder(live, revision)) {
    const record = serializeRecord({ ...succeeding(revision, live), previous: live?.previous });
    await run.host.run("note the commit", call("record", release, record));
  }
  return run.result();
}
async function presentFiles(run, { force }) {
  const { live, manifest } = run.state;
  if (!live || manifest && !force) return hashesOf(manifest);
  if (!manifest) {
    const message = `The manifest of the live release ${live} is damaged, so lost URLs cannot be found this time.`;
    run.problems.push({ severity: "warning", message });
  }
  const found = await run.step(
    "audit",
    "Checking the host's files",
    () => listHashes(run.host, `releases/${live}`, [])
  );
  const isCarried = (name) => isHashedAsset(name) && manifest !== void 0 && !manifest.files[name];
  return new Map([...found].filter(([name]) => name !== "manifest.json" && !isCarried(name)));
}
function liveRevision({ state }) {
  return state.live ? state.records.get(state.live) : void 0;
}
function isSuperseded(run, { force, revision }) {
  return !force && isOlder(revision, liveRevision(run));
}
function supersededResult(run, { revision, dryRun: dryRun2 = false }) {
  const [ours, theirs] = [revision, liveRevision(run)].map((each) => each?.commit?.slice(0, 7));
  const message = `Commit ${ours} was not deployed: it is older than the live commit ${theirs}.`;
  return run.result({ dryRun: dryRun2, problems: [{ severity: "warning", message, hint: "Use `force` to deploy it anyway." }] });
}
function refuseLostUrls({ problems }, { onLostUrl }) {
  if (onLostUrl !== "fail" || problems.length === 0) return;
  throw new ProblemError([
    ...problems.map((problem) => ({ ...problem, severity: "error" })),
    { severity: "notice", message: "Nothing was deployed, because `on-lost-url` is `fail`." }
  ]);
}

// src/deploy/rollback.ts
async function rollback(run, { release, dryRun: dryRun2 }) {
  run.state = await readState(run.host, run.state);
  const { live: liveAtFirst, releases } = run.state;
  if (releases.length === 0) throw failure(`${run.host.target.path} has no release to roll back to.`);
  if (dryRun2) {
    const [, manifest] = await choose(run, release);
    return run.result({ ...compare(run.state.manifest, manifest), dryRun: dryRun2 });
  }
  return withLock(run, async (recovered) => {
    const { state, awaited } = run;
    if (awaited && awaited.release === state.live) return awaited;
    if (recovered && !release && !awaited && state.live && liveAtFirst && state.live < liveAtFirst) {
      return run.result({ changed: true, previousRelease: liveAtFirst });
    }
    const [id, manifest] = await choose(run, awaited?.release ?? release);
    if (id === state.live) return run.result();
    const facts = { release: id, previousRelease: state.live, changed: true, baseUrl: manifest.baseUrl };
    run.awaited = run.result({ ...compare(state.manifest, manifest), ...facts });
    await activate(run, { release: id, manifest });
    run.state = { ...state, live: id, manifest, manifestText: "" };
    return run.awaited;
  });
}
async function choose(run, named) {
  const { state } = run;
  const known = `The host has: ${state.releases.join(", ")}.`;
  if (named) {
    if (!state.releases.includes(named)) throw failure(`There is no release ${JSON.stringify(named)}.`, known);
    const manifest = await readWholeRelease(run, named);
    if (manifest) return [named, manifest];
    throw failure(`The release ${named} is damaged: its files do not match its manifest.`, known);
  }
  for (let id = previousRelease(state); id; id = previousRelease({ ...state, live: id })) {
    const manifest = await readWholeRelease(run, id);
    if (manifest) return [id, manifest];
    run.problems.push({ severity: "warning", message: `The release ${id} is damaged, and was passed over.` });
  }
  throw failure(
    `There is no earlier release to roll back to from ${state.live}.`,
    `Name one with \`release\`. ${known}`
  );
}
async function readWholeRelease({ host }, id) {
  const [text, sizes] = await Promise.all([
    host.read("", "cat", `releases/${id}/manifest.json`),
    listSizes(host, `releases/${id}`, [])
  ]);
  const manifest = parseManifest(text, id);
  return manifest && unconfirmed(Object.entries(manifest.files), sizes, "size").length === 0 ? manifest : void 0;
}

// src/deploy/run.ts
import { randomUUID } from "node:crypto";
var DEFAULT_NGINX_COMMAND = `sudo -n ${WRAPPER}`;
var Run = class {
  options;
  /** Marks our lock, which lets us take it back from a connection that we lost. */
  token = randomUUID();
  timings = {};
  problems = [];
  host;
  state;
  /** The result of a switch that was asked for; if its release proves live after a lost connection, it stands. */
  awaited;
  /** Bytes that crossed no connection: those written to a local target. */
  bytesCopied = 0;
  constructor(options, host, state) {
    this.options = options;
    this.host = host;
    this.state = state;
  }
  /** Absent when nginx is to be left alone: by choice, or because the default command is not installed. */
  get nginxCommand() {
    const given = this.options.nginxCommand?.trim();
    if (given) return given === "none" ? void 0 : given;
    return this.state.hasWrapper ? DEFAULT_NGINX_COMMAND : void 0;
  }
  async step(name, task, work) {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.({ task });
    const start = performance.now();
    try {
      return await work();
    } finally {
      this.timings[name] = (this.timings[name] ?? 0) + Math.round(performance.now() - start);
    }
  }
  /** A result that says "nothing changed", but for `facts`. */
  result(facts = {}) {
    return {
      release: this.state.live,
      changed: false,
      dryRun: false,
      baseUrl: this.state.manifest?.baseUrl,
      changes: { added: [], changed: [], removed: [] },
      changedPages: [],
      changedRedirects: [],
      lostUrls: [],
      filesWritten: 0,
      bytesSent: 0,
      timings: this.timings,
      problems: [],
      ...facts
    };
  }
};

// src/deploy/session.ts
async function openSession(options) {
  if (options.healthUrl) parseHealthUrl(options.healthUrl);
  const connection = new Connection(options);
  const copy = connection.target.remote ? readManifestCopy(options) : "";
  let state = await connection.use((host) => readState(host, { manifestText: copy })).catch(async (error) => {
    await connection.close();
    throw error;
  });
  let bytesCounted = 0;
  async function perform(work) {
    let kept;
    const [run, result] = await connection.use(async (host) => {
      kept ??= new Run(options, host, state);
      kept.host = host;
      return [kept, await work(kept)];
    });
    state = run.state;
    if (connection.target.remote && state.manifest && state.manifestText !== copy) {
      writeManifestCopy(options, state.manifestText);
    }
    const bytesSent = connection.bytesSent - bytesCounted + run.bytesCopied;
    bytesCounted = connection.bytesSent;
    return { ...result, bytesSent, problems: [...noisyLogin(run.host.greeting), ...run.problems, ...result.problems] };
  }
  return {
    get liveManifest() {
      return state.manifest;
    },
    async deploy(build, releaseOptions) {
      checkDeployable(build, releaseOptions);
      return perform((run) => deploy(run, build, releaseOptions));
    },
    rollback: (rollbackOptions) => perform((run) => rollback(run, rollbackOptions)),
    releases: async () => describeReleases(await connection.use((host) => readState(host, state))),
    close: () => connection.close()
  };
}
function describeReleases({ releases, records, live }) {
  return releases.toReversed().map((id) => ({
    id,
    createdAt: timeOf(id).toISOString(),
    commit: records.get(id)?.commit,
    current: id === live
  }));
}
function noisyLogin(greeting) {
  if (!greeting) return [];
  return [
    {
      severity: "warning",
      message: `The login shell on the host prints text before each command: ${JSON.stringify(greeting.slice(0, 80))}.`,
      hint: "It was skipped, but it breaks plain rsync and scp. Make .bashrc print only in an interactive shell."
    }
  ];
}

export {
  openSession
};
