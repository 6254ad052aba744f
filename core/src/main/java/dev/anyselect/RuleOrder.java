package dev.anyselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the nodes of a graph so that each comes after all that lead to it. */
final class RuleOrder {
  private RuleOrder() {}

  /** Nodes in or behind a cycle have no such place, and share the last one. */
  static <T> Map<T, Integer> depthsOf(List<T> nodes, Getter<T, List<T>> followersOf) {
    Map<T, Integer> depths = new HashMap<>();
    Map<T, int[]> unplacedLeaders = new HashMap<>();
    for (T node : nodes) {
      depths.put(node, Integer.MAX_VALUE);
      unplacedLeaders.put(node, new int[1]);
    }
    for (T node : nodes) {
      for (T follower : followersOf.get(node)) {
        requireNonNull(unplacedLeaders.get(follower))[0]++;
      }
    }
    List<T> order = new ArrayList<>();
    for (T node : nodes) {
      if (requireNonNull(unplacedLeaders.get(node))[0] == 0) {
        order.add(node);
      }
    }
    for (int i = 0; i < order.size(); i++) {
      depths.put(order.get(i), i);
      for (T follower : followersOf.get(order.get(i))) {
        if (--requireNonNull(unplacedLeaders.get(follower))[0] == 0) {
          order.add(follower);
        }
      }
    }
    return depths;
  }
}
