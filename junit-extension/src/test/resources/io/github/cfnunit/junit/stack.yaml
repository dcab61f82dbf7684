Transform: AWS::LanguageExtensions
Parameters:
  Stage: {Type: String, Default: dev, AllowedValues: [dev, prod]}
  Paging: {Type: String, Default: 'off', AllowedValues: ['on', 'off']}
  Name: {Type: String, Default: none}
Rules:
  OnlyProdPages:
    Assertions:
      - Assert: !Or [!Equals [!Ref Paging, 'off'], !Equals [!Ref Stage, prod]]
Conditions:
  IsProd: !Equals [!Ref Stage, prod]
Resources:
  Echo:
    Type: Custom::Echo
    Properties:
      Inputs: !Sub ${Stage} ${Name} ${AWS::Region} ${AWS::AccountId} ${AWS::StackName}
      Imports: [!ImportValue a, !ImportValue b]
      Size: !If
        - IsProd
        - large
        - small
  Fn::ForEach::Replicas:
    - Number
    - !If [IsProd, ['1', '2'], []]
    - Replica${Number}:
        Type: Custom::Replica
  Alarm:
    Type: Custom::Alarm
    Condition: IsProd
