package org.lemmata.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Follows docs/tutorial.md: saves its files, makes its edits, and runs its commands. */
class TutorialTest extends CommandTestBase {
  private static final Pattern BLOCK =
      Pattern.compile(
          "^```(\\w+)(?: (file|excerpt)=(\\S+))?\\R(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);

  private int status = -1;

  @Test
  void everyStepGoesAsThePageSays() throws IOException {
    String page = Files.readString(Path.of("docs/tutorial.md")).replace("\r\n", "\n");
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      String name = block.group(3);
      String body = block.group(4);
      if (block.group(1).equals("console")) {
        Stream.of(body.split("(?m)^\\$ ")).skip(1).forEach(step -> follow(step.lines().toList()));
      } else if (block.group(1).equals("diff")) {
        String text = Files.readString(folder.resolve(name));
        assertHas(side('-', body), text);
        write(name, text.replace(side('-', body), side('+', body)));
      } else if (block.group(2).equals("excerpt")) {
        assertHas(body, Files.readString(folder.resolve(name)));
      } else {
        write(name, body);
      }
    }
    assertHas("thm:half", Files.readString(folder.resolve("out/appendix.tex")));
    for (String name : List.of("standalone.tex", "report.html", "report.json")) {
      assertTrue(Files.size(folder.resolve("out").resolve(name)) > 0, name);
    }
  }

  private static String side(char sign, String diff) {
    return diff.lines()
        .filter(line -> line.charAt(0) == sign)
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  /** A command, and then what it prints. */
  private void follow(List<String> step) {
    String command = step.get(0);
    String printed = String.valueOf(status);
    if (!command.equals("echo $?")) {
      Invocation done = run(Stream.of(command.split(" ")).skip(1).map(this::inFolder).toArray());
      status = done.status();
      printed = done.out().replace(folder + File.separator, "").replace('\\', '/');
    }
    List<String> expected =
        step.stream().skip(1).map(line -> line.equals("...") ? ">>>>" : plain(line)).toList();
    Assertions.assertLinesMatch(
        expected.stream().filter(line -> !line.isEmpty()),
        printed.lines().map(TutorialTest::plain).filter(line -> !line.isEmpty()),
        command);
  }

  private Object inFolder(String word) {
    return word.contains(".") || word.equals("out") ? folder.resolve(word) : word;
  }

  /** Without timings and padding. */
  private static String plain(String line) {
    return line.replaceAll("\\([0-9.]+ s\\)", "").replaceAll(" +", " ").strip();
  }
}
