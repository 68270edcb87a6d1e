package org.concordsmt.core.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.ParseException;
import org.concordsmt.core.interpreter.Handler.Role;
import org.concordsmt.core.text.smtlib.read.CommandReader;
import org.concordsmt.core.text.smtlib.read.Hooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScriptCommandTest {
  private static CommandReader reader(String script) {
    return new CommandReader(new StringReader(script), "in", Hooks.NONE);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"UNSUPPORTED", "ORACLE_ASSUME", "ORACLE_CONSTRAINT"})
  void eachRowIsACommandThatTheReaderKnows(ScriptCommand row) {
    String outcome;
    try {
      outcome = reader("(" + row + ")").next().orElseThrow().name();
    } catch (ParseException missingArguments) {
      outcome = missingArguments.getMessage();
    }
    assertThat(outcome).doesNotContain("unknown command");
    assertThat(ScriptCommand.named(row.toString())).isSameAs(row);
  }

  @Test
  void eachCommandWithARecordHasARow() {
    CommandReader reader =
        reader(
            """
        (set-logic ALL) (set-option :a 1) (set-info :a) (declare-sort U 0) (define-sort V () U)
        (declare-datatype D ((d))) (declare-codatatype C ((c))) (declare-const p Bool)
        (define-const q Bool p) (define-fun-rec f () Int 1) (define-funs-rec ((g () Int) (h () Int)) (h g))
        (assert p) (push) (pop) (check-sat) (check-sat-assuming (p)) (reset-assertions) (reset)""");
    List<Command> commands =
        Stream.generate(reader::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
    assertThat(commands)
        .extracting(Object::getClass)
        .containsAll(
            Stream.of(Command.class.getDeclaredClasses())
                .filter(type -> type.isRecord() && type != Command.Other.class)
                .toList());
    assertThat(commands)
        .allSatisfy(
            command -> assertThat(ScriptCommand.named(command.name())).hasToString(command.name()));
  }

  @ParameterizedTest
  @CsvSource({
    "assert, CONSTRAINT", "include, CONSTRAINT", "chc-constraint, CONSTRAINT",
        "oracle-assume, CONSTRAINT",
    "check-sat-using, CHECK", "assert-soft, ACTION", "get-model, QUERY", "no-such-command, QUERY"
  })
  void theRoleSaysWhatAFailureMeans(String name, Role role) {
    assertThat(ScriptCommand.named(name).handler.role()).isEqualTo(role);
  }
}
