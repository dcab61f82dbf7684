package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import java.util.List;

/** Sends each call to the code for its function. */
public final class Functions {

  private static final List<String> NAMES =
      List.of(
          "Fn::Base64",
          "Fn::Cidr",
          "Fn::FindInMap",
          "Fn::GetAtt",
          "Fn::GetAZs",
          "Fn::GetStackOutput",
          "Fn::If",
          "Fn::ImportValue",
          "Fn::Join",
          "Fn::Length",
          "Fn::Select",
          "Fn::Split",
          "Fn::Sub",
          "Fn::ToJsonString",
          "Fn::Transform",
          "Fn::And",
          "Fn::Equals",
          "Fn::Not",
          "Fn::Or");

  private Functions() {}

  static Node apply(Evaluator evaluator, Call call, Site site) {
    String extension = Transforms.extensionIn(call);
    if (extension != null) {
      evaluator.requireExtensions(extension, call.origin(), site);
    }
    return switch (call.function()) {
      case "Ref" -> References.ref(evaluator, call, site);
      case "Fn::GetAtt" -> References.getAtt(evaluator, call, site);
      case "Fn::Sub" -> Sub.apply(evaluator, call, site);
      case "Fn::If" -> evaluator.conditions.choose(call, site);
      case "Fn::FindInMap" -> FindInMap.apply(evaluator, call, site);
      case "Fn::Join" -> Strings.join(evaluator, call, site);
      case "Fn::Base64" -> Strings.base64(evaluator, call, site);
      case "Fn::ToJsonString" -> Strings.toJsonString(evaluator, call, site);
      case "Fn::Split" -> Lists.split(evaluator, call, site);
      case "Fn::Select" -> Lists.select(evaluator, call, site);
      case "Fn::Length" -> Lists.length(evaluator, call, site);
      case "Fn::Cidr" -> Cidr.apply(evaluator, call, site);
      case "Fn::GetAZs" -> External.availabilityZones(evaluator, call, site);
      case "Fn::ImportValue" -> External.importValue(evaluator, call, site);
      case "Fn::GetStackOutput" -> External.stackOutput(evaluator, call, site);
      case "Fn::Transform" -> transform(evaluator, call, site);
      case "Fn::And", "Fn::Or", "Fn::Not", "Fn::Equals" ->
          site.zone() == Site.Zone.CONDITION || site.zone() == Site.Zone.RULE
              ? Logic.value(evaluator, call, site)
              : evaluator.malformed(
                  call,
                  site,
                  call.function() + " is allowed only in Conditions and Rules",
                  "declare a condition and use it with Fn::If");
      default -> other(evaluator, call, site);
    };
  }

  private static Node other(Evaluator evaluator, Call call, Site site) {
    String name = call.function();
    if (Call.isMacro(name)
        || evaluator.declared.transforms.custom()
        || (site.zone() == Site.Zone.RULE
            && List.of("Fn::RefAll", "Fn::ValueOf", "Fn::ValueOfAll").contains(name))) {
      return call;
    }
    return evaluator.malformed(
        call,
        site,
        name + " is not a function" + (Logic.isRuleFunction(name) ? " outside Rules" : ""),
        name.equals("Fn::Ref") ? "did you mean Ref?" : Spelling.suggest(name, NAMES));
  }

  private static Call transform(Evaluator evaluator, Call call, Site site) {
    if (!Nodes.oneOrMany(call.argument()).stream().allMatch(macro -> macro.get("Name") != null)) {
      return evaluator.malformed(call, site, "Fn::Transform takes a map with a Name");
    }
    return call.with(evaluator.evaluate(call.argument(), site.as(Site.Role.NAME)));
  }

  /** Evaluates the value of a key that starts with "Fn::" in a map that has other keys too. */
  static Node amongOtherKeys(Evaluator evaluator, Entry entry, Site site) {
    Call call = new Call(entry.key(), entry.value(), entry.origin());
    if (call.is("Fn::Transform")) {
      return transform(evaluator, call, site.in(Evaluator.passOf(entry, site))).argument();
    }
    if (NAMES.contains(entry.key()) && !evaluator.declared.transforms.custom()) {
      evaluator.malformed(
          call,
          site,
          entry.key() + " must be the only key of its map",
          "check the indentation of the keys beside it");
    }
    return entry.value();
  }
}
