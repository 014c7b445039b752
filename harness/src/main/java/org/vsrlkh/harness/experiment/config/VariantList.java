package org.vsrlkh.harness.experiment.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.harness.experiment.yaml.YamlNode;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Protocol;
import org.vsrlkh.options.Variant;

/** Reads an experiment's {@code variants} and {@code sweep}. */
final class VariantList {
  /** The parameters that a variant may set. Seeds and optima belong to runs and instances. */
  static final List<String> PARAMETERS =
      Parameter.all().stream()
          .map(Parameter::key)
          .filter(key -> !List.of("variant", "seed", "optimum").contains(key))
          .toList();

  private static final List<String> OWN_KEYS =
      Stream.concat(
              Stream.of("label", "variant", "protocol", "if_set", VariantEntry.CHAIN_LENGTH),
              PARAMETERS.stream())
          .toList();
  private static final List<String> EXTERNAL_KEYS =
      List.of(
          "label",
          "external",
          "par",
          "timeout",
          "protocol",
          "max_trials",
          "time_limit",
          "if_set",
          VariantEntry.CHAIN_LENGTH);

  private final Context context;
  private final Protocol protocol;
  private final Map<String, VariantSpec> byLabel = new LinkedHashMap<>();

  private final List<String> unchained = new ArrayList<>();

  VariantList(Context context, Protocol protocol) {
    this.context = context;
    this.protocol = protocol;
  }

  void add(YamlNode item) {
    if (!item.isMap()) {
      put(plain(item), item);
      return;
    }
    boolean external = item.find("external").isPresent();
    item.allowKeys(external ? EXTERNAL_KEYS : OWN_KEYS);
    if (item.find("if_set").map(name -> isSet(name.word())).orElse(true)) {
      put(external ? external(item) : own(item), item);
    }
  }

  void addSweep(YamlNode sweep) {
    List<Map<String, YamlNode>> points = Sweep.points(sweep);
    VariantSpec base = find(sweep.find("variant").orElse(YamlNode.of("", "vsr")));
    if (base.external() != null) {
      throw sweep.error("a sweep varies our solver's parameters, not an external program's");
    }
    for (Map<String, YamlNode> point : points) {
      VariantSpec changed = with(base, point);
      String label = describe(base.label(), changed, point);
      put(named(changed, label, base.protocol(), List.copyOf(point.keySet())), sweep);
    }
  }

  /** Replaces the list by these labels of it, or names of the solver's variants. */
  void select(List<YamlNode> names) {
    List<VariantSpec> chosen = names.stream().map(this::find).toList();
    byLabel.clear();
    chosen.forEach(variant -> byLabel.put(variant.label(), variant));
  }

  List<VariantSpec> variants() {
    return List.copyOf(byLabel.values());
  }

  /** Says which external programs do not follow the experiment's protocol; empty if all do. */
  String note() {
    List<String> labels = unchained.stream().filter(byLabel::containsKey).toList();
    return labels.isEmpty()
        ? ""
        : "The runs of "
            + String.join(", ", labels)
            + " are independent: an external program makes a chain only with a 'protocol: chained' of its own.";
  }

  static Protocol protocol(YamlNode node) {
    return node.choice("protocol", List.of(Protocol.values()));
  }

  private boolean isSet(String variable) {
    return !context.environment().getOrDefault(variable, "").isEmpty();
  }

  private VariantSpec find(YamlNode name) {
    VariantSpec listed = byLabel.get(name.word());
    return listed == null ? plain(name) : listed;
  }

  private VariantSpec plain(YamlNode name) {
    List<String> valid = new ArrayList<>(byLabel.keySet());
    Arrays.stream(Variant.values()).map(Variant::toString).forEach(valid::add);
    Variant variant =
        Variant.named(name.word())
            .orElseThrow(
                () -> name.unknown("variant", name.word(), valid.stream().distinct().toList()));
    Options options = Options.defaults().with(Parameter.VARIANT, variant);
    return new VariantSpec(
        variant.toString(), options, protocol, Map.of(), Limits.in(Map.of()), List.of(), null);
  }

  private VariantSpec own(YamlNode item) {
    Map<String, YamlNode> settings = item.entries();
    settings.keySet().retainAll(PARAMETERS);
    VariantSpec variant = with(plain(item.get("variant")), settings);
    Protocol own = item.find("protocol").map(VariantList::protocol).orElse(protocol);
    String label =
        item.find("label").map(YamlNode::word).orElse(describe(variant.base(), variant, settings));
    Map<String, String> parameters = new LinkedHashMap<>(variant.parameters());
    addChainLength(item, own, parameters);
    return new VariantSpec(
        label, variant.options(), own, parameters, variant.limits(), List.of(), null);
  }

  /** Not every program can make a chain, so it is asked to only by its own protocol. */
  private VariantSpec external(YamlNode item) {
    ExternalProgram program = ExternalProgram.read(item, context);
    Map<String, String> parameters = new LinkedHashMap<>();
    program.par().forEach((key, value) -> parameters.put(key.toLowerCase(Locale.ROOT), value));
    Limits limits = Limits.in(item.entries());
    limits.asWritten().forEach((key, value) -> parameters.put(key, value.word()));
    String label =
        item.find("label").map(YamlNode::word).orElse(ProblemFile.baseName(program.path()));
    Optional<Protocol> own = item.find("protocol").map(VariantList::protocol);
    if (own.isEmpty() && protocol == Protocol.CHAINED) {
      unchained.add(label);
    }
    addChainLength(item, own.orElse(Protocol.INDEPENDENT), parameters);
    return new VariantSpec(
        label,
        Options.defaults(),
        own.orElse(Protocol.INDEPENDENT),
        parameters,
        limits,
        List.of(),
        program);
  }

  private static void addChainLength(YamlNode item, Protocol own, Map<String, String> parameters) {
    item.find(VariantEntry.CHAIN_LENGTH)
        .ifPresent(
            length -> {
              if (own != Protocol.CHAINED) {
                throw length.error("chain_length needs 'protocol: chained'");
              }
              parameters.put(VariantEntry.CHAIN_LENGTH, Integer.toString(length.count(1_000_000)));
            });
  }

  private void put(VariantSpec variant, YamlNode place) {
    if (byLabel.putIfAbsent(variant.label(), variant) != null) {
      throw place.error("two variants have the label '" + variant.label() + "'");
    }
  }

  private static VariantSpec with(VariantSpec base, Map<String, YamlNode> settings) {
    Options options = base.options();
    Map<String, String> parameters = new LinkedHashMap<>(base.parameters());
    for (Map.Entry<String, YamlNode> setting : settings.entrySet()) {
      String key = setting.getKey();
      String text = setting.getValue().word();
      if (!Limits.KEYS.contains(key)) {
        try {
          options = options.withText(key, text);
        } catch (IllegalArgumentException e) {
          throw setting.getValue().error(String.valueOf(e.getMessage()));
        }
        text = Objects.requireNonNull(options.asText().get(key));
      }
      parameters.put(key, text);
    }
    Limits limits = base.limits().overriddenBy(Limits.in(settings));
    return new VariantSpec(
        base.label(), options, base.protocol(), parameters, limits, List.of(), null);
  }

  private static VariantSpec named(
      VariantSpec of, String label, Protocol protocol, List<String> swept) {
    return new VariantSpec(
        label, of.options(), protocol, of.parameters(), of.limits(), swept, null);
  }

  private static String describe(String stem, VariantSpec variant, Map<String, YamlNode> settings) {
    StringBuilder label = new StringBuilder(stem);
    for (String key : settings.keySet()) {
      label.append(' ').append(key).append('=').append(variant.parameters().get(key));
    }
    return label.toString();
  }
}
