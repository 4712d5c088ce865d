package org.lemmata.cli.process;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.DiagnosticText;

/** Results on stdout; errors and one line of progress on stderr. Always in UTF-8. */
public final class Terminal {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int PROGRESS_WIDTH = 60;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean outInColour;
  private final boolean errInColour;
  private final boolean showsProgress;
  private String task = "";
  private String detail = "";
  private boolean progressShown;

  public Terminal(ProcessContext environment) {
    out = new PrintStream(environment.out(), false, StandardCharsets.UTF_8);
    err = new PrintStream(environment.err(), false, StandardCharsets.UTF_8);
    boolean capable = !environment.variable("TERM").equals("dumb");
    boolean colour = capable && environment.variable("NO_COLOR").isEmpty();
    outInColour = colour && environment.outIsTerminal();
    errInColour = colour && environment.errIsTerminal();
    showsProgress = capable && environment.errIsTerminal();
  }

  public void say(Line line) {
    say(List.of(line));
  }

  public void say(List<Line> lines) {
    write(out, join(lines, outInColour));
  }

  /** For text that is already safe in its own format, such as JSON. */
  public void document(String text) {
    write(out, text);
  }

  public void complain(List<Line> lines) {
    write(err, join(lines, errInColour));
  }

  public void errors(List<Diagnostic> errors) {
    diagnostics(errors, "error", Colour.RED);
  }

  public void warnings(List<Diagnostic> warnings) {
    diagnostics(warnings, "warning", Colour.YELLOW);
  }

  private void diagnostics(List<Diagnostic> diagnostics, String severity, Colour colour) {
    List<Line> lines = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      List<String> text = DiagnosticText.render(diagnostic, severity).lines().toList();
      lines.add(Line.of(colour, text.get(0)));
      text.stream().skip(1).map(Line::of).forEach(lines::add);
    }
    complain(lines);
  }

  /** What is going on; empty when nothing is. */
  public synchronized void progress(String task) {
    this.task = task;
    drawProgress();
  }

  /** How far one long step of the task has come; empty when it is over. */
  public synchronized void progressDetail(String detail) {
    this.detail = detail;
    drawProgress();
  }

  public synchronized boolean lostOutput() {
    return out.checkError();
  }

  private static String join(List<Line> lines, boolean inColour) {
    return lines.stream().map(line -> line.text(inColour) + "\n").collect(Collectors.joining());
  }

  private synchronized void write(PrintStream stream, String text) {
    eraseProgress();
    stream.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    stream.flush();
    drawProgress();
  }

  private void eraseProgress() {
    if (progressShown) {
      err.print(ERASE_LINE);
      err.flush();
      progressShown = false;
    }
  }

  private void drawProgress() {
    eraseProgress();
    String text = (task + "  " + detail).strip();
    if (showsProgress && !text.isEmpty()) {
      // A line that wrapped could not be erased.
      String fitting = text.substring(0, Math.min(text.length(), PROGRESS_WIDTH));
      err.print(Line.of(Colour.DIM, fitting).text(errInColour));
      err.flush();
      progressShown = true;
    }
  }
}
