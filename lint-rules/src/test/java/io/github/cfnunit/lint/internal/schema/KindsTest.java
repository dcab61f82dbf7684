package io.github.cfnunit.lint.internal.schema;

import static io.github.cfnunit.lint.Marked.check;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.Template;
import io.github.cfnunit.lint.Linter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KindsTest {
  @Test
  void aListIsNoStringWhateverItsValue() {
    check(
        """
        Parameters:
          Subnets: {Type: 'List<AWS::EC2::Subnet::Id>'}
          Text: {Type: String}
        Resources:
          Zone: {Type: AWS::Route53::HostedZone, Properties: {Name: example.com}}
          Good: {Type: AWS::RDS::DBSubnetGroup, Properties: {DBSubnetGroupDescription: !Ref Text, SubnetIds: !Ref Subnets}}
          Bad:
            Type: AWS::RDS::DBSubnetGroup
            Properties:
              DBSubnetGroupDescription: !GetAtt Zone.NameServers # <- error invalid-property-value: DBSubnetGroupDescription of AWS::RDS::DBSubnetGroup must be a string, but this is Zone.NameServers, which gives a list
              SubnetIds: !Ref Text # <- error invalid-property-value: SubnetIds of AWS::RDS::DBSubnetGroup must be a list, but this is a Ref to Text, which gives a string
        Outputs:
          Joined: {Value: !Join [',', !GetAtt Zone.NameServers]}
          Servers: {Value: !GetAtt Zone.NameServers} # <- error invalid-structure: the Value of an output must be a string, but this is Fn::GetAtt, which gives a list
        """);
  }

  @Test
  void aSubnetIsNoVpc() {
    check(
        """
        Parameters:
          Subnet: {Type: AWS::EC2::Subnet::Id}
          Vpc: {Type: AWS::EC2::VPC::Id}
          Subnets: {Type: 'List<AWS::EC2::Subnet::Id>'}
        Resources:
          Address: {Type: AWS::EC2::EIP}
          Group: {Type: AWS::EC2::SecurityGroup, Properties: {GroupDescription: web, VpcId: !Ref Vpc}}
          Beside: {Type: AWS::EC2::RouteTable, Properties: {VpcId: !GetAtt Group.VpcId}}
          Wrong: {Type: AWS::EC2::RouteTable, Properties: {VpcId: !Ref Subnet}} # <- error invalid-property-value: VpcId of AWS::EC2::RouteTable needs the ID of an AWS::EC2::VPC, but a Ref to Subnet gives the ID of an AWS::EC2::Subnet
          Item: {Type: AWS::EC2::RouteTable, Properties: {VpcId: !Select [0, !Ref Subnets]}} # <- error invalid-property-value: VpcId of AWS::EC2::RouteTable needs the ID of an AWS::EC2::VPC, but a Ref to Subnets gives the ID of an AWS::EC2::Subnet
          Odd: {Type: AWS::EC2::RouteTable, Properties: {VpcId: !Ref Address}} # <- warning invalid-property-value: VpcId of AWS::EC2::RouteTable needs the ID of an AWS::EC2::VPC, but a Ref to Address gives the PublicIp of an AWS::EC2::EIP
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AWS::SQS::Queue, Properties: {RedrivePolicy: {deadLetterTargetArn: !Ref Queue}}        | a Ref to Queue gives the URL of an AWS::SQS::Queue | use !GetAtt Queue.Arn
          AWS::SQS::Queue, Properties: {RedrivePolicy: {deadLetterTargetArn: !Sub "${Queue}"}}   | a Ref to Queue gives the URL of an AWS::SQS::Queue | use !GetAtt Queue.Arn
          AWS::IAM::User, Properties: {Groups: [!GetAtt Group.Arn]}                              | Group.Arn gives the ARN of an AWS::IAM::Group      | use !Ref Group
          """)
  void theHelpNamesWhatWouldServe(String resource, String ending, String help) {
    Template template =
        Template.parse(
            "Resources: {Queue: {Type: AWS::SQS::Queue}, Group: {Type: AWS::IAM::Group}, User: {Type: "
                + resource
                + "}}");

    assertThat(Linter.standard().lint(template).findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.message()).endsWith(ending);
              assertThat(finding.help()).contains(help);
            });
  }
}
