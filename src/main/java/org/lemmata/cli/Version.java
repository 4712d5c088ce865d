package org.lemmata.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version that the build wrote into the resources. */
final class Version {
  private static final String FACTS = "version.properties";

  private Version() {}

  static String number() {
    Properties facts = new Properties();
    try (InputStream in = Version.class.getResourceAsStream(FACTS)) {
      if (in != null) {
        facts.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return facts.getProperty("version", "unpackaged");
  }
}
