package io.github.cfnunit.internal.eval.function;

import static io.github.cfnunit.internal.fault.Words.quote;

import io.github.cfnunit.internal.eval.context.Context;
import io.github.cfnunit.internal.eval.context.Mode;
import io.github.cfnunit.internal.eval.context.Site;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code Fn::Cidr}, for IPv4 and IPv6. */
final class Cidr {
  private static final int MOST_BLOCKS = 256;
  private static final Pattern IPV4 = Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}");

  private record Block(BigInteger address, int prefix, int width) {
    /** IPv6 groups are all written out, as the service does. */
    String text() {
      int step = width == 32 ? 8 : 16;
      StringJoiner groups = new StringJoiner(width == 32 ? "." : ":", "", "/" + prefix);
      for (int shift = width - step; shift >= 0; shift -= step) {
        groups.add(
            Integer.toString(
                address.shiftRight(shift).intValue() & ((1 << step) - 1), width == 32 ? 10 : 16));
      }
      return groups.toString();
    }
  }

  private Cidr() {}

  static Node apply(Context context, Call call, Site site) {
    int given = call.arguments().size();
    Sequence arguments =
        given == 3 || given == 2
            ? context.list((Sequence) call.argument(), site.argument(), true)
            : null;
    if (arguments == null
        || !arguments.items().stream().allMatch(argument -> References.isName(context, argument))) {
      return context
          .faults()
          .malformed(
              call,
              site,
              "Fn::Cidr takes a list of three items: an address block, a count and a number of host bits");
    }
    Call rest = call.with(arguments);
    int count = wholeNumber(arguments.item(1));
    // The oldest form leaves the host bits out. What the service then assumes is not recorded.
    int bits = given == 3 ? wholeNumber(arguments.item(2)) : 0;
    if (arguments.item(1) instanceof Scalar && (count < 1 || count > MOST_BLOCKS)) {
      return context
          .faults()
          .failed(
              rest,
              site,
              "the count of Fn::Cidr must be from 1 to 256, but this is "
                  + Words.describe(arguments.item(1)),
              null);
    }
    if (given == 3 && arguments.item(2) instanceof Scalar && (bits < 0 || bits > 128)) {
      return context
          .faults()
          .failed(
              rest,
              site,
              "the host bits of Fn::Cidr must be from 0 to 128, but this is "
                  + Words.describe(arguments.item(2)),
              null);
    }
    List<String> texts = Nodes.texts(arguments);
    if (texts.size() < 3 || ((Scalar) arguments.item(0)).hasDynamicReference()) {
      return context.trace().addFallible(rest, site);
    }
    Block block = parse(texts.get(0));
    if (block == null) {
      return context
          .faults()
          .failed(
              rest,
              site,
              quote(texts.get(0)) + " is not an address block",
              "write it as 10.0.0.0/16 or 2001:db8::/56");
    }
    int spare = block.width() - block.prefix() - bits;
    if (spare < 0 || (spare < 8 && count > 1 << spare)) {
      return context
          .faults()
          .failed(
              rest,
              site,
              texts.get(0)
                  + " has no room for "
                  + Words.count(count, "block")
                  + " with "
                  + bits
                  + " host bits",
              "the last argument counts host bits, so 8 gives /" + (block.width() - 8) + " blocks");
    }
    if (context.mode() == Mode.EXPAND && !site.isEarly()) {
      return rest;
    }
    List<String> blocks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      blocks.add(
          new Block(
                  block.address().add(BigInteger.valueOf(i).shiftLeft(bits)),
                  block.width() - bits,
                  block.width())
              .text());
    }
    return context.budget().reuse(Sequence.ofStrings(blocks, call.origin()));
  }

  private static int wholeNumber(Node node) {
    return node instanceof Scalar scalar && scalar.text().matches("[0-9]{1,9}")
        ? Integer.parseInt(scalar.text())
        : -1;
  }

  /** Parses by hand, since InetAddress would look up anything that is not a literal address. */
  private static @Nullable Block parse(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length != 2 || !parts[1].matches("[0-9]{1,3}")) {
      return null;
    }
    boolean four = IPV4.matcher(parts[0]).matches();
    int width = four ? 32 : 128;
    int prefix = Integer.parseInt(parts[1]);
    List<String> groups = four ? List.of(parts[0].split("\\.", -1)) : groupsOfSix(parts[0]);
    if (prefix > width
        || groups.isEmpty()
        || (four && groups.stream().anyMatch(group -> Integer.parseInt(group) > 255))) {
      return null;
    }
    BigInteger address = BigInteger.ZERO;
    for (String group : groups) {
      address = address.shiftLeft(four ? 8 : 16).add(new BigInteger(group, four ? 10 : 16));
    }
    return new Block(address.shiftRight(width - prefix).shiftLeft(width - prefix), prefix, width);
  }

  /** Returns the eight groups of an IPv6 address, or none if it is not one. */
  private static List<String> groupsOfSix(String address) {
    String[] halves = address.split("::", -1);
    List<String> groups = new ArrayList<>(groupsOf(halves[0]));
    if (halves.length == 2) {
      List<String> tail = groupsOf(halves[1]);
      groups.addAll(Collections.nCopies(Math.max(1, 8 - groups.size() - tail.size()), "0"));
      groups.addAll(tail);
    }
    return halves.length <= 2
            && groups.size() == 8
            && groups.stream().allMatch(group -> group.matches("[0-9a-fA-F]{1,4}"))
        ? groups
        : List.of();
  }

  private static List<String> groupsOf(String half) {
    return half.isEmpty() ? List.of() : List.of(half.split(":", -1));
  }
}
