package dev.anyselect.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns class files into stubs like those of {@code android.jar}: signatures with no code. */
final class ClassStubs {
  private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;
  private static final Pattern TYPE = Pattern.compile("L([^;]+);");

  /** Anonymous classes, and those generated for binders and protocol buffers. */
  private static final Pattern NEVER_API =
      Pattern.compile("\\$\\d|\\$\\$|\\$Stub|\\$Default$|Proto(\\$|$)");

  /** The files to make stubs of, by the internal names of their classes. */
  private final Map<String, Path> classes = new HashMap<>();

  /** Adds the classes under a folder, in place of any of the same name. */
  void addAll(Path root) throws IOException {
    for (Path file : Archives.filesIn(root)) {
      String name = root.relativize(file).toString();
      if (name.endsWith(".class")) {
        classes.put(name.substring(0, name.length() - ".class".length()), file);
      }
    }
  }

  /**
   * Returns the jar entries for the public classes whose names match. R8 fails on a signature that
   * names a missing class, so the types that those name are included too.
   */
  SortedMap<String, byte[]> matching(String regex) throws IOException {
    Pattern wanted = Pattern.compile(regex);
    Deque<String> queue = new ArrayDeque<>();
    for (String name : classes.keySet()) {
      if (wanted.matcher(name).matches()
          && !NEVER_API.matcher(name).find()
          && (read(name).getAccess() & Opcodes.ACC_PUBLIC) != 0) {
        queue.add(name);
      }
    }
    SortedMap<String, byte[]> stubs = new TreeMap<>();
    while (!queue.isEmpty()) {
      String name = queue.pop();
      if (classes.containsKey(name) && !stubs.containsKey(name + ".class")) {
        ClassNode type = new ClassNode();
        read(name).accept(type, ClassReader.SKIP_CODE);
        strip(type);
        queue.addAll(typesNamedBy(type));
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        stubs.put(name + ".class", writer.toByteArray());
      }
    }
    return stubs;
  }

  private ClassReader read(String name) throws IOException {
    return new ClassReader(Files.readAllBytes(classes.get(name)));
  }

  private static void strip(ClassNode type) {
    type.version = Math.min(type.version & 0xffff, Opcodes.V17);
    type.permittedSubclasses = null;
    type.nestHostClass = null;
    type.nestMembers = null;
    type.innerClasses.removeIf(inner -> inner.outerName == null || (inner.access & VISIBLE) == 0);
    dropHiddenAnnotations(type.visibleAnnotations);
    dropHiddenAnnotations(type.invisibleAnnotations);

    type.fields.removeIf(field -> (field.access & VISIBLE) == 0);
    for (FieldNode field : type.fields) {
      field.visibleAnnotations = null;
      field.invisibleAnnotations = null;
    }
    type.methods.removeIf(method -> (method.access & VISIBLE) == 0);
    type.methods.forEach(ClassStubs::strip);
  }

  private static void strip(MethodNode method) {
    dropHiddenAnnotations(method.visibleAnnotations);
    dropHiddenAnnotations(method.invisibleAnnotations);
    // The real SDK leaves the nullness of these two open, and Kotlin code relies on that.
    if (method.name.equals("findViewById") || method.name.equals("getSystemService")) {
      method.invisibleAnnotations = null;
    }
    if ((method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0) {
      method.visitInsn(Opcodes.ACONST_NULL);
      method.visitInsn(Opcodes.ATHROW);
    }
  }

  /** Javac warns of an annotation whose class is not in the jar. */
  private static void dropHiddenAnnotations(@Nullable List<AnnotationNode> annotations) {
    if (annotations != null) {
      annotations.removeIf(each -> !each.desc.matches("L(java|android/annotation)/.*"));
    }
  }

  private static List<String> typesNamedBy(ClassNode type) {
    List<String> names = new ArrayList<>(type.interfaces);
    if (type.superName != null) {
      names.add(type.superName);
    }
    Stream.concat(
            type.fields.stream().map(field -> field.desc),
            type.methods.stream().map(method -> method.desc))
        .flatMap(descriptor -> TYPE.matcher(descriptor).results())
        .forEach(match -> names.add(match.group(1)));
    return names;
  }
}
