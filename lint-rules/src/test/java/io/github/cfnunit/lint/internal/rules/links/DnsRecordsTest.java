package io.github.cfnunit.lint.internal.rules.links;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class DnsRecordsTest {
  private static final String RULE = "dns-records";

  @Test
  void aRecordLiesBelowItsZone() {
    checkOnly(
        RULE,
        """
        Resources:
          Zone: {Type: AWS::Route53::HostedZone, Properties: {Name: example.com}}
          A: {Type: AWS::Route53::RecordSet, Properties: {HostedZoneId: !Ref Zone, Name: WWW.Example.com., Type: CNAME}}
          B: {Type: AWS::Route53::RecordSet, Properties: {HostedZoneId: !Ref Zone, Name: myexample.com, Type: A}} # <- error: "myexample.com" is not in the zone "example.com"
          C: {Type: AWS::Route53::RecordSet, Properties: {HostedZoneId: !Ref Zone, Name: !Sub 'a.${AWS::StackName}', Type: A}}
          D: {Type: AWS::Route53::RecordSet, Properties: {HostedZoneName: !Sub '${AWS::StackName}.', Name: !Ref 'AWS::StackName', Type: CNAME}} # <- error: a CNAME record cannot have the name of its zone
        """);
  }

  @Test
  void recordsOfOneNameMustDiffer() {
    checkOnly(
        RULE,
        """
        Resources:
          G:
            Type: AWS::Route53::RecordSetGroup
            Properties:
              HostedZoneId: Z1
              RecordSets:
                - {Name: a.example.com, Type: A}
                - {Name: a.example.com, Type: AAAA}
                - {Name: a.example.com., Type: A} # <- error: there are two A records for "a.example.com."
                - {Name: a.example.com, Type: CNAME} # <- error: "a.example.com" has a CNAME record and one of another type, and a CNAME must stand alone
                - {Name: b.example.com, Type: CNAME, SetIdentifier: blue}
                - {Name: b.example.com, Type: CNAME, SetIdentifier: green}
                - {Name: b.example.com, Type: CNAME, SetIdentifier: green} # <- error: there are two CNAME records for "b.example.com"
        """);
  }
}
