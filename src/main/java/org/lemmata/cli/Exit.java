package org.lemmata.cli;

/** The exit statuses. */
final class Exit {
  static final int HOLDS = 0;
  static final int FAILS = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private Exit() {}
}
