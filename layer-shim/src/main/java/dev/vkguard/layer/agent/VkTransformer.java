package dev.vkguard.layer.agent;

import static org.objectweb.asm.Opcodes.*;

import dev.vkguard.layer.Console;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VK;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Has LWJGL's {@code VK.create(FunctionProvider)}, where every way to load Vulkan ends, pass its argument through the
 * agent. The code that is added names only classes of the JDK, so it works in any class loader and any module.
 */
final class VkTransformer implements ClassFileTransformer {
    private static final String VK = "org/lwjgl/vulkan/VK";
    private static final String PROVIDER = "org/lwjgl/system/FunctionProvider";
    private static final String TAKES_PROVIDER = "(L" + PROVIDER + ";)V";
    private static final String HOOK = "java/util/function/BiFunction";

    private final String bridge;
    private final boolean emulated;
    private final Console console;

    VkTransformer(String bridge, boolean emulated, Console console) {
        this.bridge = bridge;
        this.emulated = emulated;
        this.console = console;
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (!VK.equals(name)) {
            return null;
        }
        try {
            ClassReader reader = new ClassReader(bytes);
            ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
            reader.accept(new Patch(writer), 0);
            return writer.toByteArray();
        } catch (RuntimeException e) {
            // The JVM would drop this without a word.
            console.say("validation is off, because LWJGL's VK class could not be changed: " + e);
            return null;
        }
    }

    private final class Patch extends ClassVisitor {
        Patch(ClassVisitor writer) {
            super(ASM9, writer);
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
            if (!name.equals("create")) {
                return method;
            }
            if (descriptor.equals(TAKES_PROVIDER)) {
                return new MethodVisitor(ASM9, method) {
                    @Override
                    public void visitCode() {
                        super.visitCode();
                        wrapArgument(method);
                    }
                };
            }
            if (emulated) {
                loadNoLibrary(method);
                return null;
            }
            return method;
        }
    }

    /** Writes {@code provider = (FunctionProvider) Bridge.hook.apply(FunctionProvider.class, provider)}. */
    private void wrapArgument(MethodVisitor code) {
        code.visitMethodInsn(
                INVOKESTATIC, "java/lang/ClassLoader", "getSystemClassLoader", "()Ljava/lang/ClassLoader;", false);
        code.visitLdcInsn(bridge);
        code.visitMethodInsn(
                INVOKEVIRTUAL, "java/lang/ClassLoader", "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;", false);
        code.visitLdcInsn("hook");
        code.visitMethodInsn(
                INVOKEVIRTUAL, "java/lang/Class", "getField", "(Ljava/lang/String;)Ljava/lang/reflect/Field;", false);
        code.visitInsn(ACONST_NULL);
        code.visitMethodInsn(
                INVOKEVIRTUAL, "java/lang/reflect/Field", "get", "(Ljava/lang/Object;)Ljava/lang/Object;", false);
        code.visitTypeInsn(CHECKCAST, HOOK);
        code.visitLdcInsn(Type.getObjectType(PROVIDER));
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(
                INVOKEINTERFACE, HOOK, "apply", "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;", true);
        code.visitTypeInsn(CHECKCAST, PROVIDER);
        code.visitVarInsn(ASTORE, 0);
    }

    /** Makes a method's whole body {@code create((FunctionProvider) null)}, since there may be no loader to load. */
    private static void loadNoLibrary(MethodVisitor code) {
        code.visitCode();
        code.visitInsn(ACONST_NULL);
        code.visitMethodInsn(INVOKESTATIC, VK, "create", TAKES_PROVIDER, false);
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
