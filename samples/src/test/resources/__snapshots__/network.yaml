# CfnUnit snapshot, format 1
AWSTemplateFormatVersion: '2010-09-09'
Description: A VPC with a subnet in each zone.
Mappings:
  Layout:
    A:
      Letter: a
      Range: 10.0.1.0/24
    B:
      Letter: b
      Range: 10.0.2.0/24
    C:
      Letter: c
      Range: 10.0.3.0/24
    D:
      Letter: d
      Range: 10.0.4.0/24
Outputs:
  SubnetAId:
    Export:
      Name: test-stack-subnet-A
    Value:
      Ref: SubnetA
  SubnetBId:
    Export:
      Name: test-stack-subnet-B
    Value:
      Ref: SubnetB
  SubnetCId:
    Export:
      Name: test-stack-subnet-C
    Value:
      Ref: SubnetC
Parameters:
  Zones:
    AllowedValues:
      - A
      - B
      - C
      - D
    Default: A,B,C
    Type: CommaDelimitedList
Resources:
  SubnetA:
    Properties:
      AvailabilityZone: us-east-1a
      CidrBlock: 10.0.1.0/24
      MapPublicIpOnLaunch: false
      Tags:
        - Key: Tier
          Value: public
      VpcId:
        Ref: Vpc
    Type: AWS::EC2::Subnet
  SubnetB:
    Properties:
      AvailabilityZone: us-east-1b
      CidrBlock: 10.0.2.0/24
      MapPublicIpOnLaunch: false
      Tags:
        - Key: Tier
          Value: public
      VpcId:
        Ref: Vpc
    Type: AWS::EC2::Subnet
  SubnetC:
    Properties:
      AvailabilityZone: us-east-1c
      CidrBlock: 10.0.3.0/24
      MapPublicIpOnLaunch: false
      Tags:
        - Key: Tier
          Value: public
      VpcId:
        Ref: Vpc
    Type: AWS::EC2::Subnet
  Vpc:
    Properties:
      CidrBlock: 10.0.0.0/16
    Type: AWS::EC2::VPC
