package io.github.cfnunit.lint.internal.rules.links;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class EventSourceTest {
  private static final String RULE = "event-source";

  @Test
  void aQueueHidesAMessageWhileTheFunctionRuns() {
    checkOnly(
        RULE,
        """
        Resources:
          Short: {Type: AWS::SQS::Queue}
          Long: {Type: AWS::SQS::Queue, Properties: {VisibilityTimeout: 31}}
          F: {Type: AWS::Lambda::Function, Properties: {Timeout: 31}}
          Live: {Type: AWS::Lambda::Alias, Properties: {FunctionName: !Ref F}}
          A: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt Long.Arn, FunctionName: !Ref F}}
          B: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt Short.Arn, FunctionName: !Ref Live}} # <- error: Short hides a message for 30 seconds, and F may run for 31
        """);
  }

  @Test
  void settingsFollowTheKindOfSource() {
    checkOnly(
        RULE,
        """
        Resources:
          Q: {Type: AWS::SQS::Queue}
          Fifo: {Type: AWS::SQS::Queue, Properties: {FifoQueue: true}}
          S: {Type: AWS::Kinesis::Stream}
          T: {Type: AWS::DynamoDB::Table}
          A: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt Q.Arn, BatchSize: 11, MaximumBatchingWindowInSeconds: 1}}
          B: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt Q.Arn, BatchSize: 11}} # <- error: a BatchSize above 10 needs a MaximumBatchingWindowInSeconds of at least 1
          C: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt Fifo.Arn, BatchSize: 11}} # <- error: BatchSize is 11, and for a FIFO queue may be 10
          D: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt Fifo.Arn, MaximumBatchingWindowInSeconds: 1}} # <- error: a FIFO queue has no batching window
          E: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt Q.Arn, StartingPosition: LATEST}} # <- error: a queue has no StartingPosition
          F: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt S.Arn, StartingPosition: LATEST, BatchSize: 100}}
          G: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt S.Arn}} # <- error: a mapping from a stream needs a StartingPosition
          H: {Type: AWS::Lambda::EventSourceMapping, Properties: {EventSourceArn: !GetAtt T.StreamArn}} # <- error: T has no stream
        """);
  }
}
