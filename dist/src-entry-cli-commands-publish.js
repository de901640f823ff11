import {
  HOST_FLAGS,
  RELEASE_FLAGS,
  deployData,
  hostOptions,
  releaseOptions
} from "./src-entry-cli-host-options.shared.js";
import {
  readRevision
} from "./src-deploy-revision.shared.js";
import "./src-core-run-program.shared.js";
import {
  BUILD_FLAGS,
  SITE_OPERAND,
  buildData,
  buildOptions
} from "./src-entry-cli-build-options.shared.js";
import {
  nonEmpty
} from "./src-entry-options-values.shared.js";
import {
  describeContents,
  describeDeploy,
  describeSchedule
} from "./src-entry-report-describe.shared.js";
import "./src-entry-report-text.shared.js";
import {
  defineCommand
} from "./src-entry-cli-command.shared.js";
import "./src-core-native-cache-folder.shared.js";
import "./src-core-hash.shared.js";
import "./src-core-problems.shared.js";

// src/entry/cli/commands/publish.ts
import { resolve } from "node:path";
var command = defineCommand({
  operands: SITE_OPERAND,
  flags: {
    ...HOST_FLAGS,
    ...RELEASE_FLAGS,
    out: { value: "DIR", parse: nonEmpty, help: "Also write a build folder" },
    ...BUILD_FLAGS
  },
  examples: [
    "publish --target deploy@pi.example.com:/srv/site",
    "publish my-blog --target deploy@pi.example.com:/srv/site --ssh-key deploy-key --dry-run"
  ],
  async run([site], flags, context) {
    const options = { ...buildOptions(site, flags, context), out: flags.out && resolve(flags.out) };
    const host = { ...hostOptions(flags, context), cacheFolder: options.cache };
    const [revision, { publish }] = await Promise.all([
      readRevision(options.site),
      import("./src-pipeline-publish.js")
    ]);
    const { build, deploy } = await publish(options, host, { ...releaseOptions(flags), revision });
    return {
      lines: [
        `Built ${describeContents(build.manifest)}.`,
        ...describeDeploy(deploy),
        ...describeSchedule(build.manifest)
      ],
      data: {
        ...deployData(deploy),
        ...buildData(build, options.out),
        timings: { ...build.timings, ...deploy.timings }
      },
      problems: [...build.problems, ...deploy.problems]
    };
  }
});
export {
  command
};
