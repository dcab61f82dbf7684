package io.github.cfnunit.packer;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The class that LambdaMetafactory would make for one lambda or method reference. */
final class LambdaClass {
  /** The static method that takes what the lambda captures. */
  static final String FACTORY = "of$";

  private final ClassNode node = new ClassNode();
  private final Type self;
  private final Type[] captured;

  private LambdaClass(String name, InvokeDynamicInsnNode site) {
    self = Type.getObjectType(name);
    captured = Type.getArgumentTypes(site.desc);
    String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
    node.visit(
        V17, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, "java/lang/Object", interfaces);
  }

  static ClassNode of(String name, InvokeDynamicInsnNode site) {
    LambdaClass lambda = new LambdaClass(name, site);
    lambda.writeFactory(site.desc);
    lambda.writeCall(
        site.name, (Type) site.bsmArgs[0], (Handle) site.bsmArgs[1], (Type) site.bsmArgs[2]);
    return lambda.node;
  }

  private GeneratorAdapter add(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, node);
  }

  private void writeFactory(String descriptor) {
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter code = add(ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(Type.getType(Object.class), new Method("<init>", "()V"));
    for (int i = 0; i < captured.length; i++) {
      node.visitField(ACC_PRIVATE | ACC_FINAL, "c" + i, captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "c" + i, captured[i]);
    }
    code.returnValue();

    code = add(ACC_STATIC, new Method(FACTORY, descriptor));
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    code.returnValue();
  }

  /** The interface's method is erased, and the exact signature is what it has at this use. */
  private void writeCall(String name, Type erased, Handle body, Type exact) {
    GeneratorAdapter code = add(ACC_PUBLIC, new Method(name, erased.getDescriptor()));
    Type owner = Type.getObjectType(body.getOwner());
    Type result = Type.getReturnType(body.getDesc());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    int call = INVOKESTATIC;
    if (body.getTag() == H_NEWINVOKESPECIAL) {
      call = INVOKESPECIAL;
      result = owner;
      code.newInstance(owner);
      code.dup();
    } else if (body.getTag() != H_INVOKESTATIC) {
      call = body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      wanted.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "c" + i, captured[i]);
    }
    Type[] given = exact.getArgumentTypes();
    for (int i = 0; i < given.length; i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], given[i]);
      convert(code, given[i], wanted.get(captured.length + i));
    }
    code.visitMethodInsn(call, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, erased.getReturnType());
    }
    code.returnValue();
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromPrimitive = from.getSort() < Type.ARRAY;
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (fromPrimitive && toPrimitive) {
      code.cast(from, to);
    } else if (fromPrimitive) {
      code.valueOf(from);
    } else if (toPrimitive) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }
}
