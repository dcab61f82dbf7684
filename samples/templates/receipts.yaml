Description: Mails a copy of each order. It imports from the platform.
Resources:
  Copy:
    Type: AWS::SNS::Subscription
    Properties:
      TopicArn: !ImportValue platform-ordered-topic
      Protocol: email
      Endpoint: !ImportValue platform-sender
