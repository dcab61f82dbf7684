// Reads the TypeScript declarations of one resource type back into JSON Schema.
'use strict';

const TOKEN = /\/\*\*[^]*?\*\/|\/\/.*|"(?:[^"\\]|\\.)*"|-?[\w$.]+|\S/g;
const PLAIN = { string: 'string', number: 'number', boolean: 'boolean' };

/** Adds what a comment's tags say. They count the items of a list as its length. */
function tagged(schema, comment) {
  const tags = Object.fromEntries([...comment.matchAll(/^\s*\* @(\w+) `(.*)`$/gm)].map(([, tag, value]) => [tag, value]));
  const number = (tag) => (tags[tag] === undefined ? undefined : Number(tags[tag]));
  const [least, most] = schema.type === 'array' ? ['minItems', 'maxItems'] : ['minLength', 'maxLength'];
  const said = { [least]: number('minLength'), [most]: number('maxLength'), minimum: number('min'), maximum: number('max') };
  said.pattern = tags.pattern?.replaceAll('/\u200d*', '*/'); // The package writes that pair so, lest it end the comment.
  return { ...schema, ...Object.fromEntries(Object.entries(said).filter(([, value]) => value !== undefined)) };
}

/** Returns the schemas of the properties and of the attributes. */
function parse(text) {
  const tokens = text.slice(0, text.indexOf('export declare class')).match(TOKEN);
  let at = 0;
  const take = (token) => tokens[at] === token && ++at;
  const comment = () => (tokens[at].startsWith('/**') ? tokens[at++] : '');

  function object() {
    const schema = { type: 'object', properties: {}, required: [] };
    while (!take('}')) {
      const [said, name] = [comment(), tokens[at++].replaceAll('"', '')];
      if (!take('?')) schema.required.push(name);
      take(':');
      schema.properties[name] = tagged(type(), said);
      take(';');
    }
    return schema;
  }

  function single() {
    const token = tokens[at++];
    let schema = PLAIN[token] ? { type: token } : token === 'any' ? {} : { $ref: `#/definitions/${token}` };
    if (token === '{') schema = object();
    if (/^["\d-]|^(true|false)$/.test(token)) schema = { enum: [JSON.parse(token)] };
    if (token === '(') [schema] = [type(), take(')')];
    if (take('<')) {
      const [, , value] = [type(), take(','), type(), take('>')];
      schema = { type: 'object', additionalProperties: value };
    }
    while (take('[') && take(']')) schema = { type: 'array', items: schema };
    return schema;
  }

  function type() {
    const members = [single()];
    while (take('|') || take('&')) members.push(single());
    if (members.length === 1) return members[0];
    return members.every((member) => member.enum) ? { enum: members.flatMap((member) => member.enum) } : {};
  }

  const definitions = {};
  for (; at < tokens.length; at++) {
    if (tokens[at] === 'export' && tokens[at + 1] === 'type') {
      const [said, name] = [tokens[at - 1], tokens[at + 2]];
      at += 4;
      definitions[name] = tagged(type(), said);
    }
  }
  const [, properties, attributes] = /extends \$Resource<"[^"]+", (\w+)(?:<.*?>)?, (\w+)/.exec(text);
  return { ...definitions[properties], definitions, attributes: definitions[attributes]?.properties ?? {} };
}

module.exports = { parse };
