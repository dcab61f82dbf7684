Transform: AWS::LanguageExtensions
Description: A topic for each name.
Parameters:
  Names: {Type: CommaDelimitedList, Default: General}
  Prefix: {Type: String, AllowedPattern: '[a-z]+'}
Resources:
  Fn::ForEach::Topics:
    - Name
    - !Ref Names
    - ${Name}Topic:
        Type: AWS::SNS::Topic
        Properties:
          TopicName: !Sub ${Prefix}-${Name}
Outputs:
  Fn::ForEach::Arns:
    - Name
    - !Ref Names
    - ${Name}Arn:
        Value: {Ref: !Sub '${Name}Topic'}
