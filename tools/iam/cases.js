// Makes random requests with the policies that bear on them, from a small vocabulary so that they often meet.
'use strict';

const ACCOUNT = '123456789012';
const ROOT = `arn:aws:iam::${ACCOUNT}:root`;
const place = (service) => `arn:aws:${service}:us-east-1:${ACCOUNT}`;

const CALLERS = [
  { type: 'Role', arn: `arn:aws:iam::${ACCOUNT}:role/worker`, name: 'worker', session: `arn:aws:sts::${ACCOUNT}:assumed-role/worker/s1` },
  { type: 'User', arn: `arn:aws:iam::${ACCOUNT}:user/mira`, name: 'mira' },
];

const bucket = (policy) => ({
  Target: { Type: 'AWS::S3::Bucket', Properties: { BucketName: 'shop-files' } },
  Attached: policy && { Type: 'AWS::S3::BucketPolicy', Properties: { Bucket: { Ref: 'Target' }, PolicyDocument: policy } },
});

/** "resources" gives the target in a template. A guarded one always has a policy of its own. */
const TARGETS = [
  {
    actions: ['s3:GetObject', 's3:PutObject', 's3:DeleteObject'],
    arns: ['a.txt', 'home/mira/a.txt', 'home/dev/b.jpg', 'logs/2030/x:y.gz'].map((key) => `arn:aws:s3:::shop-files/${key}`),
    resources: bucket,
  },
  { actions: ['s3:ListBucket', 's3:PutBucketPolicy'], arns: ['arn:aws:s3:::shop-files'], resources: bucket },
  {
    actions: ['sqs:SendMessage', 'sqs:DeleteQueue'],
    arns: [`${place('sqs')}:jobs`],
    resources: (policy) => ({
      Target: { Type: 'AWS::SQS::Queue', Properties: { QueueName: 'jobs' } },
      Attached: policy && { Type: 'AWS::SQS::QueuePolicy', Properties: { Queues: [{ Ref: 'Target' }], PolicyDocument: policy } },
    }),
  },
  {
    actions: ['dynamodb:GetItem', 'dynamodb:PutItem'],
    arns: [`${place('dynamodb')}:table/Orders`],
    resources: (policy) => ({
      Target: { Type: 'AWS::DynamoDB::Table', Properties: { TableName: 'Orders', ResourcePolicy: policy && { PolicyDocument: policy } } },
    }),
  },
  {
    actions: ['kms:Decrypt', 'kms:Encrypt'],
    arns: [`${place('kms')}:key/1234abcd`],
    guarded: true,
    id: '1234abcd',
    resources: (policy) => ({ Target: { Type: 'AWS::KMS::Key', Properties: { KeyPolicy: policy } } }),
  },
  {
    actions: ['sts:AssumeRole'],
    arns: [`arn:aws:iam::${ACCOUNT}:role/admin`],
    guarded: true,
    trust: true,
    resources: (policy) => ({ Target: { Type: 'AWS::IAM::Role', Properties: { RoleName: 'admin', AssumeRolePolicyDocument: policy } } }),
  },
];

/** For each key: the operators that suit it, the values of policies, and those of requests. */
const KEYS = {
  'aws:PrincipalTag/team': [['StringEquals', 'StringNotEquals', 'StringEqualsIgnoreCase', 'StringNotEqualsIgnoreCase', 'StringLike', 'StringNotLike'], ['dev', 'Dev', 'd*', '?ps', 'ops'], ['dev', 'ops', 'DEV']],
  'aws:MultiFactorAuthAge': [['NumericEquals', 'NumericNotEquals', 'NumericLessThan', 'NumericLessThanEquals', 'NumericGreaterThan', 'NumericGreaterThanEquals'], ['60', '3600'], ['30', '60', '7200']],
  'aws:TokenIssueTime': [['DateEquals', 'DateNotEquals', 'DateLessThan', 'DateGreaterThanEquals'], ['2030-01-01T00:00:00Z', '2031-06-01T12:00:00Z'], ['2030-01-01T00:00:00Z', '2030-07-01T00:00:00Z']],
  'aws:SecureTransport': [['Bool'], ['true', 'false'], ['true', 'false']],
  'aws:SourceIp': [['IpAddress', 'NotIpAddress'], ['203.0.113.0/24', '198.51.100.7/32', '2001:db8::/32'], ['203.0.113.9', '198.51.100.8', '2001:db8::1']],
  'aws:SourceArn': [['ArnEquals', 'ArnLike', 'ArnNotEquals', 'ArnNotLike'], [`${place('sns')}:news`, 'arn:aws:sns:*:*:n*', 'arn:aws:sqs:*:*:*'], [`${place('sns')}:news`, `${place('sns')}:alerts`]],
  'aws:CalledVia': [['ForAllValues:StringEquals', 'ForAnyValue:StringEquals', 'ForAllValues:StringNotEquals', 'ForAnyValue:StringNotLike'], ['athena.amazonaws.com', 'dynamodb.amazonaws.com', 'a*'], [['athena.amazonaws.com'], ['athena.amazonaws.com', 'dynamodb.amazonaws.com']]],
};

/** Returns an endless series of cases, the same for the same seed. */
function generator(seed) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const chance = (odds) => random() < odds;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);
  const anyCase = (text) => (chance(0.1) ? text.toLowerCase() : text);

  function blurred(text, from) {
    const at = from + Math.floor(random() * (text.length - from));
    return pick([text, text, `${text.slice(0, at)}*`, `${text.slice(0, at)}?${text.slice(at + 1)}`, `${text.slice(0, from)}*${text.slice(at)}`, `${text}?`]);
  }

  function action(target) {
    const name = pick((chance(0.8) ? target : pick(TARGETS)).actions);
    return chance(0.1) ? '*' : anyCase(blurred(name, name.indexOf(':') + 1));
  }

  function resource(target) {
    const fields = pick((chance(0.8) ? target : pick(TARGETS)).arns).split(':');
    const head = fields.slice(0, 5).map((field, i) => (i > 2 && field && chance(0.3) ? pick(['*', `${field.slice(0, 2)}*`, i === 3 ? 'eu-west-1' : '999999999999']) : field));
    const rest = fields.slice(5).join(':');
    const varied = rest.replace('mira', '${aws:username}').replace('dev', pick(['${aws:PrincipalTag/team}', "${aws:PrincipalTag/team, 'dev'}"]));
    return chance(0.25) ? '*' : [...head, varied !== rest && chance(0.6) ? varied : anyCase(blurred(rest, 0))].join(':');
  }

  function condition() {
    return Object.fromEntries(some(2, () => {
      const key = pick(Object.keys(KEYS));
      const [operators, values] = KEYS[key];
      if (chance(0.1)) return ['Null', { [key]: pick(['true', 'false']) }];
      return [pick(operators) + (chance(0.2) ? 'IfExists' : ''), { [anyCase(key)]: some(2, () => pick(values)) }];
    }));
  }

  function principal(caller) {
    const known = [caller.arn, caller.arn, ROOT, ACCOUNT, `arn:aws:iam::${ACCOUNT}:role/other`, 'arn:aws:iam::999999999999:root', '*'];
    return chance(0.1) ? pick(['*', { Service: 'lambda.amazonaws.com' }]) : { AWS: some(2, () => pick(known)) };
  }

  function policy(target, caller) {
    const negated = (name, odds) => (chance(odds) ? `Not${name}` : name);
    const statement = () => {
      const effect = chance(0.2) ? 'Deny' : 'Allow';
      return {
        Effect: effect,
        ...(caller && { [negated('Principal', effect === 'Deny' && !target.trust ? 0.2 : 0)]: principal(caller) }),
        [negated('Action', 0.15)]: some(2, () => action(target)),
        ...(!(caller && target.trust) && { [negated('Resource', 0.15)]: some(2, () => resource(target)) }),
        ...(chance(0.35) && { Condition: condition() }),
      };
    };
    return { Version: '2012-10-17', Statement: some(3, statement) };
  }

  return () => {
    const [caller, target] = [pick(CALLERS), pick(TARGETS)];
    return {
      caller,
      target,
      action: pick(target.actions),
      arn: pick(target.arns),
      identity: chance(0.85) ? some(2, () => policy(target)) : [],
      boundary: chance(0.25) ? policy(target) : undefined,
      resourcePolicy: target.guarded || chance(0.5) ? policy(target, caller) : undefined,
      keys: Object.fromEntries(Object.entries(KEYS).map(([key, [, , values]]) => [key, chance(0.25) ? undefined : pick(values)])),
    };
  };
}

module.exports = { ACCOUNT, generator };
