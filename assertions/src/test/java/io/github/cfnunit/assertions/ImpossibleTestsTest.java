package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.Match.absent;
import static io.github.cfnunit.assertions.Match.containing;
import static io.github.cfnunit.assertions.Match.getAtt;
import static io.github.cfnunit.assertions.Match.json;
import static io.github.cfnunit.assertions.Match.ref;
import static io.github.cfnunit.assertions.Match.regex;
import static io.github.cfnunit.assertions.Risky.resource;
import static io.github.cfnunit.assertions.Risky.stack;
import static io.github.cfnunit.assertions.Shop.fails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests that would pass on any template, because of what they name or compare. */
class ImpossibleTestsTest {
  private static final String NOT_ACCESS =
      "\nThis could never match: AWS::S3::Bucket has no property AccesControl; did you mean AccessControl?";

  @Test
  void aMisspeltProperty() {
    fails(
        () -> resource("Data").doesNotHaveProperty("AccesControl"),
        "Expecting Data in risky.yaml not to have property AccesControl." + NOT_ACCESS);
    fails(
        () -> resource("Data").doesNotHaveProperties("AccesControl: PublicRead"),
        "Expecting Data in risky.yaml not to have these properties." + NOT_ACCESS);
    fails(
        () -> resource("Data").hasProperties(Map.of("AccesControl", absent())),
        "Expecting Data in risky.yaml to have these properties." + NOT_ACCESS);
    fails(
        () -> resource("Data").property("AccesControl").isAbsent(),
        "Expecting a value in risky.yaml to be absent." + NOT_ACCESS);
    fails(
        () -> stack().at("Resources.Data.Properties.AccesControl").isAbsent(),
        "Expecting a value in risky.yaml to be absent." + NOT_ACCESS);
    fails(
        () -> stack().resources().withProperties("AccesControl: PublicRead").isEmpty(),
        "Expecting risky.yaml to have no resource with properties {\"AccesControl\":\"PublicRead\"}."
            + NOT_ACCESS);
    assertThat(
            Shop.failureOf(
                () ->
                    stack()
                        .resourcesOfType("AWS::SQS::Queue")
                        .withProperties("Fifo: true")
                        .isEmpty()))
        .hasMessageContaining(
            "AWS::SQS::Queue has no property Fifo; it has ContentBasedDeduplication, ");
  }

  @Test
  void deepInAPathOrAMap() {
    fails(
        () -> resource("Data").doesNotHaveProperty("VersioningConfiguration.Stats", "Suspended"),
        """
        Expecting Data in risky.yaml not to have this value in property VersioningConfiguration.Stats.
        This could never match: VersioningConfiguration has no property Stats; did you mean Status?
        """);
    fails(
        () ->
            resource("Web")
                .doesNotHaveProperty(
                    "SecurityGroupIngress", containing(Map.of("CidrIP", "0.0.0.0/0"))),
        """
        Expecting Web in risky.yaml not to have this value in property SecurityGroupIngress.
        This could never match: SecurityGroupIngress has no property CidrIP; did you mean CidrIp?
        """);
    fails(
        () -> resource("Admin").doesNotHaveProperty("PolicyDocument.Statement[*].Actions", "*"),
        """
        Expecting Admin in risky.yaml not to have this value in property PolicyDocument.Statement[*].Actions.
        This could never match: Statement has no key Actions; did you mean Action?
        """);
  }

  @Test
  void aMisspeltType() {
    fails(
        () -> stack().resourcesOfType("AWS::S3::Buckets").isEmpty(),
        """
        Expecting risky.yaml to have no resource of type AWS::S3::Buckets.
        This could never match: no resource type is named AWS::S3::Buckets; did you mean AWS::S3::Bucket?
        """);
    fails(
        () -> resource("Data").doesNotHaveType("Bucket"),
        """
        Expecting Data in risky.yaml not to have this Type.
        This could never match: no resource type is named Bucket; a type looks like AWS::S3::Bucket.
        """);
    assertThat(
            Shop.failureOf(
                () ->
                    stack().resourcesOfType("AWS::S3::Buckets").allowingEmpty().allHaveTag("Team")))
        .hasMessageEndingWith("did you mean AWS::S3::Bucket?");
  }

  @Test
  void aPathThatLeadsNowhere() {
    fails(
        () -> resource("Data").doesNotHaveProperty("Properties.AccessControl"),
        """
        Expecting Data in risky.yaml not to have property Properties.AccessControl.
        This could never match: this is already below Properties; leave that out.
        """);
    fails(
        () -> resource("Web").doesNotHaveProperty("SecurityGroupIngress.CidrIp", "0.0.0.0/0"),
        """
        Expecting Web in risky.yaml not to have this value in property SecurityGroupIngress.CidrIp.
        This could never match: SecurityGroupIngress is a list; write SecurityGroupIngress[*].CidrIp for its items.
        """);
    fails(
        () -> resource("Admin").doesNotHaveProperty("PolicyDocument.Statement.Action", "*"),
        """
        Expecting Admin in risky.yaml not to have this value in property PolicyDocument.Statement.Action.
        CfnUnit cannot tell.
          Resources.Admin.Properties.PolicyDocument.Statement (risky.yaml:46)
            expected: not "*"
            actual:   [{"Effect":"Allow","Action":"*","Resource":{"Fn::GetAtt":["Data","Arn"]},"Principal":"*"},{"Effect":"Allow","Action":["s3:GetObject","*"],"Resource":[{"Fn::GetAtt":["Data","Arn"]},{"Fn::Sub":"${Logs.Arn}/*"}]}]
            hint:     PolicyDocument.Statement is a list; write PolicyDocument.Statement[*] for its items
        """);
    fails(
        () -> stack().at("Resorces.Data").isAbsent(),
        """
        Expecting a value in risky.yaml to be absent.
        This could never match: a template has no section Resorces; did you mean Resources?
        """);
    fails(
        () -> stack().at("Resources.Dta.Properties.AccessControl").isAbsent(),
        """
        Expecting a value in risky.yaml to be absent.
        This could never match: no resource is named Dta; did you mean Data?
        """);
    fails(
        () -> stack().mapping("Classes").at("smal.Db").isNotEqualTo("db.t3.micro"),
        """
        Expecting a value in risky.yaml not to match.
        This could never match: mapping Classes has no key smal; did you mean small?
        """);
    fails(
        () -> resource("Data").doesNotHaveAttribute("DeletonPolicy", "Delete"),
        """
        Expecting Data in risky.yaml not to have this DeletonPolicy.
        This could never match: a resource has no attribute DeletonPolicy; did you mean DeletionPolicy?
        """);
  }

  @Test
  void aNameThatTheTemplateLacks() {
    fails(
        () -> resource("Admin").doesNotReferTo("Dta"),
        """
        Expecting Admin in risky.yaml not to refer to "Dta".
        This could never match: no resource is named Dta; did you mean Data?
        """);
    fails(
        () -> resource("Db").doesNotReferTo("Public"),
        """
        Expecting Db in risky.yaml not to refer to "Public".
        This could never match: no resource is named Public; it is a parameter.
        """);
    fails(
        () -> resource("Admin").doesNotDependOn("Dta"),
        """
        Expecting Admin in risky.yaml not to depend on "Dta".
        This could never match: no resource is named Dta; did you mean Data?
        """);
    fails(
        () -> stack().doesNotHaveCondition("IsPord", false),
        """
        Expecting risky.yaml not to have condition "IsPord" with this value.
        This could never match: no condition is named IsPord; did you mean IsProd?
        """);
    fails(
        () -> stack().doesNotHaveOutput("Azs", 2),
        """
        Expecting risky.yaml not to have output "Azs" with this value.
        This could never match: no output is named Azs; did you mean AZs?
        """);
    fails(
        () -> resource("Web").doesNotHaveProperty("VpcId", ref("VpcID")),
        """
        Expecting Web in risky.yaml not to have this value in property VpcId.
        This could never match: no parameter or resource is named VpcID; did you mean VpcId?
        """);
    fails(
        () -> resource("Db").doesNotHaveProperty("KmsKeyId", getAtt("Data", "ARN")),
        """
        Expecting Db in risky.yaml not to have this value in property KmsKeyId.
        This could never match: AWS::S3::Bucket has no attribute ARN; did you mean Arn?
        """);
  }

  @Test
  void aValueThatCannotStandThere() {
    fails(
        () -> resource("Data").doesNotHaveDeletionPolicy("retain"),
        """
        Expecting Data in risky.yaml not to have this DeletionPolicy.
        This could never match: DeletionPolicy is never "retain"; did you mean Retain?
        """);
    fails(
        () -> resource("Data").doesNotHaveProperty("AccessControl", "public-read"),
        """
        Expecting Data in risky.yaml not to have this value in property AccessControl.
        This could never match: AccessControl is never "public-read"; did you mean PublicRead?
        """);
    fails(
        () -> resource("Db").doesNotHaveProperty("MultiAZ", "yes"),
        """
        Expecting Db in risky.yaml not to have this value in property MultiAZ.
        This could never match: MultiAZ is never "yes"; it is a boolean.
        """);
  }

  @Test
  void aComparisonOfUnlikeThings() {
    fails(
        () -> stack().output("AZs").isNotEqualTo(2),
        """
        Expecting a value in risky.yaml not to match.
        This could never match: AZs is a map, which no string, number or boolean matches; name one of its keys: Value, Description, Export, Condition.
        """);
    fails(
        () -> resource("Data").doesNotHaveProperty("VersioningConfiguration", "Suspended"),
        """
        Expecting Data in risky.yaml not to have this value in property VersioningConfiguration.
        This could never match: VersioningConfiguration is a map, which no string, number or boolean matches; name one of its keys: Status.
        """);
    fails(
        () ->
            resource("Data")
                .doesNotHaveProperty("AccessControl", List.of("PublicRead", "PublicReadWrite")),
        """
        Expecting Data in risky.yaml not to have this value in property AccessControl.
        This could never match: AccessControl is a string, not a list; for one of several values write anyOf(...).
        """);
    fails(
        () -> resource("Thing").doesNotHaveProperty("Merged", regex("Own")),
        """
        Expecting Thing in risky.yaml not to have this value in property Merged.
        CfnUnit cannot tell.
          Resources.Thing.Properties.Merged (risky.yaml:54)
            expected: not a string with a match for /Own/
            actual:   {"Own":1,"Fn::Transform":{"Name":"Macro"}}
            hint:     it is a map, which no string, number or boolean matches; name one of its keys
        """);
    fails(
        () -> resource("Thing").doesNotHaveProperty("Script", regex("password")),
        """
        Expecting Thing in risky.yaml not to have this value in property Script.
        CfnUnit cannot tell.
          Resources.Thing.Properties.Script (risky.yaml:53)
            expected: not a string with a match for /password/
            actual:   "ZWNobyBwYXNzd29yZA=="
            hint:     it is Base64; write base64(regex(...)) to search what it holds
        """);
    assertThatThrownBy(() -> resource("Data").doesNotHaveProperties("AccessControl"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage(
            "a map is needed here, and \"AccessControl\" is not one; write it as \"Key: value\", or name a single property with hasProperty or doesNotHaveProperty");
  }

  @Test
  void anObjectOfAnUnknownTypeIsRefusedEvenWhereNothingIsThere() {
    Object other = Optional.of("PublicRead");
    Stream.<Runnable>of(
            () -> resource("Data").doesNotHaveProperty("AccessControl", other),
            () -> resource("Data").doesNotHaveTag("Team", other),
            () -> stack().doesNotHaveOutput("OnlyProd", other),
            () -> stack().doesNotHaveExport("x", other),
            () -> resource("Web").property("SecurityGroupIngress").items().doesNotContain(other))
        .forEach(
            assertion ->
                assertThatThrownBy(assertion::run)
                    .hasMessage(
                        "an expected value is a string, number, boolean, map, list or Match, not a java.util.Optional"));
  }

  @Test
  void aCallOrTextThatCouldNeverMatchAsItStands() {
    assertThat(Shop.failureOf(() -> stack().output("AZs").isNotEqualTo(ref("Data"))))
        .hasMessageContaining("AZs is a map");
    assertThat(Shop.failureOf(() -> resource("Logs").doesNotHaveTag("Cost", ref("Taem"))))
        .hasMessageEndingWith("did you mean Team?");
    assertThat(Shop.failureOf(() -> stack().doesNotHaveExport("x", ref("Dta"))))
        .hasMessageEndingWith("did you mean Data?");
    String hint = "it matches if the text is read as YAML or JSON; write yaml(...) to mean that";
    assertThat(
            Shop.failureOf(
                () -> resource("Thing").doesNotHaveProperty("Policy", "Statement: {Action: '*'}")))
        .hasMessageEndingWith(hint);
    assertThat(Shop.failureOf(() -> resource("Web").doesNotHaveProperty("VpcId", "!Ref VpcId")))
        .hasMessageEndingWith(hint);
  }

  @Test
  void aPolicyInAStringIsReadAsOne() {
    ExpandedStack stack =
        Template.parse(
                """
                Resources:
                  Key: {Type: AWS::KMS::Key}
                  Role:
                    Type: AWS::IAM::Role
                    Properties:
                      AssumeRolePolicyDocument: !Sub '{"Novel": 1, "Statement": {"Sid": "${Key}"}}'
                """)
            .resolve();
    CfnAssertions.assertThat(stack)
        .resource("Role")
        .hasProperty("AssumeRolePolicyDocument", regex("Novel"))
        .hasProperty("AssumeRolePolicyDocument", json("Novel: 1"))
        .hasProperty("AssumeRolePolicyDocument.Statement[0].Sid", ref("Key"));
  }

  @Test
  void whatCouldMatchIsLeftAlone() {
    stack().at("").isNotLike("Resources: {Queue: {Type: 'AWS::SQS::Queue'}}");
    stack().mapping("Classes").at("huge.Db").isAbsent();
    stack()
        .doesNotHaveResource("Dta")
        .doesNotHaveOutput("OnlyProd", 1)
        .doesNotHaveCondition("IsPord");
    stack().at("Resources.Dta").isAbsent();
    stack().at("Globals.Function").isAbsent();
    stack().mapping("Classes").at("small.Cache").isAbsent();
    stack().resourcesOfType("Custom::Other").isEmpty();
    stack().resourcesOfType("Acme::Db::Cluster").isEmpty();
    stack().resourcesOfType("AWS::Serverless::Function").isEmpty();
    stack().resources().withProperties("DeletionProtection: true").isEmpty();
    stack()
        .resources()
        .allSatisfy(
            each ->
                each.doesNotHaveProperty("KMSKeyId").doesNotHaveProperty("Policies[*].PolicyName"));
    resource("Thing").doesNotHaveProperty("AccesControl").doesNotHaveProperty("Any.Thing[0]");
    resource("Db")
        .doesNotHaveProperty("Engine", "engine-of-the-future")
        .doesNotHaveMetadata("a.b", 1);
    resource("Data").doesNotHaveProperty("VersioningConfiguration", "Status: Suspended");
    resource("Data").property("").entries().doesNotContainKey("NewerThanTheCatalog");
  }

  @Test
  void whatIsNewerThanTheCatalogButInTheTemplateCanBeTested() {
    stack()
        .resourcesOfType("AWS::Brand::New")
        .single()
        .hasProperty("Anything", 1)
        .doesNotHaveProperty("Else");
    resource("Data")
        .hasProperty("BrandNew.Level", 1)
        .doesNotHaveProperty("BrandNew.Other")
        .doesNotHaveType("AWS::Brand::New");
    resource("Logs").doesNotHaveProperty("BrandNew");
  }

  @Test
  void theServicesReadingCounts() {
    fails(
        () -> resource("Data").doesNotHaveDeletionPolicy("Delete"),
        """
        Expecting Data in risky.yaml not to have this DeletionPolicy.
          Resources.Data.DeletionPolicy (risky.yaml:27)
            expected: not "Delete"
            actual:   absent
            hint:     none is written, so the service uses Delete
        """);
    fails(
        () -> resource("Db").doesNotHaveProperty("MultiAZ", true),
        """
        Expecting Db in risky.yaml not to have this value in property MultiAZ.
          Resources.Db.Properties.MultiAZ (risky.yaml:25)
            expected: not true
            actual:   "True"
        """);
    resource("Data")
        .hasDeletionPolicy("Delete")
        .hasUpdateReplacePolicy("Delete")
        .hasAttribute("DeletionPolicy", absent());
    resource("Db")
        .hasDeletionPolicy("Snapshot")
        .doesNotHaveDeletionPolicy("Delete")
        .hasProperty("MultiAZ", "true");
    resource("Web").hasProperty("SecurityGroupIngress[1].ToPort", 443);
    resource("Logs").doesNotHaveTag("Team", "OPS");
    resource("Admin").hasProperty("PolicyDocument.Statement[1].Action", containing("S3:getobject"));
    stack().resourcesOfType("AWS::S3::Bucket").withDefinition("DeletionPolicy: Delete").hasSize(2);
  }

  @Test
  void aMisspeltAction() {
    String actions = "PolicyDocument.Statement[*].Action";
    resource("Admin")
        .doesNotHaveProperty(actions, containing("s3:PutObject"))
        .doesNotHaveProperty(actions, containing("s3:Put*"))
        .doesNotHaveProperty(actions, containing("novel:DoAnything"));
    fails(
        () -> resource("Admin").doesNotHaveProperty(actions, containing("s3:GetObjekt")),
        """
        Expecting Admin in risky.yaml not to have this value in property PolicyDocument.Statement[*].Action.
        This could never match: IAM has no action "s3:GetObjekt"; did you mean s3:GetObject?
        """);
  }

  @Test
  void aBooleanWhereAWordStands() {
    fails(
        () -> resource("Data").doesNotHaveProperty("VersioningConfiguration.Status", false),
        """
        Expecting Data in risky.yaml not to have this value in property VersioningConfiguration.Status.
        This could never match: Status is never "false"; it is one of Enabled, Suspended.
        """);
  }

  @Test
  void anIndexAfterADot() {
    fails(
        () -> resource("Web").doesNotHaveProperty("SecurityGroupIngress.0.CidrIp"),
        """
        Expecting Web in risky.yaml not to have property SecurityGroupIngress.0.CidrIp.
        This could never match: SecurityGroupIngress is a list; write SecurityGroupIngress[0].
        """);
  }
}
