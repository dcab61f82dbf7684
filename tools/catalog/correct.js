// Applies corrections.yaml, whose head describes its form. A correction that fits nothing is an error.
'use strict';
const { at, union } = require('./schema');

function find(schema, path) {
  const found = at(schema, path);
  if (!found) throw new Error(`there is no property ${path}`);
  return found;
}

/** Puts a path in one of the two lists of replacements, or in neither. */
const replacing = (list) => ({ facts, schema }, paths) => {
  for (const path of paths) {
    find(schema, path);
    for (const each of ['replaces', 'mayReplace']) {
      facts[each] = [...facts[each].filter((other) => other !== path), ...(each === list ? [path] : [])].sort();
    }
  }
};

const fact = (key) => ({ facts }, value) => { facts[key] = value ?? undefined; };

const CORRECTIONS = {
  ...Object.fromEntries(['access', 'open', 'holdsData', 'snapshots', 'deletionPolicy', 'unless', 'name', 'arn', 'tags'].map((key) => [key, fact(key)])),
  replaces: replacing('replaces'),
  mayReplace: replacing('mayReplace'),
  updates: replacing(undefined),
  ref({ facts }, value, type) {
    facts.ref = value ? { is: value.is, kind: value.kind && qualified(value.kind, type) } : undefined;
    if (facts.attributes[value?.is]) facts.attributes[value.is].kind = facts.ref.kind;
  },
  attributes({ facts }, attributes, type) {
    for (const [name, value] of Object.entries(attributes)) {
      facts.attributes[name] = { shape: value.shape, kind: value.kind && qualified(value.kind, type) };
    }
  },
  packaged({ schema }, path) {
    const [owner, name] = [find(schema, path.replace(/\.?[^.]*$/, '')), path.split('.').pop()];
    owner.properties[name] = union(schema, [owner.properties[name], { type: 'string' }]);
  },
};

const qualified = (kind, type) => (kind.includes(' ') ? kind : `${type} ${kind}`);

function correct(types, groups) {
  for (const { source, ...group } of groups) {
    if (!source) throw new Error(`the corrections of ${Object.keys(group)[0]} have no source`);
    for (const [names, corrections] of Object.entries(group)) {
      for (const name of names.split(/,\s*/)) {
        if (corrections.open) types.set(name, { facts: {}, schema: {} });
        for (const [key, value] of Object.entries(corrections)) {
          try {
            if (!types.has(name) || !CORRECTIONS[key]) throw new Error('there is no such type, or no such correction');
            CORRECTIONS[key](types.get(name), structuredClone(value), name);
          } catch (cause) {
            throw new Error(`corrections.yaml: ${name}: ${key}: ${cause.message}`, { cause });
          }
        }
      }
    }
  }
}

module.exports = { correct };
