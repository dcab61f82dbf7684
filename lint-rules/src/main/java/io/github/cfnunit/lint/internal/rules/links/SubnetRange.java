package io.github.cfnunit.lint.internal.rules.links;

import io.github.cfnunit.internal.tree.AddressBlock;
import io.github.cfnunit.lint.internal.rules.engine.ComparisonRule;
import io.github.cfnunit.lint.internal.rules.engine.Field;
import io.github.cfnunit.lint.internal.rules.engine.Subject;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds IPv4 subnets that overlap, or lie outside their VPC. */
final class SubnetRange extends ComparisonRule {
  private static final String VPC = "AWS::EC2::VPC";

  /**
   * A range of addresses.
   *
   * @param base is empty if they are known, or else the unknown block that they are counted from
   */
  private record Range(String base, long start, int hostBits) {
    /** Returns what identifies the block of that size which holds this range. */
    List<Object> block(int bits) {
      return List.of(base, start >> bits, bits);
    }

    @Override
    public String toString() {
      return base.isEmpty()
          ? new AddressBlock(BigInteger.valueOf(start), 32 - hostBits, 32).toString()
          : "this range";
    }
  }

  SubnetRange() {
    super("subnet-range", "AWS::EC2::Subnet");
  }

  @Override
  public void check(Subject subnet) {
    Field block = subnet.get("CidrBlock");
    Range range = range(block, true);
    if (range != null) {
      subnet.checkEach(same -> inside(same, block, range), same -> apart(same, block, range));
    }
  }

  private static void inside(Subject subnet, Field block, Range range) {
    Subject vpc = subnet.get("VpcId").target(VPC);
    Range network = vpc == null ? null : range(vpc.get("CidrBlock"), false);
    if (vpc != null
        && network != null
        && network.base().equals(range.base())
        && (range.hostBits() > network.hostBits()
            || !range.block(network.hostBits()).equals(network.block(network.hostBits())))
        && !subnet.mayHaveBeside("AWS::EC2::VPCCidrBlock")) {
      block
          .report(
              "outside",
              range
                  + " is not within "
                  + vpc.id()
                  + (network.base().isEmpty() ? ", which is " + network : ""))
          .related(vpc.get("CidrBlock"), "the VPC's range is here");
    }
  }

  /** Two ranges overlap only if one holds the other, so each looks for those round it and in it. */
  private static void apart(Subject subnet, Field block, Range range) {
    String vpc = subnet.get("VpcId").identity();
    if (vpc == null) {
      return;
    }
    Consumer<Field> overlap =
        other ->
            block
                .report("overlap", range + " overlaps the subnet " + other.owner())
                .related(other, "its range is here");
    block.meet(List.of(vpc, "within", range.block(range.hostBits())), overlap);
    for (int bits = range.hostBits(); bits <= Math.max(16, range.hostBits()); bits++) {
      block.meet(List.of(vpc, "is", range.block(bits)), overlap);
      if (bits > range.hostBits()) {
        block.file(List.of(vpc, "within", range.block(bits)));
      }
    }
    block.file(List.of(vpc, "is", range.block(range.hostBits())));
  }

  private static @Nullable Range range(Field block, boolean followsTheVpc) {
    String text = block.text();
    if (text != null) {
      AddressBlock known = AddressBlock.parse(text);
      return known == null || known.width() != 32
          ? null
          : new Range("", known.first().longValue(), 32 - known.prefix());
    }
    List<Field> select = block.argumentsOf("Fn::Select");
    List<Field> cidr = select.size() == 2 ? select.get(1).argumentsOf("Fn::Cidr") : List.of();
    if (cidr.size() != 3) {
      return null;
    }
    Long index = select.get(0).number();
    Long bits = cidr.get(2).number();
    Subject vpc =
        followsTheVpc && cidr.get(0).shown().endsWith(".CidrBlock}")
            ? cidr.get(0).target(VPC)
            : null;
    Field whole =
        vpc == null || !vpc.get("CidrBlock").isPresent() ? cidr.get(0) : vpc.get("CidrBlock");
    Range outer = range(whole, false);
    String base = outer == null ? whole.identity() : outer.base();
    if (index == null
        || bits == null
        || base == null
        || index < 0
        || index > 255
        || bits < 0
        || bits > 24) {
      return null;
    }
    return new Range(base, (outer == null ? 0 : outer.start()) + (index << bits), bits.intValue());
  }
}
