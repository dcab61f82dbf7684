package io.github.cfnunit.lint.internal.rules.iam;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IamPolicySizeTest {
  /** The length of {"Statement":{"Resource":""}}. */
  private static final int FRAME = 29;

  private static String policyOf(int characters, String form) {
    String text = "a ".repeat(characters - FRAME);
    return Linted.document(
        "iam-policy-size", "identity", "{Statement: {Resource: " + form.formatted(text) + "}}");
  }

  @Test
  void aManagedPolicyMayHaveItsQuotaAndNoMore() {
    assertThat(policyOf(6_144, "'%s'")).isNull();
    assertThat(policyOf(6_145, "!Sub '%s${Free}'"))
        .isEqualTo(
            "error: PolicyDocument has at least 6,145 characters, and a managed policy may have 6,144");
  }

  @Test
  void aBranchThatMayNotBeTakenDoesNotCount() {
    assertThat(policyOf(7_000, "!If [IsProd, '%s', a]")).isNull();
  }
}
