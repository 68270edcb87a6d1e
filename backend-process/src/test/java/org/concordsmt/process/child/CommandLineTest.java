package org.concordsmt.process.child;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.concordsmt.api.InvalidArgumentException;
import org.junit.jupiter.api.Test;

class CommandLineTest {
  @Test
  void quotesProtectAndNothingElseIsSpecial() {
    assertThat(
            CommandLine.split(
                " \"/my tools/z3\"  -in\t$HOME;* a\"b c\"d \"\" \"say \"\"hi\"\"\" C:\\x"))
        .containsExactly("/my tools/z3", "-in", "$HOME;*", "ab cd", "", "say \"hi\"", "C:\\x");
  }

  @Test
  void anOpenQuoteIsRefused() {
    assertThatThrownBy(() -> CommandLine.split("z3 \"-in"))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("not closed");
  }
}
