package dev.anyselect.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
 * newer member must be on a list of those known to be public, with the level that added it. Each
 * use must be guarded for at least that level, by a comparison of {@code SDK_INT} or by {@code
 * RequiresApi}. The same holds for a call to code that is marked {@code RequiresApi}.
 */
final class ApiLevelCheck {
  private static final Pattern ENTRY = Pattern.compile("(\\S+) (\\d+)");
  private static final int UNLISTED = Integer.MAX_VALUE;

  private final PlatformApi api;
  private final Map<String, Integer> newerApi = new HashMap<>();

  /** A class or member that API 23 lacks, and the level that it needs. */
  private record Use(String name, int level) {}

  /** An entry of the list is a class or {@code class#member}, then a level. The rest is prose. */
  ApiLevelCheck(PlatformApi api, List<String> newerApi) {
    this.api = api;
    for (String line : newerApi) {
      Matcher entry = ENTRY.matcher(line.strip());
      if (entry.matches()) {
        this.newerApi.merge(entry.group(1), Integer.parseInt(entry.group(2)), Math::max);
      }
    }
  }

  List<String> faultsIn(byte[] classFile) {
    ClassNode type = new ClassNode();
    // Line numbers would come between the operands of a comparison that spans lines.
    new ClassReader(classFile).accept(type, ClassReader.SKIP_DEBUG);
    Set<String> faults = new LinkedHashSet<>();
    for (String parent : api.supertypes(type.name)) {
      newerType(parent).ifPresent(use -> faults.add(type.name + " extends " + use.name()));
    }
    for (MethodNode method : type.methods) {
      String where = type.name + "." + method.name;
      overridden(type, method)
          .filter(name -> !newerApi.containsKey(name))
          .ifPresent(name -> faults.add(where + " overrides " + unlisted(name)));
      GuardedLevels guarded = new GuardedLevels(method, requiredLevel(type, method));
      for (AbstractInsnNode instruction : method.instructions) {
        for (Use use : newerUses(instruction)) {
          if (use.level() == UNLISTED) {
            faults.add(where + " uses " + unlisted(use.name()));
          } else if (guarded.at(instruction) < use.level()) {
            faults.add(
                "%s uses %s, which needs API %d, but can run on API %d. Compare SDK_INT or add @RequiresApi"
                    .formatted(where, use.name(), use.level(), guarded.at(instruction)));
          }
        }
      }
    }
    return List.copyOf(faults);
  }

  private List<Use> newerUses(AbstractInsnNode instruction) {
    List<Use> uses = new ArrayList<>();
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

  private Optional<Use> newerType(String type) {
    return PlatformApi.isPlatform(type) && !api.has(type)
        ? Optional.of(platformUse(type.replace('/', '.')))
        : Optional.empty();
  }

  private Optional<Use> newerMember(String owner, String name, String descriptor) {
    return api.declarer(owner, name + descriptor)
        .flatMap(
            declarer -> {
              String member = declarer.name.replace('/', '.') + "#" + name;
              if (PlatformApi.isPlatform(declarer.name)) {
                return api.has(owner, name + descriptor)
                    ? Optional.empty()
                    : Optional.of(platformUse(member));
              }
              return find(declarer, name, descriptor)
                  .map(method -> new Use(member, requiredLevel(declarer, method)));
            });
  }

  private Use platformUse(String name) {
    return new Use(name, newerApi.getOrDefault(name, UNLISTED));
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

  /** Returns the highest of our minimum and what {@code RequiresApi} says on the two. */
  private static int requiredLevel(ClassNode type, MethodNode method) {
    return Stream.of(type.invisibleAnnotations, method.invisibleAnnotations)
        .filter(Objects::nonNull)
        .flatMap(List::stream)
        .filter(annotation -> annotation.desc.equals("Landroidx/annotation/RequiresApi;"))
        // Names and values alternate. The level is named either "value" or "api".
        .flatMap(annotation -> Stream.ofNullable(annotation.values).flatMap(List::stream))
        .filter(Integer.class::isInstance)
        .mapToInt(Integer.class::cast)
        .reduce(Toolchain.MIN_SDK, Math::max);
  }

  private static String unlisted(String name) {
    return name
        + ", which API 23 lacks. If the SDK reference has it, add it and its level to tools/newer-api.txt";
  }
}
