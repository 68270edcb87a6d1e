package org.concordsmt.core.text.smtlib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Script;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.concordsmt.core.text.smtlib.script.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFilesTest {
  private static Script read(Format format, byte[] bytes) {
    return format.read(new ByteArrayInputStream(bytes), "file");
  }

  @ParameterizedTest
  @EnumSource
  void encodingsAndLineEndsDoNotMatter(Format format) {
    String clean =
        format == Format.BTOR2
            ? "; café\n1 sort bitvec 1\n2 input 1 é\n3 constraint 2\n"
            : "; café\n(set-info :source |a\nb|)\n(declare-const é Bool)\n(assert é)\n";
    Script expected = read(format, clean.getBytes(UTF_8));
    for (String text :
        List.of(
            clean,
            clean.strip(),
            clean.replace("\n", "\r\n"),
            clean.replace(' ', '\t'),
            "\uFEFF" + clean)) {
      for (Charset charset :
          List.of(UTF_8, UTF_16LE, UTF_16BE, text.startsWith("\uFEFF") ? UTF_8 : ISO_8859_1)) {
        assertThat(read(format, text.getBytes(charset)))
            .as("%s in %s", text, charset)
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void brokenFilesGetAMessageThatNamesTheCause(Format format) {
    assertThatThrownBy(() -> read(format, "; nothing".getBytes(UTF_8)))
        .hasMessageContaining("empty");
    assertThatThrownBy(() -> read(format, new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0}))
        .hasMessageContaining("binary");
    assertThatThrownBy(
            () ->
                read(format, new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n', 0, 0}))
        .hasMessageContaining("binary");
    assertThatThrownBy(
            () ->
                read(
                    format,
                    (format == Format.BTOR2 ? "1 sort bitvec" : "(assert (not").getBytes(UTF_8)))
        .hasMessageContaining("cut off");
    assertThatThrownBy(() -> read(format, new byte[] {(byte) 0xFF, (byte) 0xFE, ';'}))
        .hasMessageContaining("UTF-16");
  }

  @Test
  void theFormatFollowsFromTheName() {
    assertThat(Stream.of("a b.BTOR2", "a.btor.gz", "a.btor2.smt2").map(Format::of))
        .containsExactly(Format.BTOR2, Format.BTOR2, Format.SMTLIB);
  }

  @Test
  void aCommandIsCompleteWithoutFurtherInput() {
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("the reader waited for more");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    CommandSource source =
        Format.SMTLIB.open(
            new SequenceInputStream(
                new ByteArrayInputStream("(check-sat)".getBytes(UTF_8)), silent),
            "pipe");
    assertThat(source.next()).contains(new Command.CheckSat());
  }

  static Stream<String> pastALimit() {
    return Stream.of(
        "(declare-const x (_ BitVec 99999999))",
        "(declare-const x (_ BitVec 99999999999999999999))",
        "(assert (= ((_ repeat 2000000000) #xff) #b0))",
        "(assert (= 0 " + "9".repeat(100_001) + "))",
        "(declare-const x " + "(Seq ".repeat(300) + "Int" + ")".repeat(301),
        "(define-sort A (T) (Tuple T T))(declare-const x "
            + "(A ".repeat(40)
            + "Int"
            + ")".repeat(41),
        "(push 2000000000)",
        "(assert (let ((x 3.0)) " + "(let ((x (/ x (/ 1 x)))) ".repeat(60),
        "(assert " + "(not ".repeat(2_200_000),
        "(assert " + "(".repeat(2_200_000));
  }

  @ParameterizedTest(name = "script {index}")
  @MethodSource("pastALimit")
  void limitsAreNamed(String script) {
    assertThatThrownBy(() -> read(Format.SMTLIB, script.getBytes(UTF_8)))
        .isInstanceOf(ParseException.class)
        .hasCauseInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit");
  }
}
