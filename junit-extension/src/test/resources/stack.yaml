Resources: {AtTheRoot: {Type: Custom::T}}
