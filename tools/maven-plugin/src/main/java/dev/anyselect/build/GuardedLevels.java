package dev.anyselect.build;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * The lowest API level on which each instruction of a method can run.
 *
 * <p>Only a branch that compares {@code SDK_INT} directly with a constant raises the level. A
 * result kept in a variable, or returned by another method, does not.
 */
final class GuardedLevels {
  private final MethodNode method;
  private final Map<AbstractInsnNode, Integer> levels = new HashMap<>();
  private final Deque<AbstractInsnNode> pending = new ArrayDeque<>();

  GuardedLevels(MethodNode method, int levelOnEntry) {
    this.method = method;
    reach(method.instructions.getFirst(), levelOnEntry);
    while (!pending.isEmpty()) {
      follow(pending.remove());
    }
  }

  /** Returns {@link Integer#MAX_VALUE} for an instruction that never runs. */
  int at(AbstractInsnNode instruction) {
    return levels.getOrDefault(instruction, Integer.MAX_VALUE);
  }

  private void reach(@Nullable AbstractInsnNode instruction, int level) {
    if (instruction != null && level < at(instruction)) {
      levels.put(instruction, level);
      pending.add(instruction);
    }
  }

  private void follow(AbstractInsnNode instruction) {
    int level = at(instruction);
    int opcode = instruction.getOpcode();
    if (instruction instanceof JumpInsnNode jump) {
      reach(jump.label, Math.max(level, provenBy(jump, /* taken= */ true)));
      if (opcode != Opcodes.GOTO) {
        reach(jump.getNext(), Math.max(level, provenBy(jump, /* taken= */ false)));
      }
    } else if (instruction instanceof TableSwitchInsnNode table) {
      reach(table.dflt, level);
      table.labels.forEach(label -> reach(label, level));
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      reach(lookup.dflt, level);
      lookup.labels.forEach(label -> reach(label, level));
    } else if (opcode != Opcodes.ATHROW && (opcode < Opcodes.IRETURN || opcode > Opcodes.RETURN)) {
      reach(instruction.getNext(), level);
    }
    InsnList code = method.instructions;
    int index = code.indexOf(instruction);
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (code.indexOf(block.start) <= index && index < code.indexOf(block.end)) {
        reach(block.handler, level);
      }
    }
  }

  /** Returns the level that one outcome of a branch proves, or 0 if it proves none. */
  private static int provenBy(JumpInsnNode jump, boolean taken) {
    AbstractInsnNode right = jump.getPrevious();
    AbstractInsnNode left = right == null ? null : right.getPrevious();
    boolean sdkOnLeft = isSdkInt(left);
    if (!(sdkOnLeft || isSdkInt(right))
        || !((sdkOnLeft ? right : left) instanceof IntInsnNode constant)) {
      return 0;
    }
    int tested = constant.operand;
    // Levels below the constant all compare alike, as do those above it.
    for (int level : new int[] {0, tested, tested + 1}) {
      int order = sdkOnLeft ? level - tested : tested - level;
      boolean jumps =
          switch (jump.getOpcode()) {
            case Opcodes.IF_ICMPEQ -> order == 0;
            case Opcodes.IF_ICMPNE -> order != 0;
            case Opcodes.IF_ICMPLT -> order < 0;
            case Opcodes.IF_ICMPLE -> order <= 0;
            case Opcodes.IF_ICMPGT -> order > 0;
            case Opcodes.IF_ICMPGE -> order >= 0;
            default -> taken;
          };
      if (jumps == taken) {
        return level;
      }
    }
    return 0;
  }

  private static boolean isSdkInt(@Nullable AbstractInsnNode instruction) {
    return instruction instanceof FieldInsnNode field
        && field.owner.equals("android/os/Build$VERSION")
        && field.name.equals("SDK_INT");
  }
}
