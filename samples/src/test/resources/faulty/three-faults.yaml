Transform: AWS::LanguageExtensions
Description: Faulty on purpose. Each loop breaks one rule.
Resources:
  Fn::ForEach::Routes:
    - Range
    - [10.2.21.0/24, 10.22.1.0/24]
    - Route&{Range}:
        Type: AWS::EC2::Route
        Properties:
          RouteTableId: rtb-0123456789abcdef0
          DestinationCidrBlock: !Ref Range
  Fn::ForEach::Repositories:
    - Service
    - [checkout, gift-cards]
    - Images${Service}:
        Type: AWS::ECR::Repository
  Fn::ForEach::Feeds:
    - Market
    - [Europe, Asia]
    - Feed${Market}:
        Type: AWS::SNS::Topic
        Properties:
          TopicName: !Sub prices-${Markte}
