// Gives a string that its schema leaves open the values that the service's SDK client lists for it.
'use strict';
const { doubt } = require('./constraints');

/** Returns a client's structures, each a map from a field's name in lower case to its values, or to null. */
function structuresOf(text) {
  const values = new Map([...text.matchAll(/export declare const (\w+): \{([^]*?)\n\};/g)]
    .map(([, name, body]) => [name, [...body.matchAll(/^ +readonly \S+: "(.*)";$/gm)].map(([, value]) => value)]));
  return [...text.matchAll(/export interface \w+ \{([^]*?)\n\}/g)].map(([, body]) => new Map(
    [...body.matchAll(/^ {4}(\w+)\??: (\w+)/gm)].map(([, field, type]) => [field.toLowerCase(), values.get(type) ?? null]),
  ));
}

/** Returns the structures that have most of the names, and little else. */
function closest(structures, names) {
  const shared = (structure) => names.filter((name) => structure.has(name)).length;
  const likeness = (structure) => shared(structure) / (names.length + structure.size - shared(structure));
  const near = structures.filter((structure) => shared(structure) >= names.length / 2);
  const best = Math.max(0.3, ...near.map(likeness));
  return near.filter((structure) => likeness(structure) >= best * 0.85);
}

function addEnums(root, structures) {
  for (const owner of [root, ...Object.values(root.definitions)].filter((each) => each.properties)) {
    const matches = closest(structures, Object.keys(owner.properties).map((name) => name.toLowerCase()));
    for (const [name, property] of Object.entries(owner.properties)) {
      const schema = property.items ?? property;
      const lists = matches.map((structure) => structure.get(name.toLowerCase())).filter((list) => list !== undefined);
      const isOpen = schema.type === 'string' && (!schema.enum || schema.doubtful?.includes('enum'));
      if (isOpen && lists.length > 0 && lists.every(Boolean)) {
        schema.enum = [...new Set([...(schema.enum ?? []), ...lists.flat()])];
        doubt(schema, 'enum');
      }
    }
  }
}

module.exports = { structuresOf, addEnums };
