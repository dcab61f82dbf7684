package io.github.cfnunit.lint.internal.rules.settings;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class AlarmMetricsTest {
  private static final String RULE = "alarm-metrics";

  @Test
  void allPeriodsLastADayOrAWeek() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::CloudWatch::Alarm, Properties: {Period: 60, EvaluationPeriods: 1440}}
          B: {Type: AWS::CloudWatch::Alarm, Properties: {Period: 60, EvaluationPeriods: 1441}} # <- error: 1,441 periods of 60 seconds last more than a day, the most for periods under an hour
          C: {Type: AWS::CloudWatch::Alarm, Properties: {Period: 86400, EvaluationPeriods: 7}}
          D: {Type: AWS::CloudWatch::Alarm, Properties: {Period: 86400, EvaluationPeriods: 8}} # <- error: 8 periods of 86,400 seconds last more than a week, the most for an alarm
        """);
  }

  @Test
  void oneResultIsWatched() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::CloudWatch::Alarm, Properties: {Metrics: [{Id: a, ReturnData: false}, {Id: b}]}}
          B: {Type: AWS::CloudWatch::Alarm, Properties: {Metrics: [{Id: a}, {Id: b}]}} # <- error: an alarm watches one result, and 2 of these return data
          C: {Type: AWS::CloudWatch::Alarm, Properties: {Metrics: [{Id: a, ReturnData: false}]}} # <- error: an alarm watches one result, and none of these return data
          D: {Type: AWS::CloudWatch::Alarm, Properties: {Metrics: [{Id: a}, {Id: band}], ThresholdMetricId: band}}
          E: {Type: AWS::CloudWatch::Alarm, Properties: {Metrics: [{Id: a}, {Id: b}], ThresholdMetricId: band}} # <- error: no metric has the Id "band"
        """);
  }
}
