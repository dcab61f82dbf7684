// Writes one gzipped file for each service, with a line for each type: its name, its facts and the
// JSON Schema of its Properties, between tabs. index.txt has the date, and then the name of each type.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const zlib = require('node:zlib');
const { byKey } = require('./schema');
const { DATE } = require('./sources');

const OUTPUT = path.join(__dirname, '../../core/src/main/resources/io/github/cfnunit/internal/catalog/types');

const withoutEmptyLists = (key, value) => (Array.isArray(value) && value.length === 0 ? undefined : value);

function write(types) {
  const sorted = [...types].sort(byKey);
  const services = new Map();
  for (const [name, { facts, schema }] of sorted) {
    const service = name.split('::')[1].toLowerCase();
    const line = `${name}\t${JSON.stringify(facts, withoutEmptyLists)}\t${JSON.stringify(schema)}\n`;
    services.set(service, (services.get(service) ?? '') + line);
  }
  fs.rmSync(OUTPUT, { recursive: true, force: true });
  fs.mkdirSync(OUTPUT, { recursive: true });
  services.forEach((lines, service) => fs.writeFileSync(path.join(OUTPUT, `${service}.gz`), zlib.gzipSync(lines, { level: 9 })));
  fs.writeFileSync(path.join(OUTPUT, 'index.txt'), [DATE, ...sorted.map(([name]) => name), ''].join('\n'));
  console.log(`${types.size} resource types`);
}

module.exports = { write };
