package org.concordsmt.core.text.btor2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.List;
import org.concordsmt.api.Command;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Btor2ReaderTest {
  private static final String START = "1 sort bitvec 1\n2 sort bitvec 4\n3 input 2 x ; a comment\n";

  private static List<Command> read(String text) {
    return Btor2Reader.read(new StringReader(text), "file");
  }

  @Test
  void constraintsAreAssertedAndEachBadPropertyIsChecked() {
    List<Command> commands =
        read(
            START
                + "4 constd 2 -8\n5 sgte 1 -3 4\n6 constraint 5\n7 slice 1 3 0 0\n8 bad 7 odd\n9 bad -7\n10 output 3");
    assertThat(Printer.commands(commands, PrintOptions.defaults()))
        .isEqualTo(
            """
        (set-logic QF_BV)
        (declare-fun x () (_ BitVec 4))
        (assert (bvsge (bvnot x) #x8))
        (check-sat-assuming ((= ((_ extract 0 0) x) #b1)))
        (check-sat-assuming ((= (bvnot ((_ extract 0 0) x)) #b1)))
        """);
  }

  @Test
  void inputsWithOneSymbolStayDistinct() {
    assertThat(read(START + "4 input 2 x\n5 neq 1 3 4\n6 constraint 5"))
        .filteredOn(Command.Declare.class::isInstance)
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      4 state 2; sequential
      4 add 2 3 9; no earlier node has the number 9
      4 add 1 3 3; but the line says
      4 consth 2 1f; fits 4 bit
      4 constd 2 -9; fits 4 bit
      3 zero 2; used twice
      4 constraint 3; one bit
      4 frob 2 3; expected an operator
      """)
  void errorsNameTheirLine(String line, String reason) {
    assertThatThrownBy(() -> read(START + line))
        .isInstanceOf(ParseException.class)
        .hasMessageStartingWith("file:4:")
        .hasMessageContaining(reason);
  }
}
