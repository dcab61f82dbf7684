AWSTemplateFormatVersion: '2010-09-09'
Transform: AWS::LanguageExtensions
Description: A VPC with a subnet in each zone.
Parameters:
  Zones:
    Type: CommaDelimitedList
    Default: A,B,C
    AllowedValues: [A, B, C, D]
Resources:
  Vpc:
    Type: AWS::EC2::VPC
    Properties:
      CidrBlock: 10.0.0.0/16
  Fn::ForEach::Subnets:
    - Zone
    - !Ref Zones
    - Subnet${Zone}:
        Type: AWS::EC2::Subnet
        Properties:
          VpcId: !Ref Vpc
          CidrBlock: !FindInMap [Layout, !Ref Zone, Range]
          AvailabilityZone: !Sub
            - ${AWS::Region}${Letter}
            - Letter: !FindInMap [Layout, !Ref Zone, Letter]
          MapPublicIpOnLaunch: false
          Tags:
            - {Key: Tier, Value: public}
Mappings:
  Layout:
    A: {Letter: a, Range: 10.0.1.0/24}
    B: {Letter: b, Range: 10.0.2.0/24}
    C: {Letter: c, Range: 10.0.3.0/24}
    D: {Letter: d, Range: 10.0.4.0/24}
Outputs:
  Fn::ForEach::SubnetIds:
    - Zone
    - !Ref Zones
    - Subnet${Zone}Id:
        Value:
          Ref: !Sub Subnet${Zone}
        Export:
          Name: !Sub ${AWS::StackName}-subnet-${Zone}
