package io.github.cfnunit.lint.internal.rules.links;

import io.github.cfnunit.lint.internal.rules.engine.Field;
import io.github.cfnunit.lint.internal.rules.engine.Subject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds subnets, security groups and route tables of different networks joined. */
final class VpcMismatch extends SameParent {
  VpcMismatch() {
    super(
        "vpc-mismatch",
        Map.ofEntries(
            Map.entry(
                "AWS::EC2::Instance",
                "SubnetId SecurityGroupIds.* NetworkInterfaces.*.SubnetId NetworkInterfaces.*.GroupSet.*"),
            Map.entry("AWS::EC2::NetworkInterface", "SubnetId GroupSet.*"),
            Map.entry("AWS::EC2::SubnetNetworkAclAssociation", "SubnetId NetworkAclId"),
            Map.entry("AWS::EC2::SubnetRouteTableAssociation", "SubnetId RouteTableId"),
            Map.entry("AWS::EC2::TransitGatewayAttachment", "VpcId SubnetIds.*"),
            Map.entry(
                "AWS::EC2::VPCEndpoint", "VpcId SubnetIds.* SecurityGroupIds.* RouteTableIds.*"),
            Map.entry(
                "AWS::AutoScaling::AutoScalingGroup", "VPCZoneIdentifier.* TargetGroupARNs.*"),
            Map.entry(
                "AWS::ECS::Service",
                "NetworkConfiguration.AwsvpcConfiguration.Subnets.* NetworkConfiguration.AwsvpcConfiguration.SecurityGroups.*"),
            Map.entry("AWS::EFS::MountTarget", "SubnetId SecurityGroups.*"),
            Map.entry(
                "AWS::EKS::Cluster",
                "ResourcesVpcConfig.SubnetIds.* ResourcesVpcConfig.SecurityGroupIds.*"),
            Map.entry(
                "AWS::ElasticLoadBalancingV2::LoadBalancer",
                "Subnets.* SubnetMappings.*.SubnetId SecurityGroups.*"),
            Map.entry(
                "AWS::Lambda::Function", "VpcConfig.SubnetIds.* VpcConfig.SecurityGroupIds.*"),
            Map.entry("AWS::RDS::DBSubnetGroup", "SubnetIds.*")),
        Set.of("AWS::EC2::VPC"),
        List.of("VpcId"));
  }

  /** Each network interface of an instance may be in another VPC. */
  @Override
  Object scope(Field reference) {
    List<Object> steps = reference.path().steps();
    return steps.get(3).equals("NetworkInterfaces") ? steps.subList(0, 5) : super.scope(reference);
  }

  @Override
  @Nullable String parentOf(Field reference) {
    Subject group = reference.target("AWS::EC2::SecurityGroup");
    if (group != null && group.get("VpcId").isAbsent()) {
      return "the default VPC";
    }
    return group != null && group.mayHaveBeside("AWS::EC2::SecurityGroupVpcAssociation")
        ? null
        : super.parentOf(reference);
  }
}
