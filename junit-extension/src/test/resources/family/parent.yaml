Resources:
  ByPath:
    Type: AWS::CloudFormation::Stack
    Properties: {TemplateURL: stacks/leaf.yaml}
  ByUrl:
    Type: AWS::CloudFormation::Stack
    Properties: {TemplateURL: 'https://code.s3.amazonaws.com/v1/stacks/leaf.yaml'}
