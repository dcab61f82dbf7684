package io.github.cfnunit.lint.internal.rules.names;

import static io.github.cfnunit.lint.Marked.checkOnly;

import io.github.cfnunit.lint.Marked;
import org.junit.jupiter.api.Test;

class ConflictingResourcesTest {
  private static final String RULE = "conflicting-resources";

  @Test
  void aSubnetHasOneRouteTableAtATime() {
    checkOnly(
        RULE,
        Marked.STAGES
            + """
        Resources:
          A: {Type: AWS::EC2::SubnetRouteTableAssociation, Condition: IsProd, Properties: {SubnetId: !ImportValue a}}
          B: {Type: AWS::EC2::SubnetRouteTableAssociation, Condition: IsDev, Properties: {SubnetId: !ImportValue a}}
          C: {Type: AWS::EC2::SubnetRouteTableAssociation, Properties: {SubnetId: !ImportValue c}}
          D: {Type: AWS::EC2::SubnetRouteTableAssociation, Properties: {SubnetId: !ImportValue c}} # <- error: D has the same SubnetId as C, and a subnet has one route table
        """);
  }

  @Test
  void onlyEndpointsWithPrivateDnsConflict() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::EC2::VPCEndpoint, Properties: {VpcId: vpc-1, ServiceName: s, PrivateDnsEnabled: true}}
          B: {Type: AWS::EC2::VPCEndpoint, Properties: {VpcId: vpc-1, ServiceName: s}}
          C: {Type: AWS::EC2::VPCEndpoint, Properties: {VpcId: vpc-1, ServiceName: s, PrivateDnsEnabled: true}} # <- error: C has the same ServiceName as A, and a VPC has one with private DNS for a service
        """);
  }

  @Test
  void everyPartOfThePlaceMustBeTheSame() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::EC2::Route, Properties: {RouteTableId: rtb-a, DestinationCidrBlock: 0.0.0.0/0}}
          B: {Type: AWS::EC2::Route, Properties: {RouteTableId: rtb-b, DestinationCidrBlock: 0.0.0.0/0}}
          C: {Type: AWS::EC2::Route, Properties: {RouteTableId: rtb-a, DestinationIpv6CidrBlock: '::/0'}}
          D: {Type: AWS::EC2::Route, Properties: {RouteTableId: rtb-a, DestinationCidrBlock: 0.0.0.0/0}} # <- error: D has the same DestinationCidrBlock as A, and a table has one route to a destination
        """);
  }

  @Test
  void whatMayReplaceTheFirstIsAWarning() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::S3::BucketPolicy, Properties: {Bucket: files}}
          B: {Type: AWS::S3::BucketPolicy, Properties: {Bucket: logs}}
          C: {Type: AWS::S3::BucketPolicy, Properties: {Bucket: files}} # <- warning: C has the same Bucket as A, and a bucket has one policy
        """);
  }
}
