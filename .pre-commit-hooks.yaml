- id: cfnunit-lint
  name: cfnunit lint
  description: Finds what would fail the deployment of a CloudFormation template.
  entry: bin/cfnunit lint --only-templates
  language: script
  files: '(?i)\.(ya?ml|json|template|cfn)$'
  require_serial: true
