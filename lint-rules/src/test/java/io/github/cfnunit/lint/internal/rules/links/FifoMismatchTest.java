package io.github.cfnunit.lint.internal.rules.links;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class FifoMismatchTest {
  private static final String RULE = "fifo-mismatch";

  @Test
  void aDeadLetterQueueIsOfTheSameKind() {
    checkOnly(
        RULE,
        """
        Parameters: {P: {Type: String, AllowedValues: ['true', 'false']}}
        Resources:
          Plain: {Type: AWS::SQS::Queue}
          Either: {Type: AWS::SQS::Queue, Properties: {FifoQueue: !Ref P}}
          A: {Type: AWS::SQS::Queue, Properties: {RedrivePolicy: {deadLetterTargetArn: !GetAtt Plain.Arn}}}
          B: {Type: AWS::SQS::Queue, Properties: {FifoQueue: !Ref P, RedrivePolicy: {deadLetterTargetArn: !GetAtt Either.Arn}}}
          C: {Type: AWS::SQS::Queue, Properties: {FifoQueue: true, RedrivePolicy: {deadLetterTargetArn: !GetAtt Plain.Arn}}} # <- error: C is FIFO, so its dead-letter queue Plain must be FIFO too
        """);
  }

  @Test
  void someSendersCannotWriteToFifo() {
    checkOnly(
        RULE,
        """
        Resources:
          Q: {Type: AWS::SQS::Queue, Properties: {FifoQueue: true}}
          Plain: {Type: AWS::SNS::Topic}
          Ordered: {Type: AWS::SNS::Topic, Properties: {FifoTopic: true, Subscription: [{Endpoint: !GetAtt Q.Arn}]}}
          S: {Type: AWS::SNS::Subscription, Properties: {TopicArn: !Ref Plain, Endpoint: !GetAtt Q.Arn}} # <- error: Q is FIFO, and cannot take the messages of the standard topic Plain
          F: {Type: AWS::Lambda::Function, Properties: {DeadLetterConfig: {TargetArn: !Ref Ordered}}} # <- error: Ordered is FIFO, and cannot take a function's dead letters
          C: {Type: AWS::Lambda::EventInvokeConfig, Properties: {DestinationConfig: {OnFailure: {Destination: !GetAtt Q.Arn}}}} # <- error: Q is FIFO, and cannot take a function's results
          B: {Type: AWS::S3::Bucket, Properties: {NotificationConfiguration: {QueueConfigurations: [{Queue: !GetAtt Q.Arn}]}}} # <- error: Q is FIFO, and cannot take a bucket's notifications
        """);
  }

  @Test
  void theDeadLettersOfAFifoTopicSuitItsSubscriber() {
    checkOnly(
        RULE,
        """
        Resources:
          Ordered: {Type: AWS::SNS::Topic, Properties: {FifoTopic: true}}
          Plain: {Type: AWS::SQS::Queue}
          Dead: {Type: AWS::SQS::Queue}
          Fifo: {Type: AWS::SQS::Queue, Properties: {FifoQueue: true}}
          A: {Type: AWS::SNS::Subscription, Properties: {TopicArn: !Ref Ordered, Endpoint: !GetAtt Plain.Arn, RedrivePolicy: {deadLetterTargetArn: !GetAtt Dead.Arn}}}
          B: {Type: AWS::SNS::Subscription, Properties: {TopicArn: !Ref Ordered, Endpoint: !ImportValue q, RedrivePolicy: {deadLetterTargetArn: !GetAtt Dead.Arn}}}
          C: {Type: AWS::SNS::Subscription, Properties: {TopicArn: !Ref Ordered, Endpoint: !GetAtt Fifo.Arn, RedrivePolicy: {deadLetterTargetArn: !GetAtt Dead.Arn}}} # <- error: Fifo is FIFO, so its dead-letter queue Dead must be FIFO too
        """);
  }
}
