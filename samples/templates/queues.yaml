AWSTemplateFormatVersion: '2010-09-09'
Transform: AWS::LanguageExtensions
Description: The shop's work queues, each with a dead-letter queue and, where it matters, an alarm.

Parameters:
  Stage:
    Type: String
    Default: dev
    AllowedValues: [dev, prod]
  Paging:
    Type: String
    Default: 'false'
    AllowedValues: ['true', 'false']
  Dashboard:
    Type: String
    Default: 'false'
    AllowedValues: ['true', 'false']

Rules:
  OnlyProdPages:
    RuleCondition: !Equals [!Ref Paging, 'true']
    Assertions:
      - Assert: !Equals [!Ref Stage, prod]
        AssertDescription: Nobody is woken for dev.

Mappings:
  Queues:
    Orders: {VisibilityTimeout: 120, Watched: always}
    Mail: {DelaySeconds: 30, Watched: prod}

Conditions:
  Pages: !Equals [!Ref Paging, 'true']
  HasDashboard: !Equals [!Ref Dashboard, 'true']
  Fn::ForEach::Watched:
    - Name
    - [Orders, Mail, Audit]
    - Watch${Name}: !Or
        - !Equals [!FindInMap [Queues, !Ref Name, Watched, DefaultValue: never], always]
        - !Equals [!FindInMap [Queues, !Ref Name, Watched, DefaultValue: never], !Ref Stage]

Resources:
  Fn::ForEach::WorkQueues:
    - Name
    - [Orders, Mail, Audit]
    - ${Name}DeadLetters:
        Type: AWS::SQS::Queue
        Properties:
          MessageRetentionPeriod: 1209600
          Tags: [{Key: Team, Value: shop}]
      ${Name}Queue:
        Type: AWS::SQS::Queue
        Properties:
          QueueName: !Sub ${Stage}-${Name}
          RedrivePolicy:
            maxReceiveCount: 5
            deadLetterTargetArn: !GetAtt [!Sub '${Name}DeadLetters', Arn]
          Tags: [{Key: Team, Value: shop}]
          # A setting that the mapping lacks is left out, so that SQS uses its own default.
          Fn::ForEach::Timings:
            - Setting
            - [VisibilityTimeout, DelaySeconds]
            - ${Setting}: !FindInMap [Queues, !Ref Name, !Ref Setting, DefaultValue: !Ref AWS::NoValue]
      ${Name}Alarm:
        Type: AWS::CloudWatch::Alarm
        Condition: !Sub Watch${Name}
        Properties:
          Namespace: AWS/SQS
          MetricName: ApproximateNumberOfMessagesVisible
          Dimensions:
            - Name: QueueName
              Value: !GetAtt [!Sub '${Name}DeadLetters', QueueName]
          Statistic: Maximum
          Period: 300
          EvaluationPeriods: 1
          Threshold: 0
          ComparisonOperator: GreaterThanThreshold
          AlarmActions:
            - !If
              - Pages
              - !ImportValue on-call-topic
              - !ImportValue team-chat-topic
  # No test switches this on, which template coverage points out.
  Overview:
    Type: AWS::CloudWatch::Dashboard
    Condition: HasDashboard
    Properties:
      DashboardBody:
        Fn::ToJsonString:
          widgets:
            - type: metric
              properties:
                region: !Ref AWS::Region
                metrics: [[AWS/SQS, NumberOfMessagesSent, QueueName, !GetAtt OrdersQueue.QueueName]]

Outputs:
  OrdersQueueUrl:
    Value: !Ref OrdersQueue
    Export:
      Name: !Sub ${Stage}-orders-queue
