package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.input.Parameter;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Glob;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes an evaluator through a whole template: first all names, then all values. */
final class TemplateWalk {
  private final Evaluator evaluator;
  private final Mapping root;

  TemplateWalk(Evaluator evaluator, Mapping root) {
    this.evaluator = evaluator;
    this.root = root;
  }

  Mapping run() {
    Sections.check(evaluator, root);
    LoopLayout.check(evaluator, root);
    List<Entry> conditions =
        unroll("Conditions", Site.Zone.CONDITION, evaluator.declared.conditions);
    List<Entry> resources = unroll("Resources", Site.Zone.RESOURCE, evaluator.declared.resources);
    List<Entry> outputs = unroll("Outputs", Site.Zone.OUTPUT, new Names());
    resources.forEach(this::declare);
    RulesSection.check(evaluator, root);

    Map<String, List<Entry>> sections = new HashMap<>();
    sections.put(
        "Conditions", each(conditions, "Conditions", Site.Zone.CONDITION, this::condition));
    sections.put(
        "Resources",
        each(
            resources,
            "Resources",
            Site.Zone.RESOURCE,
            (entry, site) -> Resources.evaluate(evaluator, entry, site)));
    sections.put(
        "Outputs", each(outputs, "Outputs", Site.Zone.OUTPUT, new Outputs(evaluator)::evaluate));
    Cycles.find(evaluator.conditions.edges, "condition")
        .forEach(cycle -> evaluator.report(cycle.stoppingExpansion()));
    checkReferences();
    Mapping template = assemble(sections);
    Quotas.check(evaluator, root, template);
    return template;
  }

  private List<Entry> unroll(String name, Site.Zone zone, Names names) {
    Entry section = root.entry(name);
    if (section == null || !(section.value() instanceof Mapping body)) {
      return List.of();
    }
    List<Entry> entries =
        Loops.unrollSection(evaluator, body, Site.of(zone, NodePath.of(name)), names);
    if (zone != Site.Zone.CONDITION) {
      Quotas.checkSection(evaluator, section, entries.size());
    }
    if (zone == Site.Zone.RESOURCE && entries.isEmpty() && !names.couldHave(Glob.ANY)) {
      evaluator.report(
          Kind.INVALID_STRUCTURE.at(
              section.origin(), NodePath.of(name), "a template needs at least one resource"));
    }
    return entries;
  }

  private void declare(Entry resource) {
    ImplicitNames.add(resource, evaluator.declared.resources);
    Parameter namesake = evaluator.declared.parameters.get(resource.key());
    if (namesake != null) {
      evaluator.report(
          Kind.DUPLICATE_LOGICAL_ID
              .at(
                  resource.origin(),
                  NodePath.of("Resources", resource.key()),
                  resource.key() + " is both a parameter and a resource")
              .withRelated(namesake.entry().origin(), "the parameter is here")
              .withHelp("rename one, so that a Ref has only one meaning"));
    }
  }

  @FunctionalInterface
  private interface Step {
    @Nullable Entry evaluate(Entry entry, Site site);
  }

  private static List<Entry> each(List<Entry> entries, String section, Site.Zone zone, Step step) {
    Site site = Site.of(zone, NodePath.of(section));
    List<Entry> results = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      Entry result = step.evaluate(entry, site.then(entry.key()).in(entry.origin().pass()));
      if (result != null) {
        results.add(result);
      }
    }
    return results;
  }

  private Entry condition(Entry entry, Site site) {
    if (Call.isMacro(entry.key())) {
      return entry;
    }
    Node formula = evaluator.conditions.formula(entry.key());
    return entry.with(formula == null ? Logic.compile(evaluator, entry.value(), site) : formula);
  }

  private void checkReferences() {
    List<Cycles.Edge> edges = new ArrayList<>();
    for (Trace.Reference reference : evaluator.trace.references) {
      Entry off = evaluator.trace.switchedOff.get(reference.target());
      if (off != null && off.value() instanceof Scalar condition) {
        evaluator.report(reference.whenSwitchedOff(condition.text()));
      }
      String owner = reference.site().owner();
      if (owner != null && (reference.ordersOnly() || !isExpandedElsewhere(owner))) {
        edges.add(new Cycles.Edge(owner, reference.target(), reference.origin(), reference.site()));
      }
    }
    // The shortest cycle may be one that no values switch on, so certain ones are looked for apart.
    List<Cycles.Edge> certain =
        edges.stream().filter(edge -> edge.site().guard().isAlways()).toList();
    Cycles.find(certain, "resource").forEach(evaluator::report);
    if (certain.size() < edges.size()) {
      Cycles.find(edges, "resource").forEach(evaluator::report);
    }
  }

  /** The references of such a resource end up spread over several, so they prove no cycle. */
  private boolean isExpandedElsewhere(String resource) {
    Entry entry = evaluator.declared.resources.get(resource);
    String type = entry == null ? null : entry.value().text("Type");
    return type != null && ImplicitNames.isExpandedElsewhere(type);
  }

  private Mapping assemble(Map<String, List<Entry>> evaluated) {
    List<Entry> sections = new ArrayList<>();
    for (Entry section : root.entries()) {
      List<Entry> entries =
          section.value() instanceof Mapping ? evaluated.get(section.key()) : null;
      if (section.key().equals("Globals")) {
        sections.add(
            section.with(
                evaluator.evaluate(
                    section.value(), Site.of(Site.Zone.RESOURCE, NodePath.of("Globals")))));
      } else if (entries == null) {
        sections.add(section);
      } else if (!entries.isEmpty() || section.key().equals("Resources")) {
        sections.add(section.with(new Mapping(entries, section.value().origin())));
      }
    }
    return new Mapping(sections, root.origin());
  }
}
