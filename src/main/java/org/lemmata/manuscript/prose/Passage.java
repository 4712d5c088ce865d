package org.lemmata.manuscript.prose;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of the manuscript within which something that was said may hold. */
public final class Passage {
  public enum Kind {
    DOCUMENT,
    SECTION,
    THEOREM,
    DEFINITION,
    PROOF,
    ITEM,
    PARAGRAPH,
    SENTENCE
  }

  private final Kind kind;
  private @Nullable String label;
  private final @Nullable Passage parent;
  private final @Nullable Passage proves;

  Passage(Kind kind, @Nullable Passage parent, @Nullable Passage proves) {
    this.kind = kind;
    this.parent = parent;
    this.proves = proves;
  }

  /** That of a theorem. */
  public @Nullable String label() {
    return label;
  }

  void name(String name) {
    label = label == null && kind == Kind.THEOREM ? name.strip().replaceAll("\\s+", " ") : label;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether the other lies in this one, or in its proof. */
  public boolean covers(Passage other) {
    for (Passage at = other; at != null; at = at.parent) {
      if (at == this || at.proves == this) {
        return true;
      }
    }
    return false;
  }

  /** The innermost passage of one of these kinds that holds this one, or else the document. */
  public Passage within(Kind... kinds) {
    Passage at = this;
    while (at.parent != null && !List.of(kinds).contains(at.kind)) {
      at = at.parent;
    }
    return at;
  }

  /** Where "let" and "suppose" hold. */
  public Passage setting() {
    return within(Kind.ITEM, Kind.PROOF, Kind.THEOREM, Kind.DEFINITION, Kind.SECTION);
  }

  /** Whether it is part of the statement of a theorem. */
  public boolean isStated() {
    return within(Kind.PROOF, Kind.THEOREM, Kind.DEFINITION).kind == Kind.THEOREM;
  }
}
