package org.lemmata.tree;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Source;

/** One resolved file. Only identity compares two. */
public final class Script {
  private final Source source;
  private final @Nullable String title;
  private final List<Script> imports;
  private final List<Item> items;

  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  public Script(Source source, @Nullable String title, List<Script> imports, List<Item> items) {
    this.source = source;
    this.title = title;
    this.imports = List.copyOf(imports);
    this.items = List.copyOf(items);
  }

  public Source source() {
    return source;
  }

  public @Nullable String title() {
    return title;
  }

  public List<Script> imports() {
    return imports;
  }

  public List<Item> items() {
    return items;
  }

  public List<Claim> claims() {
    return items.stream().filter(Claim.class::isInstance).map(Claim.class::cast).toList();
  }

  public List<Definition> definitions() {
    return items.stream().filter(Definition.class::isInstance).map(Definition.class::cast).toList();
  }

  /** This script and all that it imports, each once and after its own imports. */
  public List<Script> withImports() {
    Set<Script> found = new LinkedHashSet<>();
    collect(found);
    return List.copyOf(found);
  }

  private void collect(Set<Script> found) {
    if (!found.contains(this)) {
      imports.forEach(imported -> imported.collect(found));
      found.add(this);
    }
  }

  /** What a later stage works out from this script, once. It is freed with the script. */
  public <T> T derived(Class<T> type, Function<Script, T> derivation) {
    return type.cast(derived.computeIfAbsent(type, unused -> derivation.apply(this)));
  }

  /** The claims that {@code using} can name here, in reading order. */
  public List<Claim> visibleClaims() {
    return withImports().stream().flatMap(script -> script.claims().stream()).toList();
  }
}
