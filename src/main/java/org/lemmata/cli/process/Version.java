package org.lemmata.cli.process;

import org.lemmata.text.Resources;

/** The version that the build wrote into the resources. */
public final class Version {
  private Version() {}

  public static String number() {
    return Resources.text("cli/version.txt").strip();
  }
}
