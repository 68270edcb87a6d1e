package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class StatusLineTest {
  @Test
  void eachTextCoversTheLastAndTheLineEndsEmpty() {
    StringWriter terminal = new StringWriter();
    StatusLine line = new StatusLine(new PrintWriter(terminal));
    line.show("1\n234");
    line.show("5");
    line.clear();
    assertThat(terminal).hasToString("\r; 1?234\r; 5    \r   \r");
  }
}
