// The playground's Analyse view. Its parts run in one process, so that they share a server and the browsers.

import './analyse/historian.mjs';
import './analyse/files.mjs';
import './analyse/advice.mjs';
import './analyse/results.mjs';
import './analyse/exports.mjs';
import './analyse/links.mjs';
