package org.lemmata.cli.process;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/**
 * What a command sees of its process, so that a test can supply its own.
 *
 * @param outIsTerminal whether a person is watching {@code out}
 */
public record ProcessContext(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Map<String, String> variables,
    boolean outIsTerminal,
    boolean errIsTerminal) {

  String variable(String name) {
    return variables.getOrDefault(name, "");
  }
}
