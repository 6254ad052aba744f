package dev.anyselect.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Finds uses of the platform that API 23's public SDK lacks, inherited ones and overrides included.
 *
 * <p>The framework that we compile against also holds hidden members, and nothing marks them. So a
 * newer member must be on a list of those known to be public. The method that uses it must also
 * read {@code SDK_INT} or be marked {@code RequiresApi}, as must any method that calls one so
 * marked.
 */
final class ApiLevelCheck {
  private final PlatformApi api;
  private final Set<String> newerApi = new HashSet<>();

  /** Each line of the list starts with a class, or with {@code class#member}. */
  ApiLevelCheck(PlatformApi api, List<String> newerApi) {
    this.api = api;
    newerApi.forEach(line -> this.newerApi.add(line.split(" ", 2)[0]));
  }

  List<String> faultsIn(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    Set<String> faults = new LinkedHashSet<>();
    for (String parent : api.supertypes(type.name)) {
      newerType(parent).ifPresent(name -> faults.add(type.name + " extends " + name));
    }
    for (MethodNode method : type.methods) {
      String where = type.name + "." + method.name;
      overridden(type, method)
          .filter(name -> !newerApi.contains(name))
          .ifPresent(name -> faults.add(where + " overrides " + unlisted(name)));
      for (AbstractInsnNode instruction : method.instructions) {
        for (String name : newerUses(instruction)) {
          if (PlatformApi.isPlatform(name.replace('.', '/')) && !newerApi.contains(name)) {
            faults.add(where + " uses " + unlisted(name));
          } else if (!isGuarded(method)) {
            faults.add(where + " uses " + name + " with no SDK_INT check or @RequiresApi");
          }
        }
      }
    }
    return List.copyOf(faults);
  }

  private List<String> newerUses(AbstractInsnNode instruction) {
    List<String> uses = new ArrayList<>();
    if (instruction instanceof MethodInsnNode call) {
      // Kotlin and Compose call these, and D8 rewrites them for any API level.
      if (!(call.owner + "." + call.name)
          .matches("java/lang/(Long|Integer|Float|Boolean)\\.hashCode")) {
        newerMember(call.owner, call.name, call.desc).ifPresent(uses::add);
      }
    } else if (instruction instanceof FieldInsnNode field) {
      newerMember(field.owner, field.name, "#" + field.desc).ifPresent(uses::add);
    } else if (instruction instanceof TypeInsnNode type) {
      newerType(type.desc).ifPresent(uses::add);
    } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
      // D8 turns these into classes, so only the interface and a referenced method matter.
      newerType(Type.getReturnType(lambda.desc).getInternalName()).ifPresent(uses::add);
      for (Object argument : lambda.bsmArgs) {
        if (argument instanceof org.objectweb.asm.Handle target
            && target.getDesc().startsWith("(")) {
          newerMember(target.getOwner(), target.getName(), target.getDesc()).ifPresent(uses::add);
        }
      }
    }
    return uses;
  }

  private Optional<String> newerType(String type) {
    return Optional.of(type.replace('/', '.'))
        .filter(name -> PlatformApi.isPlatform(type) && !api.has(type));
  }

  private Optional<String> newerMember(String owner, String name, String descriptor) {
    return api.declarer(owner, name + descriptor)
        .filter(
            declarer ->
                PlatformApi.isPlatform(declarer.name)
                    ? !api.has(owner, name + descriptor)
                    : find(declarer, name, descriptor)
                        .filter(ApiLevelCheck::requiresApi)
                        .isPresent())
        .map(declarer -> declarer.name.replace('/', '.') + "#" + name);
  }

  private Optional<String> overridden(ClassNode type, MethodNode method) {
    if ((method.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) != 0
        || method.name.startsWith("<")) {
      return Optional.empty();
    }
    String member = method.name + method.desc;
    return api.supertypes(type.name).stream()
        .filter(parent -> !api.has(parent, member))
        .flatMap(parent -> api.declarer(parent, member).stream())
        .filter(declarer -> PlatformApi.isPlatform(declarer.name))
        .filter(
            declarer ->
                find(declarer, method.name, method.desc)
                    .filter(m -> (m.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0)
                    .isPresent())
        .map(declarer -> declarer.name.replace('/', '.') + "#" + method.name)
        .findFirst();
  }

  private static Optional<MethodNode> find(ClassNode type, String name, String descriptor) {
    return type.methods.stream()
        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
        .findFirst();
  }

  private static boolean isGuarded(MethodNode method) {
    return requiresApi(method)
        || Arrays.stream(method.instructions.toArray())
            .anyMatch(each -> each instanceof FieldInsnNode field && field.name.equals("SDK_INT"));
  }

  private static boolean requiresApi(MethodNode method) {
    return method.invisibleAnnotations != null
        && method.invisibleAnnotations.stream()
            .filter(annotation -> annotation.desc.equals("Landroidx/annotation/RequiresApi;"))
            .anyMatch(annotation -> (int) annotation.values.get(1) > Toolchain.MIN_SDK);
  }

  private static String unlisted(String name) {
    return name
        + ", which API 23 lacks. If the SDK reference has it, add it to tools/newer-api.txt";
  }
}
