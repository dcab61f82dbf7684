package com.example.shop;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import io.github.cfnunit.junit.ExpandedTemplate;
import org.junit.jupiter.api.Test;

@ExpandedTemplate("templates/platform.yaml")
class PlatformTest {
  @Test
  @ExpandedTemplate(parameters = "Events=Ordered,Returned")
  void theChildLoopsOverTheParentsList(ExpandedStack stack) {
    assertThat(stack)
        .nestedStack("Messaging")
        .doesNotHaveResource("GeneralTopic")
        .resource("ReturnedTopic")
        .hasProperty("TopicName", "shop-Returned");
  }

  @Test
  void everyImportIsMet(
      ExpandedStack platform, @ExpandedTemplate("templates/receipts.yaml") ExpandedStack receipts) {
    assertThat(receipts).importsOnlyFrom(platform);
  }

  @Test
  void receiptsUseWhatThePlatformExports(
      ExpandedStack platform, @ExpandedTemplate("templates/receipts.yaml") Template template) {
    ExpandedStack receipts = template.resolve(Inputs.none().withExportsOf(platform));
    assertThat(receipts).resource("Copy").hasProperty("Endpoint", "orders@example.com");
  }
}
