// Asks both evaluators about the same cases. tools/compare-iam runs it.
//
// CfnUnit is asked twice. With the request's ARN and all its condition keys, it should agree. With only
// the logical ID and no keys it may be unable to tell, but a sure answer must hold for that request too.
'use strict';
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ACCOUNT, generator } = require('./cases');

const PEER = ['@cloud-copilot/iam-simulate', '0.1.173'];
const WORK = path.join(__dirname, '../target/compare-iam');

function peer() {
  fs.mkdirSync(WORK, { recursive: true });
  execFileSync('npm', ['install', '--silent', '--ignore-scripts', '--save-exact', '--prefix', WORK, PEER.join('@')], { stdio: 'inherit' });
  return require(require.resolve(PEER[0], { paths: [WORK] }));
}

async function theirs(simulator, { caller, action, arn, identity, boundary, resourcePolicy, keys }) {
  const given = Object.entries({ ...keys, 'aws:PrincipalArn': caller.arn, 'aws:username': caller.session ? undefined : caller.name });
  const response = await simulator.runSimulation({
    request: {
      principal: caller.session ?? caller.arn,
      action,
      resource: { resource: arn, accountId: ACCOUNT },
      contextVariables: Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    },
    identityPolicies: identity.map((policy, i) => ({ name: `p${i}`, policy })),
    permissionBoundaryPolicies: boundary && [{ name: 'boundary', policy: boundary }],
    serviceControlPolicies: [],
    resourceControlPolicies: [],
    resourcePolicy,
  }, {});
  return response.resultType === 'error' ? 'refused' : response.overallResult === 'Allowed' ? 'yes' : 'no';
}

function question({ caller, target, action, arn, identity, boundary, resourcePolicy, keys }) {
  const properties = {
    [`${caller.type}Name`]: caller.name,
    Policies: identity.map((policy, i) => ({ PolicyName: `p${i}`, PolicyDocument: policy })),
    PermissionsBoundary: boundary && { Ref: 'Boundary' },
  };
  const Resources = {
    Caller: { Type: `AWS::IAM::${caller.type}`, Properties: properties },
    Boundary: boundary && { Type: 'AWS::IAM::ManagedPolicy', Properties: { PolicyDocument: boundary } },
    ...target.resources(resourcePolicy),
  };
  const values = Object.fromEntries(Object.entries(keys).map(([key, value]) => [key, [value ?? []].flat()]));
  return JSON.stringify({ template: JSON.stringify({ Resources }), id: target.id, action, arn, keys: values });
}

function ours(classpath, cases) {
  const input = cases.map(question).join('\n');
  const output = execFileSync('java', ['-cp', classpath, 'io.github.cfnunit.tools.AccessAnswers'], { input, encoding: 'utf8', maxBuffer: 1 << 28 });
  return output.replace(/\n$/, '').split('\n').map((line) => line.split('\t'));
}

/** The points on which the two are known to differ. docs/access.md explains each. */
const KNOWN = {
  'a wildcard in the resource type': ({ doubt }) => doubt.includes('wildcard in its resource type'),
  'NotPrincipal with the account alone': ({ exact }, text) => exact === 'no' && /"NotPrincipal":\{"AWS":\[[^\]]*("123456789012"|012:root)/.test(text),
  'NotPrincipal without the account or session': ({ doubt }) => doubt.includes('NotPrincipal is sure'),
  'ForAnyValue with IfExists': ({ doubt }) => doubt.includes('IfExists says true'),
  'NotResource with an absent variable': ({ exact }, text) => exact !== 'unknown' && /"NotResource":\[[^\]]*\$\{/.test(text),
};

async function main(classpath, count = 10000, seed = 1) {
  const simulator = peer();
  const cases = Array.from({ length: Number(count) }, generator(Number(seed)));
  const answers = ours(classpath, cases);
  const tally = new Map();
  const unexplained = [];
  const note = (what) => tally.set(what, (tally.get(what) ?? 0) + 1);
  for (const [i, each] of cases.entries()) {
    const [[exact, broad, doubt], expected] = [answers[i], await theirs(simulator, each)];
    const cause = exact === expected ? undefined : Object.keys(KNOWN).find((name) => KNOWN[name]({ exact, doubt }, JSON.stringify(each)));
    const holds = broad === exact || broad === 'unknown' || broad === 'partly';
    note(exact === expected ? `agree: ${exact}` : `differ: ${cause ?? 'UNEXPLAINED'} (CfnUnit ${exact}, iam-simulate ${expected})`);
    note(`without keys, by logical ID: ${holds ? broad : 'CONTRADICTED'}`);
    if ((exact !== expected && !cause) || !holds) unexplained.push({ exact, broad, expected, ...each, target: undefined });
  }
  [...tally].sort().forEach(([what, times]) => console.log(`${String(times).padStart(7)}  ${what}`));
  const file = path.join(WORK, 'unexplained.jsonl');
  fs.writeFileSync(file, unexplained.map((each) => `${JSON.stringify(each)}\n`).join(''));
  if (unexplained.length > 0) {
    console.log(`${unexplained.length} cases are in ${file}`);
    process.exitCode = 1;
  }
}

main(...process.argv.slice(2));
