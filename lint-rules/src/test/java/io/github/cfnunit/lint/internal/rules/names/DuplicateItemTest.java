package io.github.cfnunit.lint.internal.rules.names;

import static io.github.cfnunit.lint.Marked.checkOnly;

import io.github.cfnunit.lint.Marked;
import org.junit.jupiter.api.Test;

class DuplicateItemTest {
  private static final String RULE = "duplicate-item";

  @Test
  void itemsClashWithinTheirScopeAndScenario() {
    checkOnly(
        RULE,
        Marked.STAGES
            + """
        Resources:
          P:
            Type: AWS::CodePipeline::Pipeline
            Properties:
              Stages:
                - {Name: One, Actions: [{Name: Run}]}
                - !If [IsProd, {Name: Two, Actions: [{Name: Run}]}, !Ref 'AWS::NoValue']
                - !If [IsDev, {Name: Two}, !Ref 'AWS::NoValue']
                - {Name: One} # <- error: two stages have the Name "One"
                - {Name: Last, Actions: [{Name: Run}, {Name: Run, RunOrder: 2}]} # <- error: two actions of a stage have the Name "Run"
          Q: {Type: AWS::CodePipeline::Pipeline, Properties: {Stages: [{Name: One}]}}
        """);
  }

  @Test
  void inlinePoliciesOfOneNameAreAWarning() {
    checkOnly(
        RULE,
        """
        Resources:
          G:
            Type: AWS::IAM::Group
            Properties:
              Policies:
                - {PolicyName: read, PolicyDocument: {Id: a}}
                - {PolicyName: read, PolicyDocument: {Id: b}} # <- warning: two inline policies have the PolicyName "read"
        """);
  }

  @Test
  void itemsThatOnlyHideEachOtherAreAWarning() {
    checkOnly(
        RULE,
        """
        Resources:
          R: {Type: AWS::Events::Rule, Properties: {Targets: [{Id: a}, {Id: b}, {Id: a}]}} # <- warning: two targets have the Id "a"
          D:
            Type: AWS::CloudFront::Distribution
            Properties:
              DistributionConfig:
                Origins: [{Id: a}, {Id: a}] # <- error: two origins have the Id "a"
                CacheBehaviors: [{PathPattern: /a}, {PathPattern: /a}] # <- warning: two cache behaviors have the PathPattern "/a"
        """);
  }
}
