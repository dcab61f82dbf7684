AWSTemplateFormatVersion: '2010-09-09'
Transform: AWS::LanguageExtensions
Description: A bucket, a role and a function for each team, and the firewall that they share.

Parameters:
  Teams:
    Type: CommaDelimitedList
    Default: Billing,Search,Shipping
  Vpc:
    Type: AWS::EC2::VPC::Id

Resources:
  Fn::ForEach::PerTeam:
    - Team
    - !Ref Teams
    - ${Team}Files:
        Type: AWS::S3::Bucket
        DeletionPolicy: Retain
        UpdateReplacePolicy: Retain
        Properties:
          BucketEncryption:
            ServerSideEncryptionConfiguration:
              - ServerSideEncryptionByDefault: {SSEAlgorithm: AES256}
          Tags:
            - {Key: Team, Value: !Ref Team}
      ${Team}Role:
        Type: AWS::IAM::Role
        Properties:
          AssumeRolePolicyDocument:
            Version: '2012-10-17'
            Statement:
              - Effect: Allow
                Principal: {Service: lambda.amazonaws.com}
                Action: sts:AssumeRole
          ManagedPolicyArns:
            - !Sub arn:${AWS::Partition}:iam::aws:policy/service-role/AWSLambdaBasicExecutionRole
          Policies:
            - PolicyName: own-files
              PolicyDocument:
                Version: '2012-10-17'
                Statement:
                  - Effect: Allow
                    Action: [s3:GetObject, s3:PutObject, s3:DeleteObject]
                    Resource: !Sub ['${Arn}/*', {Arn: !GetAtt [!Sub '${Team}Files', Arn]}]
                  - Effect: Deny
                    Action: s3:DeleteObject
                    Resource: '*'
                    Condition:
                      StringNotEquals: {aws:SourceVpc: !Ref Vpc}
      ${Team}Worker:
        Type: AWS::Lambda::Function
        Properties:
          Role: !GetAtt [!Sub '${Team}Role', Arn]
          Runtime: python3.13
          Handler: index.handle
          Code:
            ZipFile: 'def handle(event, context): return event'

  WebGroup:
    Type: AWS::EC2::SecurityGroup
    Properties:
      GroupDescription: Front of the shop
      VpcId: !Ref Vpc
      SecurityGroupIngress:
        - {IpProtocol: tcp, FromPort: 443, ToPort: 443, CidrIp: 0.0.0.0/0}
  DatabaseGroup:
    Type: AWS::EC2::SecurityGroup
    Properties:
      GroupDescription: Database of the shop
      VpcId: !Ref Vpc
      SecurityGroupIngress:
        - {IpProtocol: tcp, FromPort: 5432, ToPort: 5432, SourceSecurityGroupId: !Ref WebGroup}
