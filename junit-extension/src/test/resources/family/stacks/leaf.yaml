Resources:
  Fn::Transform: {Name: AWS::Include, Parameters: {Location: part.yaml}}
