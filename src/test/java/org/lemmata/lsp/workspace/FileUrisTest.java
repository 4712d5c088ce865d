package org.lemmata.lsp.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileUrisTest {
  @ParameterizedTest
  @CsvSource({
    "file:///a/b.proof, /a/b.proof",
    "file:/a/b.proof, /a/b.proof",
    "FILE:///a/b.proof, /a/b.proof",
    "file://localhost/a/b.proof, /a/b.proof",
    "file://LocalHost/a/b.proof, /a/b.proof",
    "file:///localhost/b.proof, /localhost/b.proof",
    "file:///a/[1] b.proof, /a/%5B1%5D%20b.proof",
    "file:///a/%5b1%5D%20b.proof, /a/%5B1%5D%20b.proof",
    "file:///a/{x}^|`<>.proof, /a/%7Bx%7D%5E%7C%60%3C%3E.proof",
    "file:///c#/why?.proof, /c%23/why%3F.proof",
    "file:///100%/a+b$1.proof%, /100%25/a+b$1.proof%25",
    "file:///a/%2520.proof, /a/%2520.proof",
    "file:///é/%C3%A9𝔸.proof, /%C3%A9/%C3%A9%F0%9D%94%B8.proof",
    "file:/é.proof, /%C3%A9.proof"
  })
  void everySpellingOfAFileNamesIt(String uri, String strictPath) {
    assertEquals(Optional.of(Path.of(URI.create("file://" + strictPath))), FileUris.path(uri));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "untitled:Untitled-1",
        "git:/a/b.proof",
        "file://localhost.example/a.proof",
        "file:a.proof",
        "file:///a%00.proof",
        "file:",
        ""
      })
  void anythingElseNamesNoFile(String uri) {
    assertEquals(Optional.empty(), FileUris.path(uri));
  }
}
