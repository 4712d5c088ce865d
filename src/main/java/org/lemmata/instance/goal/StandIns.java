package org.lemmata.instance.goal;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.lemmata.tree.Symbol;

/** Variables that a goal has in place of others. Each goal of one claim gets the same ones. */
final class StandIns {
  private static final Map<Symbol, Map<String, Symbol>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final Set<Symbol> MADE =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private StandIns() {}

  static boolean isOne(Symbol variable) {
    return MADE.contains(variable);
  }

  static Symbol of(Symbol original, String name, Symbol.Role role) {
    Symbol standIn =
        KNOWN
            .computeIfAbsent(original, unused -> new ConcurrentHashMap<>())
            .computeIfAbsent(role + " " + name, unused -> new Symbol(name, role, original.span()));
    MADE.add(standIn);
    return standIn;
  }
}
