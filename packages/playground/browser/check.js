// Drives the built site in Chromium and Firefox. `.ci/checks/playground.sh` builds it and runs this.
// The subjects share one process, so that each browser starts once.
import "./checks/proving.js";
import "./checks/files.js";
import "./checks/keeping.js";
import "./checks/stopping.js";
import "./checks/fetching.js";
import "./checks/finding.js";
import "./checks/hosting.js";
import "./checks/publishing.js";
