package com.example.shop;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.junit.ExpandedTemplate;
import org.junit.jupiter.api.Test;

class ChangeSafetyTest {
  @Test
  void theLoopChangedNothing(
      @ExpandedTemplate("history/firewall-written-out.yaml") ExpandedStack before,
      @ExpandedTemplate("templates/firewall.json") ExpandedStack after) {
    assertThat(after).isEquivalentTo(before);
  }

  @Test
  @ExpandedTemplate(value = "templates/storage.yaml", parameters = "Stage=prod")
  void prodKeepsTheBucketsOfATeamThatLeaves(
      ExpandedStack deployed, @ExpandedTemplate(parameters = "Teams=Billing") ExpandedStack next) {
    assertThat(next).doesNotHaveResource("SearchArchive");
    assertThat(next).canBeUpdatedFrom(deployed).losesNoDataComparedTo(deployed);
  }

  @Test
  @ExpandedTemplate("templates/storage.yaml")
  void renamingATeamInDevDeletesItsBuckets(
      ExpandedStack deployed,
      @ExpandedTemplate(parameters = "Teams=Billing,Discovery") ExpandedStack next) {
    assertThatThrownBy(() -> assertThat(next).losesNoDataComparedTo(deployed))
        .hasMessageContaining("removed: SearchArchive")
        .hasMessageContaining("probably renamed to DiscoveryArchive");
  }
}
