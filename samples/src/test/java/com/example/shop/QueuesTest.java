package com.example.shop;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static io.github.cfnunit.assertions.CfnSoftAssertions.assertStackSoftly;
import static io.github.cfnunit.assertions.Match.containing;
import static io.github.cfnunit.assertions.Match.getAtt;
import static io.github.cfnunit.assertions.Match.importValue;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import io.github.cfnunit.junit.EveryCombination;
import io.github.cfnunit.junit.ExpandedTemplate;
import io.github.cfnunit.lint.Linter;
import java.math.BigDecimal;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

@ExpandedTemplate("templates/queues.yaml")
class QueuesTest {
  @EveryCombination(
      parameters = {"Stage", "Paging"},
      regions = {"eu-west-1", "cn-north-1"})
  void ordersAreAlwaysWatched(ExpandedStack stack) {
    assertThat(stack).hasResource("OrdersAlarm").doesNotHaveResource("AuditAlarm");
  }

  @Test
  void failedOrdersGoToTheirOwnDeadLetterQueue(ExpandedStack stack) {
    assertThat(stack)
        .resource("OrdersQueue")
        .refersTo("OrdersDeadLetters")
        .hasProperty("RedrivePolicy.deadLetterTargetArn", getAtt("OrdersDeadLetters", "Arn"));
  }

  @Test
  void eachQueueHasOnlyTheTimingsOfItsRow(ExpandedStack stack) {
    assertStackSoftly(
        softly -> {
          softly.assertThat(stack).resource("MailQueue").hasProperty("DelaySeconds", 30);
          softly.assertThat(stack).resource("AuditQueue").doesNotHaveProperty("DelaySeconds");
        });
  }

  @Test
  void deadLettersOutlastAWeekend(ExpandedStack stack) {
    assertThat(stack)
        .resource("MailDeadLetters")
        .property("MessageRetentionPeriod")
        .asNumber()
        .isGreaterThan(BigDecimal.valueOf(3 * 86_400));
  }

  @Test
  void devAlarmsGoToChat(ExpandedStack stack) {
    assertThat(stack).hasCondition("WatchMail", false).doesNotHaveResource("MailAlarm");
    assertThat(stack)
        .resource("OrdersAlarm")
        .hasProperty("AlarmActions", containing(importValue("team-chat-topic")));
  }

  @Test
  void devMayNotPage(Template template) {
    Linter paging = Linter.standard().withInputs(Inputs.none().withParameter("Paging", "true"));
    assertThat(template).isRejectedBy("invalid-parameter", paging);
  }

  @Nested
  @ExpandedTemplate(
      parameterFiles = "templates/parameters/prod.json",
      standIns = "Imports: {on-call-topic: 'arn:aws:sns:us-east-1:123456789012:on-call'}")
  class InProd {
    @Test
    void everyAlarmPages(ExpandedStack stack) {
      assertThat(stack)
          .resourcesOfType("AWS::CloudWatch::Alarm")
          .hasSize(2)
          .allHaveProperty("AlarmActions[0]", "arn:aws:sns:us-east-1:123456789012:on-call");
    }
  }
}
