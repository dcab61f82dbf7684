name: CfnUnit
description: Lints CloudFormation templates, and says what a pull request would replace, lose or have refused.
branding:
  icon: check-square
  color: orange
inputs:
  paths:
    description: Templates and folders, one a line. By default those of the config, or else the working directory.
    default: ''
  base:
    description: The branch or commit to compare with. By default the target of the pull request. Without either, only lint runs.
    default: ''
  parameters:
    description: Parameter values as NAME=VALUE, one a line.
    default: ''
  config:
    description: The config file. By default the nearest .cfnunit.yaml.
    default: ''
  working-directory:
    description: The folder to run in, which the paths and the config are relative to.
    default: '.'
outputs:
  report:
    description: The path of the Markdown report, which fits in a comment.
    value: ${{ steps.check.outputs.report }}
runs:
  using: composite
  steps:
    - id: check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_PARAMETERS: ${{ inputs.parameters }}
        INPUT_CONFIG: ${{ inputs.config }}
      run: '"$GITHUB_ACTION_PATH/bin/github-action"'
