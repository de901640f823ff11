import {
  build
} from "./src-nginx-contact.shared.js";
import "./src-output-write-folder.shared.js";
import "./src-assets-media-encode.shared.js";
import "./src-nginx-csp.shared.js";
import "./src-cache-memory-cache.shared.js";
import "./src-core-package-files.shared.js";
import "./src-redirects-urls.shared.js";
import "./src-core-write-files.shared.js";
import "./src-core-build.shared.js";
import "./src-redirects-address.shared.js";
import "./src-redirects-patterns.shared.js";
import "./src-content-entries-split-front-matter.shared.js";
import "./src-markdown-plugins-fresh-import.shared.js";
import "./src-markdown-hooks-templates.shared.js";
import "./src-markdown-highlight-own-files.shared.js";
import "./src-content-decode-text.shared.js";
import "./src-search-stored-index.shared.js";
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
