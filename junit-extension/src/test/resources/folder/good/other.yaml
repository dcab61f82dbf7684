Resources: {Other: {Type: Custom::T}}
