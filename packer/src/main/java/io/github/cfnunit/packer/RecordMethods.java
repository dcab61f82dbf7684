package io.github.cfnunit.packer;

import static org.objectweb.asm.Opcodes.F_SAME;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The equals and hashCode that a record is given, with the same results. */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private RecordMethods() {}

  /** Replaces the body of the method, which has nothing but that call. */
  static void writeOut(MethodNode method, InvokeDynamicInsnNode site) {
    if (site.name.equals("toString")) {
      return;
    }
    method.instructions.clear();
    method.localVariables = null;
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    Type record = (Type) site.bsmArgs[0];
    List<Handle> fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    if (site.name.equals("equals")) {
      Label differs = code.newLabel();
      writeComparison(code, record, fields, differs);
      code.mark(differs);
      method.visitFrame(F_SAME, 0, null, 0, null);
      code.push(false);
    } else {
      code.push(0);
      for (Handle field : fields) {
        code.push(31);
        code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
        code.loadThis();
        loadBoxed(code, record, field);
        code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
        code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
      }
    }
    code.returnValue();
  }

  private static void writeComparison(
      GeneratorAdapter code, Type record, List<Handle> fields, Label differs) {
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle field : fields) {
      code.loadThis();
      loadBoxed(code, record, field);
      code.loadArg(0);
      code.checkCast(record);
      loadBoxed(code, record, field);
      code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
      code.ifZCmp(GeneratorAdapter.EQ, differs);
    }
    code.push(true);
    code.returnValue();
  }

  private static void loadBoxed(GeneratorAdapter code, Type record, Handle field) {
    code.getField(record, field.getName(), Type.getType(field.getDesc()));
    code.valueOf(Type.getType(field.getDesc()));
  }
}
