import {
  HOST_FLAGS,
  RELEASE_FLAGS,
  deployData,
  hostOptions
} from "./src-entry-cli-host-options.shared.js";
import {
  nonEmpty
} from "./src-entry-options-values.shared.js";
import {
  describeRollback
} from "./src-entry-report-describe.shared.js";
import "./src-entry-report-text.shared.js";
import {
  defineCommand
} from "./src-entry-cli-command.shared.js";
import "./src-core-problems.shared.js";

// src/entry/cli/commands/rollback.ts
var command = defineCommand({
  operands: { usage: "", min: 0, max: 0 },
  flags: {
    ...HOST_FLAGS,
    release: { value: "ID", parse: nonEmpty, help: "The release to go to (default: the previous good one)" },
    "dry-run": RELEASE_FLAGS["dry-run"]
  },
  examples: ["rollback --target deploy@pi.example.com:/srv/site", "rollback --target /srv/site --release ID"],
  async run(_operands, flags, context) {
    const { rollback } = await import("./src-pipeline-host.js");
    const result = await rollback(hostOptions(flags, context), { release: flags.release, dryRun: flags["dry-run"] });
    return { lines: describeRollback(result), data: deployData(result), problems: result.problems };
  }
});
export {
  command
};
