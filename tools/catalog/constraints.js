// Adds to a type's schema the constraints that the specification drops. "doubtful" lists the
// keywords of a schema that AWS often relaxes or does not enforce; lint only warns of those.
'use strict';
const { rule } = require('./keywords');
const { resolve } = require('./schema');

const LIMITS = {
  string: ['minLength', 'maxLength', 'pattern', 'enum'],
  integer: ['minimum', 'maximum', 'enum'],
  number: ['minimum', 'maximum'],
  array: ['minItems', 'maxItems'],
};
const DOUBTFUL = ['pattern', 'enum', 'maxItems'];
const CHOICE_OF_WORDS = /^\^\((?:\?:)?([\w|-]+)\)\$$/;
const COUNTED = /^\^(\[(?:\\.|[^\]\\])+\]|\.|\\\w)\{(\d+), ?(\d+)\}(?:\$|\\Z)$/;
const ANY_TEXT = /^\^?(\.|\[\\s\\S\]|\[\\S\\s\])\*\$?$/;

function doubt(schema, keyword) {
  schema.doubtful = [...new Set([...(schema.doubtful ?? []), keyword])];
}

/** A pattern that only counts characters of one class says that more plainly with lengths. */
function plainly(source) {
  const [, characters, least, most] = COUNTED.exec(source.pattern ?? '') ?? [];
  return characters ? { minLength: Number(least), maxLength: Number(most), ...source, pattern: `^${characters}*$` } : source;
}

function addLimits(schema, stated, isOld) {
  const source = plainly(stated);
  const words = CHOICE_OF_WORDS.exec(source.pattern ?? '')?.[1].split('|');
  const said = { ...source, enum: source.enum ?? words, pattern: words || ANY_TEXT.test(source.pattern) ? undefined : source.pattern };
  for (const keyword of LIMITS[schema.type] ?? []) {
    const saysNothing = said[keyword] === undefined || (/^min[LI]/.test(keyword) && said[keyword] === 0);
    if (saysNothing || schema[keyword] !== undefined || (keyword === 'pattern' && schema.enum)) continue;
    schema[keyword] = said[keyword];
    if (isOld || DOUBTFUL.includes(keyword)) doubt(schema, keyword);
  }
}

/** Turns the choices and dependencies between properties into rules, unless the properties have changed since. */
function rulesOf(schema, old) {
  const names = Object.keys(schema.properties);
  const rules = Object.entries(old.dependencies ?? {})
    .filter(([name, needed]) => Array.isArray(needed) && [name, ...needed].every((each) => names.includes(each)))
    .map(([name, needed]) => ({ when: { [name]: 'present' }, then: Object.fromEntries(needed.map((each) => [each, 'present'])) }));
  for (const choice of [old, ...(old.allOf ?? [])]) {
    for (const keyword of ['oneOf', 'anyOf']) {
      const single = choice[keyword]?.map((member) => (Object.keys(member).length === 1 && member.required?.length === 1 ? member.required[0] : undefined));
      if (single?.length > 1 && single.every((name) => names.includes(name)) && names.every((name) => old.properties?.[name])) {
        rules.push({ [keyword === 'oneOf' ? 'exactlyOne' : 'atLeastOne']: single });
      }
    }
  }
  return rules.map((each) => rule({ ...each, doubtful: true }));
}

/** Copies a schema of the recent source, for a property that the specification lacks. */
function outline(root, source, depth = 0) {
  const schema = resolve(root, source) ?? {};
  if (schema.items) return { type: 'array', items: outline(root, schema.items, depth + 1) };
  if (!schema.properties || depth > 3) return schema.type ? { type: schema.type } : {};
  const properties = Object.entries(schema.properties).map(([name, each]) => [name, outline(root, each, depth + 1)]);
  return { type: 'object', properties: Object.fromEntries(properties), additionalProperties: false };
}

/** Walks the three schemas side by side. The old one counts only for what the recent one cannot say. */
function addConstraints(root, recentRoot, oldRoot) {
  const seen = new Set();

  function merge(ours, recentPart, oldPart, isElement) {
    const [schema, old] = [resolve(root, ours), resolve(oldRoot, oldPart)];
    const recent = recentPart && { ...resolve(recentRoot, recentPart), ...recentPart };
    if (typeof schema !== 'object' || seen.has(schema) || !(recent || old)) return;
    seen.add(schema);
    if (recent) addLimits(schema, recent, false);
    if (old && isElement && !recent?.$ref) addLimits(schema, { ...old, enum: undefined }, true);
    if (old?.uniqueItems && schema.type === 'array') {
      schema.uniqueItems = true;
      doubt(schema, 'uniqueItems');
    }
    if (schema.items) merge(schema.items, recent?.items, old?.items, true);
    const [oldValues] = Object.values(old?.patternProperties ?? {});
    if (schema.additionalProperties) merge(schema.additionalProperties, recent?.additionalProperties, oldValues, true);
    if (!schema.properties) return;
    for (const [name, property] of Object.entries(recent?.properties ?? {})) {
      if (!schema.properties[name] && !recentRoot.attributes[name]) schema.properties[name] = outline(recentRoot, property);
    }
    const rules = old ? rulesOf(schema, old) : [];
    if (schema.required?.join() === 'Key' && schema.properties.Value && recent?.required?.includes('Value')) {
      rules.push(rule({ then: { Value: 'present' }, doubtful: true }));
    }
    if (rules.length > 0) schema.rules = rules;
    for (const [name, property] of Object.entries(schema.properties)) merge(property, recent?.properties?.[name], old?.properties?.[name], false);
  }

  merge(root, recentRoot, oldRoot, false);
}

module.exports = { addConstraints, doubt };
