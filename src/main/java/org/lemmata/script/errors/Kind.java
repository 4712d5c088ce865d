package org.lemmata.script.errors;

import org.lemmata.tree.Type;

/** What an expression plainly is, whatever values its variables take. */
public enum Kind {
  NUMBER("a number"),
  /** A number or a matrix of unknown size; one that is 1x1 serves as a number. */
  NUMERIC("a number or a matrix"),
  /** A matrix with more than one entry. */
  MATRIX("a matrix"),
  SET("a set"),
  SPACE("a vector space"),
  SEQUENCE("a sequence"),
  STATEMENT("a statement"),
  /** Nothing is known, so nothing is an error. */
  ANY("a value");

  final String noun;

  Kind(String noun) {
    this.noun = noun;
  }

  boolean isNumeric() {
    return this == NUMBER || this == NUMERIC || this == MATRIX;
  }

  /** The kind of what is either this or the other. */
  Kind or(Kind other) {
    if (this == other) {
      return this;
    }
    return isNumeric() && other.isNumeric() ? NUMERIC : ANY;
  }

  /** {@link #ANY} for an argument is any value but a statement. */
  static Kind ofArgument(Type type) {
    return type == Type.NUMBERS ? ANY : type == Type.SET ? SET : NUMERIC;
  }

  static Kind ofResult(Type type) {
    return switch (type) {
      case SET -> SET;
      case SPACE -> SPACE;
      case STATEMENT -> STATEMENT;
      default -> type.isNumber() ? NUMBER : NUMERIC;
    };
  }
}
