import {
  build
} from "./src-pipeline-assemble.shared.js";
import "./src-core-build-folder-write-folder.shared.js";
import "./src-core-cache-folder-cache.shared.js";
import "./src-routing-csp.shared.js";
import "./src-content-config-load-config.shared.js";
import "./src-core-package-files.shared.js";
import "./src-routing-redirects-urls.shared.js";
import "./src-core-build-folder-write-files.shared.js";
import "./src-core-build.shared.js";
import "./src-routing-address.shared.js";
import "./src-routing-patterns.shared.js";
import "./src-content-entries-split-front-matter.shared.js";
import "./src-render-markdown-plugins-fresh-import.shared.js";
import "./src-render-markdown-hooks-templates.shared.js";
import "./src-render-markdown-highlight-own-files.shared.js";
import "./src-content-decode-text.shared.js";
import "./src-render-search-stored-index.shared.js";
import "./src-core-markup.shared.js";
import "./src-content-dates.shared.js";
import "./src-content-references.shared.js";
import "./src-core-locales.shared.js";
import "./src-content-terms.shared.js";
import "./src-content-paths.shared.js";
import "./src-core-hash.shared.js";
import "./src-core-urls.shared.js";
import "./src-core-memoize.shared.js";
import "./src-content-limits.shared.js";
import "./src-content-data-file.shared.js";
import "./src-content-outcome.shared.js";
import "./src-core-problems.shared.js";
export {
  build
};
