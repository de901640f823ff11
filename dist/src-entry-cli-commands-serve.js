import {
  BUILD_FLAGS,
  SITE_OPERAND,
  buildOptions
} from "./src-entry-cli-build-options.shared.js";
import {
  nonEmpty,
  wholeNumber
} from "./src-entry-options-values.shared.js";
import "./src-entry-report-describe.shared.js";
import "./src-entry-report-text.shared.js";
import {
  defineCommand
} from "./src-entry-cli-command.shared.js";
import "./src-core-native-cache-folder.shared.js";
import "./src-core-hash.shared.js";
import "./src-core-problems.shared.js";

// src/entry/cli/commands/serve.ts
var { strict: _strict, ...PREVIEW_FLAGS } = BUILD_FLAGS;
var command = defineCommand({
  operands: SITE_OPERAND,
  flags: {
    port: {
      value: "N",
      parse: wholeNumber(0, 65535),
      help: "The port on loopback (default: 4000, or the next free one)"
    },
    build: { value: "DIR", parse: nonEmpty, help: "Serve this finished build of SITE, and watch nothing" },
    ...PREVIEW_FLAGS
  },
  examples: ["serve", "serve my-blog --port 8000 --drafts"],
  async run([site], flags, context) {
    const { output } = context;
    const { preview } = await import("./src-entry-preview-preview.js");
    let hadProblems = false;
    await preview({
      ...buildOptions(site, { ...flags, strict: false }, context),
      now: flags.now,
      port: flags.port,
      build: flags.build,
      signal: context.signal,
      onReady: (url) => output.print([`Serving ${url} (Ctrl+C stops it)`], { url }),
      onProblems(problems) {
        if (problems.length > 0) void output.problems(problems);
        else if (hadProblems) output.print(["No problems now."], {});
        hadProblems = problems.length > 0;
      }
    });
    return { lines: [], data: {} };
  }
});
export {
  command
};
