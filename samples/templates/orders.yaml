# A Java Lambda application: an API takes orders, and a worker for each step handles them.
Transform: [AWS::LanguageExtensions, AWS::Serverless-2016-10-31]

Globals:
  Function:
    Runtime: java21
    CodeUri: target/orders.jar
    MemorySize: 1024
    Timeout: 20
    AutoPublishAlias: live
    SnapStart: {ApplyOn: PublishedVersions}
    Environment:
      Variables:
        ORDERS: !Ref Orders
    Tags: {Team: shop}

Resources:
  Orders:
    Type: AWS::Serverless::SimpleTable
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      PrimaryKey: {Name: orderId, Type: String}

  Checkout:
    Type: AWS::Serverless::Function
    Properties:
      Handler: com.example.shop.Checkout::handleRequest
      Policies:
        - DynamoDBWritePolicy: {TableName: !Ref Orders}
        - SQSSendMessagePolicy: {QueueName: !GetAtt BillingQueue.QueueName}
        - SQSSendMessagePolicy: {QueueName: !GetAtt ShippingQueue.QueueName}
      Events:
        Place:
          Type: HttpApi
          Properties: {Path: /orders, Method: post}

  Fn::ForEach::Steps:
    - Step
    - [Billing, Shipping]
    - ${Step}Queue:
        Type: AWS::SQS::Queue
        Properties:
          VisibilityTimeout: 120
          Tags: [{Key: Team, Value: shop}]
      ${Step}Worker:
        Type: AWS::Serverless::Function
        Properties:
          Handler: !Sub com.example.shop.${Step}::handleRequest
          Policies:
            - DynamoDBReadPolicy: {TableName: !Ref Orders}
          Events:
            Jobs:
              Type: SQS
              Properties:
                Queue:
                  Fn::GetAtt: [!Sub '${Step}Queue', Arn]

Outputs:
  Endpoint:
    Value: !Sub https://${ServerlessHttpApi}.execute-api.${AWS::Region}.${AWS::URLSuffix}
