package io.github.cfnunit.lint.internal.rules.links;

import static io.github.cfnunit.lint.Marked.checkOnly;

import io.github.cfnunit.lint.Marked;
import org.junit.jupiter.api.Test;

class SubnetRangeTest {
  private static final String RULE = "subnet-range";

  @Test
  void knownRangesStayApartAndInside() {
    checkOnly(
        RULE,
        """
        Resources:
          V: {Type: AWS::EC2::VPC, Properties: {CidrBlock: 10.0.0.0/16}}
          A: {Type: AWS::EC2::Subnet, Properties: {VpcId: !Ref V, CidrBlock: 10.0.1.0/24}}
          B: {Type: AWS::EC2::Subnet, Properties: {VpcId: !Ref V, CidrBlock: 10.0.2.0/23}}
          C: {Type: AWS::EC2::Subnet, Properties: {VpcId: !Ref V, CidrBlock: 10.0.0.0/23}} # <- error: 10.0.0.0/23 overlaps the subnet A
          D: {Type: AWS::EC2::Subnet, Properties: {VpcId: !Ref V, CidrBlock: !Select [3, !Cidr [!GetAtt V.CidrBlock, 4, 8]]}} # <- error: 10.0.3.0/24 overlaps the subnet B
          E: {Type: AWS::EC2::Subnet, Properties: {VpcId: !Ref V, CidrBlock: 10.1.0.0/24}} # <- error: 10.1.0.0/24 is not within V, which is 10.0.0.0/16
          F: {Type: AWS::EC2::Subnet, Properties: {VpcId: !ImportValue v, CidrBlock: 10.0.1.0/24}}
        """);
  }

  @Test
  void partsOfAnUnknownBlockCanOverlap() {
    checkOnly(
        RULE,
        """
        Parameters: {P: {Type: String}}
        Resources:
          V: {Type: AWS::EC2::VPC, Properties: {CidrBlock: !Ref P}}
          A: {Type: AWS::EC2::Subnet, Properties: {VpcId: !Ref V, CidrBlock: !Select [0, !Cidr [!Ref P, 4, 9]]}}
          B: {Type: AWS::EC2::Subnet, Properties: {VpcId: !Ref V, CidrBlock: !Select [2, !Cidr [!Ref P, 4, 8]]}}
          C: {Type: AWS::EC2::Subnet, Properties: {VpcId: !Ref V, CidrBlock: !Select [1, !Cidr [!GetAtt V.CidrBlock, 4, 8]]}} # <- error: this range overlaps the subnet A
        """);
  }

  @Test
  void aSecondaryBlockAndExclusiveConditionsExcuse() {
    checkOnly(
        RULE,
        Marked.STAGES
            + """
        Resources:
          V: {Type: AWS::EC2::VPC, Properties: {CidrBlock: 10.0.0.0/16}}
          More: {Type: AWS::EC2::VPCCidrBlock, Properties: {VpcId: !Ref V, CidrBlock: 10.1.0.0/16}}
          A: {Type: AWS::EC2::Subnet, Condition: IsDev, Properties: {VpcId: !Ref V, CidrBlock: 10.1.0.0/24}}
          B: {Type: AWS::EC2::Subnet, Condition: IsProd, Properties: {VpcId: !Ref V, CidrBlock: 10.1.0.0/24}}
        """);
  }
}
