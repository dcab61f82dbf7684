Jobs: {Type: AWS::SQS::Queue}
