AWSTemplateFormatVersion: '2010-09-09'
Transform: AWS::LanguageExtensions
Description: An inbox and an archive bucket for each team, and a role that reads them.

Parameters:
  Teams:
    Type: CommaDelimitedList
    Default: Billing,Search
  Stage:
    Type: String
    Default: dev
    AllowedValues: [dev, prod]

Mappings:
  Expiry:
    Inbox: {Days: 7}

Conditions:
  IsProd: !Equals [!Ref Stage, prod]

Resources:
  Fn::ForEach::PerTeam:
    - Team
    - !Ref Teams
    - Fn::ForEach::PerPurpose:
        - Purpose
        - [Inbox, Archive]
        - ${Team}${Purpose}:
            Type: AWS::S3::Bucket
            DeletionPolicy: !If [IsProd, Retain, Delete]
            UpdateReplacePolicy: !If [IsProd, Retain, Delete]
            Properties:
              BucketEncryption:
                ServerSideEncryptionConfiguration:
                  - ServerSideEncryptionByDefault: {SSEAlgorithm: AES256}
              LifecycleConfiguration:
                Rules:
                  - Status: Enabled
                    ExpirationInDays: !FindInMap [Expiry, !Ref Purpose, Days, DefaultValue: 365]
              Tags:
                - {Key: Team, Value: !Ref Team}
      ${Team}Reader:
        Type: AWS::IAM::Role
        Properties:
          AssumeRolePolicyDocument: !Sub |
            {"Statement": [{"Effect": "Allow", "Action": "sts:AssumeRole",
              "Principal": {"AWS": "arn:${AWS::Partition}:iam::${AWS::AccountId}:root"}}]}
          Policies:
            - PolicyName: read
              PolicyDocument:
                Statement:
                  - Effect: Allow
                    Action: [s3:GetObject, s3:GetObjectVersion]
                    Resource: !Join ['', ['arn:aws:s3:::', Ref: !Sub '${Team}Archive', '/*']]
