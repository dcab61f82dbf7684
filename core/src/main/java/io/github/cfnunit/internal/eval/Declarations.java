package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Patterns;
import io.github.cfnunit.internal.fault.Problems;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.input.Parameter;
import io.github.cfnunit.internal.input.ParameterChecks;
import io.github.cfnunit.internal.input.PseudoParameters;
import io.github.cfnunit.internal.input.Settings;
import io.github.cfnunit.internal.read.YamlScalars;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Glob;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a template declares. It does not change once the loops of the sections are unrolled. */
final class Declarations {
  final Transforms transforms;
  final Map<String, Parameter> parameters = new LinkedHashMap<>();

  /** The NoEcho parameters. */
  final Set<String> secrets = new HashSet<>();

  /** Parameters whose value is at fault. They count as unknown, and nothing more is said. */
  final Set<String> faultyParameters = new HashSet<>();

  final Names mappings = new Names();
  final Names conditions = new Names();
  final Names resources = new Names();

  /** The resources that are written out, which are known before any loop is unrolled. */
  final Set<String> writtenResources = new HashSet<>();

  private final IdentityHashMap<Mapping, Map<String, Node>> rows = new IdentityHashMap<>();

  Declarations(Mapping root, Problems problems) {
    transforms = Transforms.of(root, problems);
    Patterns patterns = new Patterns();
    for (Entry entry : root.entriesOf("Parameters")) {
      if (Call.isMacro(entry.key())) {
        resources.allow(Glob.ANY, null);
      } else if (!entry.isLoop()) {
        parameters.put(entry.key(), new Parameter(entry, patterns));
      }
    }
    parameters.values().stream()
        .filter(Parameter::isSecret)
        .forEach(parameter -> secrets.add(parameter.name()));
    declareWritten(root, "Mappings", mappings);
    declareWritten(root, "Conditions", conditions);
    declareWritten(root, "Resources", resources);
    writtenResources.addAll(resources.all());
    if (root.entriesOf("Mappings").stream().anyMatch(Entry::isLoop)) {
      mappings.allow(Glob.ANY, null);
    }
    if (transforms.serverless()) {
      ImplicitNames.addShared(resources);
    }
  }

  private void declareWritten(Mapping root, String section, Names names) {
    Node body = root.get(section);
    if (transforms.custom() || (body != null && !(body instanceof Mapping))) {
      names.allow(Glob.ANY, null);
    }
    for (Entry entry : root.entriesOf(section)) {
      if (Call.isMacro(entry.key())) {
        names.allow(Glob.ANY, null);
      } else if (!entry.isLoop()) {
        names.add(entry);
      }
    }
  }

  /** Returns the value under a key of a mapping. An unquoted key also answers to YAML's reading. */
  synchronized @Nullable Node row(Mapping mapping, String key) {
    return rows.computeIfAbsent(mapping, Declarations::index).get(key);
  }

  private static Map<String, Node> index(Mapping mapping) {
    Map<String, Node> index = new HashMap<>();
    for (Entry entry : mapping.entries()) {
      index.put(entry.key(), entry.value());
      if (entry.origin().end() - entry.origin().start() == entry.key().length()
          && YamlScalars.resolve(entry.key(), entry.origin()) instanceof Scalar read) {
        index.putIfAbsent(read.text(), entry.value());
      }
    }
    return index;
  }

  /** Checks the parameters, and returns the values that the mode starts from. */
  Map<String, String> bind(Mapping root, Settings settings, Mode mode, Problems problems) {
    Map<String, String> values =
        new HashMap<>(mode == Mode.CHECK ? Map.of() : PseudoParameters.DEFAULTS);
    for (Parameter parameter : parameters.values()) {
      ParameterChecks checks = new ParameterChecks(parameter, problems);
      String supplied = settings.text(parameter.name());
      String value =
          settings.values().containsKey(parameter.name()) || mode == Mode.CHECK
              ? supplied
              : parameter.defaultValue();
      boolean sound = checks.checkDeclaration();
      if (supplied == null ? !sound : !checks.checkSupplied(supplied)) {
        faultyParameters.add(parameter.name());
      } else if (value != null) {
        values.put(parameter.name(), value);
      }
    }
    Entry section = root.entry("Parameters");
    for (String name : settings.values().keySet()) {
      if (PseudoParameters.DEFAULTS.containsKey(name)) {
        values.compute(name, (key, usual) -> settings.text(name));
      } else if (!parameters.containsKey(name)) {
        Origin origin = section == null ? root.origin().source().span(0, 0) : section.origin();
        problems.add(
            Kind.INVALID_PARAMETER
                .at(
                    origin,
                    NodePath.of("Parameters", name),
                    "a value is supplied for " + name + ", but the template has no such parameter")
                .withHelp(Spelling.suggestOrList(name, parameters.keySet(), "its parameters are"))
                .about(name)
                .stoppingExpansion());
      }
    }
    return values;
  }
}
