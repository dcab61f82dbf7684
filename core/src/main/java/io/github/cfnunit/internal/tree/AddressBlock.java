package io.github.cfnunit.internal.tree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A block of IPv4 or IPv6 addresses, as CIDR notation spells it.
 *
 * @param width 32 or 128
 */
public record AddressBlock(BigInteger first, int prefix, int width) {
  private static final Pattern IPV4 = Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}");

  /** Parses by hand, since InetAddress would look up anything that is not a literal address. */
  public static @Nullable AddressBlock parse(String text) {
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
    return new AddressBlock(
        address.shiftRight(width - prefix).shiftLeft(width - prefix), prefix, width);
  }

  /** Returns the address just past the block. */
  public BigInteger end() {
    return first.add(BigInteger.ONE.shiftLeft(width - prefix));
  }

  public boolean contains(AddressBlock other) {
    return width == other.width
        && first.compareTo(other.first) <= 0
        && end().compareTo(other.end()) >= 0;
  }

  public boolean overlaps(AddressBlock other) {
    return contains(other) || other.contains(this);
  }

  /** IPv6 groups are all written out, as the service does. */
  @Override
  public String toString() {
    int step = width == 32 ? 8 : 16;
    List<String> groups = new ArrayList<>();
    for (int shift = width - step; shift >= 0; shift -= step) {
      groups.add(
          Integer.toString(
              first.shiftRight(shift).intValue() & ((1 << step) - 1), width == 32 ? 10 : 16));
    }
    return String.join(width == 32 ? "." : ":", groups) + "/" + prefix;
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
