package io.github.cfnunit.lint.internal.rules.links;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class LoadBalancerMismatchTest {
  private static final String RULE = "load-balancer-mismatch";

  @Test
  void protocolsFollowTheTypeAndAGroupServesOneBalancer() {
    checkOnly(
        RULE,
        """
        Resources:
          App: {Type: AWS::ElasticLoadBalancingV2::LoadBalancer}
          Other: {Type: AWS::ElasticLoadBalancingV2::LoadBalancer}
          Net: {Type: AWS::ElasticLoadBalancingV2::LoadBalancer, Properties: {Type: network}}
          Web: {Type: AWS::ElasticLoadBalancingV2::TargetGroup, Properties: {Protocol: HTTP}}
          Raw: {Type: AWS::ElasticLoadBalancingV2::TargetGroup, Properties: {Protocol: TCP}}
          A: {Type: AWS::ElasticLoadBalancingV2::Listener, Properties: {LoadBalancerArn: !Ref App, Protocol: HTTP, DefaultActions: [{TargetGroupArn: !Ref Web}]}}
          B: {Type: AWS::ElasticLoadBalancingV2::ListenerRule, Properties: {ListenerArn: !Ref A, Actions: [{TargetGroupArn: !Ref Web}]}}
          C: {Type: AWS::ElasticLoadBalancingV2::ListenerRule, Properties: {ListenerArn: !Ref A, Actions: [{TargetGroupArn: !Ref Raw}]}} # <- error: App is an application load balancer, which cannot forward to the TCP group Raw
          D: {Type: AWS::ElasticLoadBalancingV2::Listener, Properties: {LoadBalancerArn: !Ref Net, Protocol: HTTP}} # <- error: Net is a network load balancer, which has no HTTP listeners
          E: {Type: AWS::ElasticLoadBalancingV2::Listener, Properties: {LoadBalancerArn: !Ref Other, DefaultActions: [{TargetGroupArn: !Ref Web}]}} # <- error: Web serves App already, and a target group serves one load balancer
        """);
  }

  @Test
  void subnetsAreInDifferentZonesAndScalingGroupsRegisterInstances() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::EC2::Subnet, Properties: {AvailabilityZone: !Select [0, !GetAZs '']}}
          B: {Type: AWS::EC2::Subnet, Properties: {AvailabilityZone: !Select [1, !GetAZs '']}}
          C: {Type: AWS::EC2::Subnet, Properties: {AvailabilityZone: !Select [0, !GetAZs '']}}
          Good: {Type: AWS::ElasticLoadBalancingV2::LoadBalancer, Properties: {Subnets: [!Ref A, !Ref B]}}
          Bad: {Type: AWS::ElasticLoadBalancingV2::LoadBalancer, Properties: {Subnets: [!Ref A, !Ref C]}} # <- error: two subnets are in one availability zone, and a load balancer takes one in each
          Hosts: {Type: AWS::ElasticLoadBalancingV2::TargetGroup}
          Ips: {Type: AWS::ElasticLoadBalancingV2::TargetGroup, Properties: {TargetType: ip}}
          G: {Type: AWS::AutoScaling::AutoScalingGroup, Properties: {TargetGroupARNs: [!Ref Hosts, !Ref Ips]}} # <- error: an Auto Scaling group registers instances, and the TargetType of Ips is ip
        """);
  }
}
