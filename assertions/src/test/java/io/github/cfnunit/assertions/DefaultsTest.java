package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static io.github.cfnunit.assertions.Match.absent;
import static io.github.cfnunit.assertions.Match.anyOf;
import static io.github.cfnunit.assertions.Shop.fails;
import static io.github.cfnunit.assertions.Shop.failureOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.Template;
import org.junit.jupiter.api.Test;

/** A property that is not written, where the service's default is just what the test forbids. */
class DefaultsTest {
  private final StackAssert stack =
      assertThat(
          Template.parse(
                  "t.yaml",
                  """
      Resources:
        Db: {Type: AWS::RDS::DBInstance, Properties: {MultiAZ: true}}
        Member: {Type: AWS::RDS::DBInstance, Properties: {DBClusterIdentifier: main}}
        Orders: {Type: AWS::DynamoDB::Table}
        Front: {Type: AWS::ElasticLoadBalancingV2::LoadBalancer}
      """)
              .resolve());

  @Test
  void aNegationOfTheDefaultDoesNotPass() {
    fails(
        () -> stack.resource("Db").doesNotHaveProperty("StorageEncrypted", false),
        """
        Expecting Db in t.yaml not to have this value in property StorageEncrypted.
        CfnUnit cannot tell.
          Resources.Db.Properties.StorageEncrypted (t.yaml:2)
            expected: not false
            actual:   absent
            hint:     none is written, so the service uses false; write anyOf(absent(), false) to mean both, or absent() alone
        """);
    assertThat(
            failureOf(() -> stack.resources().withProperties("Scheme: internet-facing").isEmpty()))
        .hasMessageContaining("none is written, so the service uses internet-facing;");
    assertThat(
            failureOf(
                () ->
                    stack
                        .resource("Orders")
                        .doesNotHaveProperties(
                            "PointInTimeRecoverySpecification: {PointInTimeRecoveryEnabled: false}")))
        .hasMessageContaining("none is written, so the service uses false;");
  }

  @Test
  void otherValuesAreStillAbsent() {
    stack
        .resource("Db")
        .doesNotHaveProperty("StorageEncrypted")
        .doesNotHaveProperty("StorageEncrypted", true)
        .doesNotHaveProperty("MultiAZ", false)
        .hasProperty("StorageEncrypted", anyOf(absent(), false));
    stack.resource("Member").doesNotHaveProperty("StorageEncrypted", false);
    stack
        .resource("Orders")
        .doesNotHaveProperties(
            "PointInTimeRecoverySpecification: {PointInTimeRecoveryEnabled: true}")
        .doesNotHaveProperty("PointInTimeRecoverySpecification", Match.yaml("{}"));
  }
}
