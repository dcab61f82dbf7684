Description: The shop's shared services. The topics are in a nested stack.
Parameters:
  Events:
    Type: String
    Default: Ordered,Shipped
Resources:
  Messaging:
    Type: AWS::CloudFormation::Stack
    Properties:
      TemplateURL: stacks/topics.yaml
      Parameters:
        Names: !Ref Events
        Prefix: shop
Outputs:
  OrderedTopic:
    Value: !GetAtt Messaging.Outputs.OrderedArn
    Export: {Name: platform-ordered-topic}
  Sender:
    Value: orders@example.com
    Export: {Name: platform-sender}
