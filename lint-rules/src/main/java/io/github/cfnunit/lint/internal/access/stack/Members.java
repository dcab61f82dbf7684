package io.github.cfnunit.lint.internal.access.stack;

import static io.github.cfnunit.internal.fault.Words.quote;
import static java.util.Objects.requireNonNullElse;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.write.JsonWriter;
import io.github.cfnunit.lint.internal.access.Remark;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resources of a stack, and what may add to them unseen. */
public final class Members {
  private final Evaluation stack;
  private final Map<String, Member> byId = new LinkedHashMap<>();
  private final List<Remark> unseen = new ArrayList<>();

  public Members(Evaluation stack) {
    this.stack = stack;
    for (Entry entry : stack.template().entriesOf("Resources")) {
      Member member = new Member(entry, stack.settings().catalog().typeOf(entry.value()));
      if (Call.isMacro(entry.key()) || entry.value().get("Fn::Transform") != null) {
        unseen.add(Remark.of("a macro or include may add to the resources", entry.origin()));
      } else if (member.type().endsWith("::MODULE")) {
        unseen.add(Remark.of("the module " + member.id() + " is not expanded", entry.origin()));
      }
      if (!Call.isMacro(entry.key())) {
        byId.put(entry.key(), member);
      }
    }
    if (stack.transforms().custom()) {
      Node named = requireNonNullElse(stack.document().root(), stack.template()).get("Transform");
      unseen.add(
          Remark.of(
              "the template has a macro, which may change any resource",
              (named == null ? stack.template() : named).origin()));
    }
  }

  public Evaluation stack() {
    return stack;
  }

  public Collection<Member> all() {
    return byId.values();
  }

  public List<Member> ofType(String type) {
    return byId.values().stream().filter(member -> member.is(type)).toList();
  }

  public @Nullable Member get(String logicalId) {
    return byId.get(logicalId);
  }

  /** Returns the resource that a test names, which must be in the stack. */
  public Member named(String logicalId) {
    Member member = byId.get(logicalId);
    if (member != null) {
      return member;
    }
    Entry off = stack.trace().switchedOff().get(logicalId);
    String help =
        off != null
            ? "its condition " + JsonWriter.asText(off.value()) + " is false"
            : all().stream().anyMatch(Member::isUntranslated)
                    && Spelling.suggest(logicalId, byId.keySet()) == null
                ? "if SAM generates it, set translateSam = true"
                : Spelling.suggestOrList(logicalId, byId.keySet(), "its resources are");
    throw new IllegalArgumentException(
        stack.document().source().name() + " has no resource " + quote(logicalId) + "; " + help);
  }

  /** Returns why the stack may have more, or other, resources than these. */
  public List<Remark> unseen() {
    return unseen;
  }

  /** Says that SAM would make something of the resource that could decide. */
  public static Remark untranslated(Member member) {
    return Remark.of(
        "SAM generates resources for " + member.id() + ", which only translateSam = true shows",
        member.entry().origin());
  }
}
