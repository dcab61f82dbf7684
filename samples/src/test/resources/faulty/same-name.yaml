Transform: AWS::LanguageExtensions
Parameters:
  Prefix: {Type: String}
Resources:
  Fn::ForEach::Teams:
    - Team
    - [Billing, Search]
    - ${Team}Jobs:
        Type: AWS::SQS::Queue
        Properties:
          QueueName: !Sub ${Prefix}-jobs
