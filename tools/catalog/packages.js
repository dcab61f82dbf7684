// Fetches npm packages at pinned versions, and keeps them unpacked under target/.
'use strict';
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const CACHE = path.join(__dirname, '../../target/catalog-packages');

/** Returns the folder that holds the package. Its install scripts are never run. */
function fetch(name, version) {
  const folder = path.join(CACHE, `${name.replace('/', '+')}@${version}`);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(CACHE, { recursive: true });
    const partial = fs.mkdtempSync(path.join(CACHE, 'partial-'));
    const run = (command, ...words) => execFileSync(command, words, { cwd: partial, encoding: 'utf8' });
    const archive = run('npm', 'pack', '--silent', '--ignore-scripts', `${name}@${version}`).trim();
    run('tar', 'xzf', archive, '--strip-components=1', '--exclude=*.map');
    fs.rmSync(path.join(partial, archive));
    fs.renameSync(partial, folder);
  }
  return folder;
}

module.exports = { fetch };
