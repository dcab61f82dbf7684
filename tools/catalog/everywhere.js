// Applies the corrections that hold in every type: those of tags, and those by a property's name.
'use strict';
const { state } = require('./keywords');
const { at, resolve, eachProperty } = require('./schema');

/** Adds only what the schema does not say itself. */
function fill(schema, stated) {
  const { doubtful = [], ...added } = state({}, stated);
  const fresh = Object.keys(added).filter((key) => schema[key] === undefined && !(key === 'says' && schema.pattern));
  fresh.forEach((key) => { schema[key] = added[key]; });
  const doubts = [...(schema.doubtful ?? []), ...doubtful.filter((key) => fresh.includes(key))];
  if (doubts.length > 0) schema.doubtful = doubts;
}

function tagLimits({ facts, schema }, { list, key, value, ownKey }) {
  eachProperty(schema, (name, property, owner) => {
    const isOwn = owner === schema && name === facts.tags?.property;
    const [tags, tag] = [resolve(schema, property), at(schema, '*', property)];
    if (!isOwn && name !== 'Tags') return;
    if (tag?.properties?.Key && tag.properties.Value) {
      fill(tags, list);
      [key, ...(isOwn ? [ownKey] : [])].forEach((each) => fill(tag.properties.Key, each));
      fill(tag.properties.Value, value);
    } else if (isOwn && tags.type === 'object' && tag?.type === 'string') {
      fill(tags, { keys: { ...key, ...ownKey } });
      fill(tag, value);
    }
  });
}

/** The first entry whose "named" matches the whole name, or whose "shaped" starts the pattern, applies. */
function byName({ schema }, entries) {
  eachProperty(schema, (name, property) => {
    const text = property.items ?? property;
    const matches = ({ named, shaped }) => (named ? new RegExp(`^(${named})$`).test(name) : new RegExp(shaped).test(text.pattern ?? ''));
    const { named, shaped, ...stated } = (text.type === 'string' && entries.find(matches)) || {};
    fill(text, stated);
  });
}

module.exports = { tagLimits, byName };
