package com.example.shop;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static io.github.cfnunit.assertions.Match.ref;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.junit.ExpandedTemplate;
import org.junit.jupiter.api.Test;

@ExpandedTemplate(value = "templates/orders.yaml", translateSam = true)
class OrdersTest {
  @Test
  void workersReadOrdersButCannotChangeThem(ExpandedStack stack) {
    assertThat(stack)
        .resource("BillingWorkerRole")
        .can("dynamodb:GetItem", "Orders")
        .cannot("dynamodb:PutItem", "Orders");
  }

  @Test
  void onlyCheckoutWritesOrders(ExpandedStack stack) {
    assertThat(stack).resource("Checkout").can("dynamodb:PutItem", "Orders");
    assertThat(stack).resource("ShippingWorker").cannot("dynamodb:PutItem", "Orders");
  }

  @Test
  void eachFunctionHasARoleOfItsOwnWithTheTeamsTag(ExpandedStack stack) {
    assertThat(stack).resourcesOfType("AWS::IAM::Role").hasSize(3).allHaveTag("Team", "shop");
    assertThat(stack).resource("CheckoutRole").canBeAssumedBy("lambda.amazonaws.com");
  }

  /** SnapStart works only for a published version, so an event must not go to the function. */
  @Test
  void queuesFeedTheAlias(ExpandedStack stack) {
    assertThat(stack)
        .resource("ShippingWorkerJobs")
        .hasProperty("FunctionName", ref("ShippingWorkerAliaslive"));
  }

  @Test
  void asWrittenAFunctionHasItsGlobalsButNoRole(
      @ExpandedTemplate("templates/orders.yaml") ExpandedStack written) {
    assertThat(written).resource("Checkout").hasProperty("Runtime", "java21").hasTag("Team");
    assertThatThrownBy(() -> assertThat(written).resourcesOfType("AWS::IAM::Role").isEmpty())
        .hasMessageContaining("SAM generates CheckoutRole")
        .hasMessageContaining("translateSam = true");
  }
}
