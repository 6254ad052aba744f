package dev.anyselect.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Knows which class declares a member, and whether API 23's public SDK has it. */
final class PlatformApi {
  private final Map<String, Clazz> api23;
  private final ClassLoader classes;
  private final Map<String, Optional<ClassNode>> nodes = new HashMap<>();

  PlatformApi(Path signature, ClassLoader classes) throws IOException {
    try (InputStream in = Files.newInputStream(signature)) {
      this.api23 = SignatureChecker.loadClasses(in);
    }
    this.classes = classes;
  }

  static boolean isPlatform(String type) {
    return type.matches("(android|java|javax|dalvik|com/android|org/json|org/xmlpull|libcore)/.*");
  }

  boolean has(String type) {
    return api23.containsKey(type);
  }

  /** Whether API 23 lets a class reach the member, named as in a signature file. */
  boolean has(String type, String member) {
    Clazz known = api23.get(type);
    if (known != null) {
      Stream<String> supertypes =
          Stream.concat(
              Stream.ofNullable(known.getSuperClass()),
              Stream.ofNullable(known.getSuperInterfaces()).flatMap(Arrays::stream));
      return known.getSignatures().contains(member)
          || (!member.startsWith("<") && supertypes.anyMatch(parent -> has(parent, member)));
    }
    return !isPlatform(type) && supertypes(type).stream().anyMatch(parent -> has(parent, member));
  }

  /** Returns the nearest class, from {@code type} up, that declares the member. */
  Optional<ClassNode> declarer(String type, String member) {
    return node(type)
        .filter(node -> declares(node, member))
        .or(
            () ->
                supertypes(type).stream()
                    .flatMap(parent -> declarer(parent, member).stream())
                    .findFirst());
  }

  List<String> supertypes(String type) {
    return node(type).stream()
        .flatMap(node -> Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream()))
        .toList();
  }

  private static boolean declares(ClassNode node, String member) {
    return node.methods.stream().anyMatch(method -> member.equals(method.name + method.desc))
        || node.fields.stream().anyMatch(field -> member.equals(field.name + "#" + field.desc));
  }

  private Optional<ClassNode> node(String type) {
    return nodes.computeIfAbsent(type, this::load);
  }

  private Optional<ClassNode> load(String type) {
    try (InputStream in = classes.getResourceAsStream(type + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      ClassNode node = new ClassNode();
      new ClassReader(in).accept(node, ClassReader.SKIP_CODE);
      return Optional.of(node);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
