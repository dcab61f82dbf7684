package io.github.cfnunit.lint.internal.rules.settings;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class InvertedRangeTest {
  private static final String RULE = "inverted-range";

  @Test
  void sizesMustNotFall() {
    checkOnly(
        RULE,
        """
        Parameters:
          Min: {Type: Number, Default: 1, AllowedValues: [1, 3]}
        Resources:
          A: {Type: AWS::AutoScaling::AutoScalingGroup, Properties: {MinSize: 2, DesiredCapacity: 2, MaxSize: 2}}
          B: {Type: AWS::AutoScaling::AutoScalingGroup, Properties: {MinSize: 10, DesiredCapacity: 9, MaxSize: 9}} # <- error: MinSize is 10, and cannot be more than MaxSize, which is 9
          C: {Type: AWS::AutoScaling::AutoScalingGroup, Properties: {MinSize: 1, DesiredCapacity: 5, MaxSize: 4}} # <- error: DesiredCapacity is 5, and cannot be more than MaxSize, which is 4
          D: {Type: AWS::AutoScaling::AutoScalingGroup, Properties: {MinSize: !Ref Min, MaxSize: 2}} # <- warning: with Min=3, MinSize is 3, and cannot be more than MaxSize, which is 2
          E: {Type: AWS::AutoScaling::AutoScalingGroup, Properties: {MinSize: !ImportValue m, MaxSize: 2}}
        """);
  }

  @Test
  void someRangesDependOnAProtocolOrNeedAGap() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::EC2::SecurityGroupIngress, Properties: {IpProtocol: icmp, FromPort: 8, ToPort: 0}}
          B: {Type: AWS::EC2::SecurityGroupIngress, Properties: {IpProtocol: 6, FromPort: 8, ToPort: 0}} # <- error: FromPort is 8, and cannot be more than ToPort, which is 0
          C: {Type: AWS::ElasticLoadBalancingV2::TargetGroup, Properties: {Protocol: TCP, HealthCheckTimeoutSeconds: 10, HealthCheckIntervalSeconds: 10}}
          D: {Type: AWS::ElasticLoadBalancingV2::TargetGroup, Properties: {Protocol: HTTP, HealthCheckTimeoutSeconds: 10, HealthCheckIntervalSeconds: 10}} # <- error: HealthCheckTimeoutSeconds is 10, and must be less than HealthCheckIntervalSeconds, which is 10
          F: {Type: AWS::ElasticLoadBalancingV2::TargetGroup, Properties: {Protocol: HTTP, HealthCheckTimeoutSeconds: 29}}
          G: {Type: AWS::ElasticLoadBalancingV2::TargetGroup, Properties: {Protocol: HTTP, HealthCheckTimeoutSeconds: 30}} # <- error: HealthCheckTimeoutSeconds is 30, and must be less than HealthCheckIntervalSeconds, which is 30 unless set
          E:
            Type: AWS::Backup::BackupPlan
            Properties:
              BackupPlan:
                BackupPlanRule:
                  - Lifecycle: {MoveToColdStorageAfterDays: 30, DeleteAfterDays: 120}
                  - Lifecycle: {MoveToColdStorageAfterDays: 30, DeleteAfterDays: 119} # <- error: MoveToColdStorageAfterDays is 30, and must be at least 90 less than DeleteAfterDays, which is 119
        """);
  }

  @Test
  void boundsThatAreNotInForceMayBeAnything() {
    checkOnly(
        RULE,
        """
        Resources:
          Fixed: {Type: AWS::RDS::DBInstance, Properties: {AllocatedStorage: 20, MaxAllocatedStorage: 0}}
          Small: {Type: AWS::RDS::DBInstance, Properties: {AllocatedStorage: 20, MaxAllocatedStorage: 10}} # <- error: AllocatedStorage is 20, and cannot be more than MaxAllocatedStorage, which is 10
          Site:
            Type: AWS::CloudFront::Distribution
            Properties:
              DistributionConfig:
                DefaultCacheBehavior: {CachePolicyId: p, DefaultTTL: 60, MaxTTL: 0}
                CacheBehaviors: [{DefaultTTL: 60, MaxTTL: 0}] # <- error: DefaultTTL is 60, and cannot be more than MaxTTL, which is 0
        """);
  }
}
