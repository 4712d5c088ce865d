package org.lemmata.cli.process;

/** The exit statuses. */
public final class Exit {
  public static final int HOLDS = 0;
  public static final int FAILS = 1;
  public static final int BAD_INPUT = 2;
  public static final int FAULT = 3;

  private Exit() {}
}
