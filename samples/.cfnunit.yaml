# Read by "cfnunit lint" and by the tests alike.
paths: [templates]
failOn: warning
templates:
  - path: templates/queues.yaml
    parameterFiles: [templates/parameters/dev.json, templates/parameters/prod.json]
