Resources: {Other: {Type: A::B::Any}}
