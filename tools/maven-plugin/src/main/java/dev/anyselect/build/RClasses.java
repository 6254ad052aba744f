package dev.anyselect.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes {@code R} classes as bytecode, as the Android Gradle Plugin does. The fields are not
 * constants, since an app gives a library's resources new numbers.
 */
final class RClasses {
  private static final String OBJECT = "java/lang/Object";
  private static final int NESTED = ACC_PUBLIC | ACC_STATIC | ACC_FINAL;

  private final Map<String, Symbol> linked = new HashMap<>();
  private final Map<String, Map<String, Set<Symbol>>> packages = new TreeMap<>();

  RClasses(Path linkedSymbols) throws IOException {
    read(linkedSymbols).forEach(symbol -> linked.put(symbol.id(), symbol));
  }

  void add(String packageName, Path symbols) throws IOException {
    Map<String, Set<Symbol>> types = packages.computeIfAbsent(packageName, key -> new TreeMap<>());
    for (Symbol declared : read(symbols)) {
      Symbol symbol = linked.get(declared.id());
      if (symbol != null) {
        types.computeIfAbsent(symbol.type, key -> new LinkedHashSet<>()).add(symbol);
      }
    }
  }

  byte[] toJar() throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    packages.forEach(
        (packageName, types) -> {
          String outerName = packageName.replace('.', '/') + "/R";
          ClassWriter outer = begin(outerName);
          types.forEach(
              (type, symbols) -> {
                String name = outerName + "$" + type;
                ClassWriter inner = begin(name);
                outer.visitInnerClass(name, outerName, type, NESTED);
                inner.visitInnerClass(name, outerName, type, NESTED);
                writeFields(inner, name, symbols);
                files.put(name + ".class", inner.toByteArray());
              });
          files.put(outerName + ".class", outer.toByteArray());
        });
    return Archives.zip(files);
  }

  private static ClassWriter begin(String name) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V1_8, ACC_PUBLIC | ACC_FINAL | Opcodes.ACC_SUPER, name, null, OBJECT, null);
    return writer;
  }

  private static void writeFields(ClassWriter writer, String owner, Set<Symbol> symbols) {
    MethodVisitor init = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    for (Symbol symbol : symbols) {
      boolean array = symbol.value.startsWith("{");
      String descriptor = array ? "[I" : "I";
      writer.visitField(ACC_PUBLIC | ACC_STATIC, symbol.name, descriptor, null, null);
      List<Integer> values =
          Pattern.compile("\\w+")
              .matcher(symbol.value)
              .results()
              .map(number -> Integer.decode(number.group()))
              .toList();
      if (array) {
        init.visitLdcInsn(values.size());
        init.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_INT);
        for (int i = 0; i < values.size(); i++) {
          init.visitInsn(Opcodes.DUP);
          init.visitLdcInsn(i);
          init.visitLdcInsn(values.get(i));
          init.visitInsn(Opcodes.IASTORE);
        }
      } else {
        init.visitLdcInsn(values.get(0));
      }
      init.visitFieldInsn(Opcodes.PUTSTATIC, owner, symbol.name, descriptor);
    }
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(0, 0);
  }

  /** Reads lines such as {@code int attr colorAccent 0x7f010000}. */
  private static List<Symbol> read(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.split(" ", 4))
        .filter(words -> words.length == 4)
        .map(words -> new Symbol(words[1], words[2], words[3]))
        .toList();
  }

  private record Symbol(String type, String name, String value) {
    String id() {
      return type + "/" + name;
    }
  }
}
